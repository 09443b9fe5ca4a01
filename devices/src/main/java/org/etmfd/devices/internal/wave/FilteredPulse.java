package org.etmfd.devices.internal.wave;

import java.util.Arrays;
import java.util.Optional;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/**
 * A pulse whose spectrum is another's times a complex gain, as nearly as its limited length allows.
 */
public final class FilteredPulse implements Waveform {
  /** The samples to either side that are interpolated. */
  private static final int REACH = 3;

  /** Of Lagrange's weights, for those samples. */
  private static final double[] DENOMINATORS = {-120, 24, -12, 12, -24, 120};

  private final Waveform nominal;
  private final double spacing;
  private final double[] samples;
  private final double bin;
  private final double[] errors;

  /**
   * Takes samples from t = 0 on, and by how much the gain is missed at each multiple of {@code
   * bin}.
   */
  public FilteredPulse(
      Waveform nominal, double spacing, double[] samples, double bin, double[] errors) {
    this.nominal = nominal;
    this.spacing = spacing;
    this.samples = samples;
    this.bin = bin;
    this.errors = errors;
  }

  /** Returns the most by which the gain is missed between two frequencies. */
  public double error(double low, double high) {
    int last = errors.length - 1;
    return Arrays.stream(
            errors,
            (int) Math.min(last, Math.rint(low / bin)),
            (int) Math.min(last, Math.rint(high / bin)) + 1)
        .max()
        .orElseThrow();
  }

  @Override
  public double at(double time) {
    if (!(time > 0 && time < end())) {
      return 0;
    }
    int first = (int) (time / spacing) - REACH + 1;
    double place = time / spacing - first;
    double sum = 0;
    for (int i = Math.max(0, -first); i < Math.min(2 * REACH, samples.length - first); i++) {
      double term = samples[first + i] / DENOMINATORS[i];
      for (int j = 0; j < 2 * REACH; j++) {
        term *= j == i ? 1 : place - j;
      }
      sum += term;
    }
    return sum;
  }

  @Override
  public double end() {
    return spacing * samples.length;
  }

  @Override
  public Optional<Band> band() {
    return nominal.band();
  }

  @Override
  public double highestFrequency() {
    return nominal.highestFrequency();
  }

  @Override
  public Waveform nominal() {
    return nominal;
  }
}
