package org.etmfd.devices.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import org.etmfd.math.Complex;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/** The unwrapped phase and the group delay of what was recorded at a point, from t = 0 on. */
final class Phases {
  /**
   * In a dip to this share of the spectrum on both sides, errors decide which way the phase turns.
   */
  private static final double NULL = 3e-3;

  private final List<Double> frequencies;
  private final double spacing;
  private final int count;
  private final Optional<DenseSpectrum> divisor;
  private final double[] ownDelays;

  /** With a waveform, both are those of the record's spectrum over the waveform's. */
  Phases(List<Double> frequencies, double spacing, int count, Optional<Waveform> waveform) {
    this.frequencies = frequencies;
    this.spacing = spacing;
    this.count = count;
    Optional<IntFunction<Complex>> drive =
        waveform.map(
            given -> n -> Complex.of(n * spacing > given.end() ? 0 : given.at(n * spacing)));
    divisor = drive.map(this::dense);
    ownDelays = drive.map(this::arrivals).orElse(new double[frequencies.size()]);
  }

  /** Returns dφ/dω at each frequency. */
  double[] delays(IntFunction<Complex> record) {
    double[] delays = arrivals(record);
    Arrays.setAll(delays, f -> delays[f] - ownDelays[f]);
    return delays;
  }

  /** The transform of t · E over that of E has dφ/dω as its real part. */
  private double[] arrivals(IntFunction<Complex> samples) {
    double[][] sums = new double[frequencies.size()][4];
    for (int n = 0; n < count; n++) {
      double time = n * spacing;
      Complex value = weighted(samples, n);
      for (int f = 0; (value.re() != 0 || value.im() != 0) && f < sums.length; f++) {
        double angle = 2 * Math.PI * frequencies.get(f) * time;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double re = value.re() * cos - value.im() * sin;
        double im = value.re() * sin + value.im() * cos;
        sums[f][0] += re;
        sums[f][1] += im;
        sums[f][2] += re * time;
        sums[f][3] += im * time;
      }
    }
    return Arrays.stream(sums)
        .mapToDouble(sum -> new Complex(sum[2], sum[3]).over(new Complex(sum[0], sum[1])).re())
        .toArray();
  }

  /**
   * Adds whole turns to all but the first of the phases.
   *
   * @return the first row after a null, from which on they may be off by a turn
   */
  OptionalInt unwrap(IntFunction<Complex> record, double[] phases, DoublePredicate excited) {
    PhasePath path = new PhasePath(dense(record), divisor);
    double[] sizes =
        frequencies.stream().mapToDouble(f -> excited.test(f) ? path.magnitude(f) : 0).toArray();
    double[] ahead = sizes.clone();
    for (int f = sizes.length - 2; f >= 0; f--) {
      ahead[f] = Math.max(ahead[f], ahead[f + 1]);
    }
    double behind = 0;
    OptionalInt doubt = OptionalInt.empty();
    for (int f = 1; f < phases.length; f++) {
      PhasePath.Leg leg = path.between(frequencies.get(f - 1), frequencies.get(f));
      phases[f] = nearest(phases[f], phases[f - 1] + leg.turn());
      behind = Math.max(behind, sizes[f - 1]);
      if (doubt.isEmpty() && !(leg.weakest() >= NULL * Math.min(behind, ahead[f]))) {
        doubt = OptionalInt.of(f);
      }
    }
    return doubt;
  }

  private static double nearest(double phase, double aim) {
    return Double.isFinite(aim)
        ? phase + 2 * Math.PI * Math.rint((aim - phase) / (2 * Math.PI))
        : phase;
  }

  private DenseSpectrum dense(IntFunction<Complex> samples) {
    return new DenseSpectrum(
        n -> weighted(samples, n),
        count,
        spacing,
        new Band(frequencies.get(0), frequencies.get(frequencies.size() - 1)));
  }

  /** The weights of {@link WholeRun}, but for a factor. */
  private static Complex weighted(IntFunction<Complex> samples, int n) {
    return samples.apply(n).times(n == 0 ? 0.5 : 1);
  }
}
