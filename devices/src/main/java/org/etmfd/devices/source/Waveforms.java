package org.etmfd.devices.source;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/**
 * Makes the built-in waveforms. Frequencies count cycles. Bad values throw an {@link
 * InputException}.
 */
public final class Waveforms {
  private Waveforms() {}

  /** Returns exp(−(b(t − t₀))²/2) sin(2πf(t − t₀)), with b the bandwidth and t₀ = 6/b. */
  public static Waveform gaussian(double frequency, double bandwidth) {
    return new GaussianPulse(positive("frequency", frequency), positive("bandwidth", bandwidth));
  }

  /**
   * Returns the {@link #gaussian} pulse whose Gaussian spectrum falls to a quarter at a band's
   * ends.
   */
  public static Waveform covering(Band band) {
    double deviation = (band.high() - band.low()) / 2 / Math.sqrt(2 * Math.log(4));
    return gaussian((band.low() + band.high()) / 2, 2 * Math.PI * deviation);
  }

  /** Returns (1 − 2a) exp(−a), with a = (πf(t − t₀))² and t₀ = 1.5/f. Its spectrum peaks at f. */
  public static Waveform ricker(double frequency) {
    return new RickerPulse(positive("frequency", frequency));
  }

  /** Returns sin(2πft + phase), switched on smoothly between t = 0 and {@code rise}. */
  public static Waveform continuous(double frequency, double rise, double phase) {
    return new ContinuousWave(positive("frequency", frequency), positive("rise", rise), phase);
  }

  /** Returns a function of time from 0 to {@code end}, which may be infinite, and zero outside. */
  public static Waveform formula(DoubleUnaryOperator value, double end) {
    return GivenWaveform.measured(value, 0, positive("end", end), 1 << 14);
  }

  /**
   * Returns a function of time whose band is known. Ends that are equal declare a continuous wave.
   */
  public static Waveform formula(DoubleUnaryOperator value, double end, Band band) {
    return new GivenWaveform(value, 0, positive("end", end), Optional.of(band));
  }

  /** Returns the cubic spline through samples at rising times from 0 on, and zero outside them. */
  public static Waveform sampled(double[] times, double[] values) {
    int count = times.length;
    if (count < 3 || values.length != count) {
      throw new InputException(
          "", "a sampled waveform needs at least three times, with a value each", "add samples");
    }
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(times[i] + values[i])
          || (i == 0 ? times[i] < 0 : times[i] <= times[i - 1])) {
        throw new InputException(
            "",
            "the sample at t = "
                + Numbers.brief(times[i])
                + " is out of order, before 0 or not finite",
            "give finite values at times that rise from 0 or later");
      }
    }
    var spline =
        new org.hipparchus.analysis.interpolation.SplineInterpolator().interpolate(times, values);
    return GivenWaveform.measured(
        spline::value,
        times[0],
        times[count - 1],
        Math.min(1 << 18, Integer.highestOneBit(count) * 4));
  }

  private static double positive(String key, double value) {
    if (!(value > 0)) {
      throw new InputException(
          key, Numbers.brief(value) + " is not a positive number", "give a value above 0");
    }
    return value;
  }
}
