package org.etmfd.devices.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The user's own function between two times, and zero outside them. */
record GivenWaveform(DoubleUnaryOperator value, double start, double end, Optional<Band> band)
    implements Waveform {
  /** Zeros are appended up to this many times the samples, so that the band's ends are sharp. */
  private static final int PADDING = 4;

  /** Takes the band from {@code samples} values, a power of two, if the function ends. */
  static GivenWaveform measured(DoubleUnaryOperator value, double start, double end, int samples) {
    if (Double.isInfinite(end)) {
      return new GivenWaveform(value, start, end, Optional.empty());
    }
    double step = (end - start) / samples;
    double[][] parts = new double[2][PADDING * samples];
    for (int i = 0; i < samples; i++) {
      parts[0][i] = value.applyAsDouble(start + (i + 0.5) * step);
    }
    if (Arrays.stream(parts[0]).allMatch(sample -> sample == 0)) {
      throw new InputException(
          "", "the waveform is zero at all times", "check its values and its unit of time");
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    double[] magnitudes =
        IntStream.range(0, PADDING * samples / 2)
            .mapToDouble(i -> Math.hypot(parts[0][i], parts[1][i]))
            .toArray();
    return new GivenWaveform(
        value,
        start,
        end,
        Optional.of(Bands.above(Bands.STRONG, magnitudes, 1 / (PADDING * (end - start)))));
  }

  @Override
  public double at(double time) {
    return time < start || time > end ? 0 : value.applyAsDouble(time);
  }
}
