package org.etmfd.devices.source;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.devices.internal.wave.FilteredPulse;
import org.etmfd.math.Complex;
import org.etmfd.source.Waveform;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * Multiplies a pulse's spectrum by gains. What comes out starts earlier and ends later than the
 * pulse, the more so the nearer its band comes to zero or to a jump in a gain. So there is room for
 * a lead before and after it.
 */
final class PulseFilter {
  private static final int SAMPLES_A_PERIOD = 24;
  private static final int FEWEST_SAMPLES = 1 << 10;
  private static final int MOST_SAMPLES = 1 << 22;

  /** A gain is rolled off beyond this, so that a resonance outside the band does not ring on. */
  private static final double MOST_GAIN = 30;

  private final Waveform nominal;
  private final double lead;
  private final double spacing;
  private final int count;
  private final double bin;
  private final double[][] spectrum;
  private final List<List<Complex>> gains;

  /** The gains come together for each frequency. */
  PulseFilter(Waveform pulse, double lead, DoubleFunction<List<Complex>> gainsAt) {
    this.lead = lead;
    nominal = lead == 0 ? pulse : new LatePulse(pulse, lead);
    double length = pulse.end() + 2 * lead;
    double highest = highest(pulse);
    count = (int) Math.max(FEWEST_SAMPLES, Math.ceil(length * highest * SAMPLES_A_PERIOD));
    spacing = length / count;
    spectrum = new double[2][4 * Integer.highestOneBit(count)];
    bin = 1 / (spacing * spectrum[0].length);
    for (int n = 0; n < count; n++) {
      double value = nominal.at(n * spacing);
      spectrum[0][n] = Double.isFinite(value) ? value : 0;
    }
    transform(spectrum, TransformType.FORWARD);
    double faint =
        1e-9
            * IntStream.range(0, spectrum[0].length)
                .mapToDouble(b -> value(spectrum, b).abs())
                .max()
                .orElseThrow();
    gains =
        IntStream.range(0, (int) (highest / bin) + 2)
            .mapToObj(
                b ->
                    value(spectrum, b).abs() > faint
                        ? gainsAt.apply(Math.max(b, 0.1) * bin)
                        : List.<Complex>of())
            .toList();
  }

  /** Returns whether a pulse has few enough periods to be filtered. */
  static boolean fits(Waveform pulse, double lead) {
    return (pulse.end() + 2 * lead) * highest(pulse) * SAMPLES_A_PERIOD < MOST_SAMPLES;
  }

  private static double highest(Waveform pulse) {
    return Math.min(pulse.highestFrequency(), 4 * pulse.band().orElseThrow().high());
  }

  /** Returns the pulse itself, after its lead. */
  Waveform nominal() {
    return nominal;
  }

  /** Returns the pulse times one of the gains. */
  FilteredPulse apply(int which) {
    int size = spectrum[0].length;
    double[][] parts = new double[2][size];
    for (int b = 0; b < gains.size(); b++) {
      Complex gain = gain(b, which);
      double excess = Math.pow(gain.abs() / MOST_GAIN, 8);
      Complex product =
          value(spectrum, b).times(gain).times((b == 0 ? 1 : 2) / Math.pow(1 + excess, 0.125));
      parts[0][b] = product.re();
      parts[1][b] = -product.im();
    }
    transform(parts, TransformType.INVERSE);
    double[] samples = Arrays.copyOf(parts[0], count);
    double fade = lead == 0 ? count / 16.0 : lead / spacing;
    for (int n = 0; n < count; n++) {
      samples[n] *= ContinuousWave.ramp(Math.min(n, count - n) / fade);
    }
    double[][] made = {Arrays.copyOf(samples, size), new double[size]};
    transform(made, TransformType.FORWARD);
    return new FilteredPulse(nominal, spacing, samples, bin, errors(made, which));
  }

  /** At a null of the pulse's spectrum no gain can be told, so the bins beside it count too. */
  private double[] errors(double[][] made, int which) {
    int beside = 2 * spectrum[0].length / (int) Math.max(1, count - 2 * lead / spacing);
    double[] errors = new double[gains.size()];
    for (int b = 0; b < errors.length; b++) {
      double size = value(spectrum, b).abs();
      double around =
          Math.min(
              value(spectrum, Math.max(0, b - beside)).abs(), value(spectrum, b + beside).abs());
      double miss = value(made, b).minus(value(spectrum, b).times(gain(b, which))).abs();
      errors[b] = gains.get(b).isEmpty() ? 0 : miss / Math.max(size, around);
    }
    return errors;
  }

  private Complex gain(int b, int which) {
    Complex gain = gains.get(b).isEmpty() ? Complex.of(0) : gains.get(b).get(which);
    return Double.isFinite(gain.abs()) ? gain : Complex.of(0);
  }

  /** The library's forward transform has exp(−2πift), and spectra here have exp(2πift). */
  private static Complex value(double[][] parts, int b) {
    return new Complex(parts[0][b], -parts[1][b]);
  }

  private static void transform(double[][] parts, TransformType way) {
    FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, way);
  }
}
