package org.etmfd.devices.source;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/** Finds where a spectrum stands above a share of its peak. */
final class Bands {
  /** The share that bounds {@link Waveform#band}. */
  static final double STRONG = 0.1;

  /** The share that sets {@link Waveform#highestFrequency}. */
  static final double NEGLIGIBLE = 1e-7;

  private static final int SCAN = 4096;

  private Bands() {}

  /** Scans a smooth spectrum that is negligible outside {@code range}. */
  static Band above(double share, DoubleUnaryOperator magnitude, Band range) {
    double step = (range.high() - range.low()) / SCAN;
    double[] values =
        IntStream.rangeClosed(0, SCAN)
            .mapToDouble(i -> magnitude.applyAsDouble(range.low() + i * step))
            .toArray();
    Band found = above(share, values, step);
    return new Band(range.low() + found.low(), range.low() + found.high());
  }

  /** Reads magnitudes at the multiples of {@code step}, which must not all be zero. */
  static Band above(double share, double[] magnitudes, double step) {
    double level = share * Arrays.stream(magnitudes).max().orElseThrow();
    int[] strong =
        IntStream.range(0, magnitudes.length).filter(i -> magnitudes[i] >= level).toArray();
    return new Band(
        crossing(magnitudes, level, strong[0], -1) * step,
        crossing(magnitudes, level, strong[strong.length - 1], 1) * step);
  }

  private static double crossing(double[] magnitudes, double level, int last, int outward) {
    int next = last + outward;
    return next < 0 || next == magnitudes.length
        ? last
        : last + outward * (magnitudes[last] - level) / (magnitudes[last] - magnitudes[next]);
  }
}
