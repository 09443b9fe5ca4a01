package org.etmfd.devices.internal.harmonic;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.etmfd.math.Complex;
import org.etmfd.units.Band;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a band out of a signal, moves it down near zero and thins the samples, so that a small
 * pencil can take it apart. A filter changes an exponential's amplitude alone. Time counts samples.
 */
final class Zoom {
  /** The Kaiser window's parameter, for a stop band at 1e-8. */
  private static final double KAISER = 16.7;

  /** The filter's length times the width of each of its flanks. */
  private static final double SHARPNESS = 10.6;

  /** More thinned samples than these add little but cost. */
  private static final int MOST_SAMPLES = 4000;

  /** Of the pencil's windows, of which its decompositions make several copies. */
  private static final int PENCIL_BYTES_A_SAMPLE = 4 * Double.BYTES * Pencil.WIDEST;

  /**
   * The tones as they are in the original signal. Those outside the band mean nothing.
   *
   * @param samples how many thinned samples they were fitted to
   */
  record Fit(List<Tone> tones, int samples) {}

  private final IntToDoubleFunction signal;
  private final @Nullable IntToDoubleFunction imaginary;
  private final int signalLength;
  private final double shift;
  private final int stride;
  private final double[] tapsRe;
  private final double[] tapsIm;

  /**
   * Uses at most {@code share} of the signal for the filter. A real signal has no imaginary part.
   */
  Zoom(
      IntToDoubleFunction signal,
      @Nullable IntToDoubleFunction imaginary,
      int signalLength,
      Band band,
      double share) {
    this.signal = signal;
    this.imaginary = imaginary;
    this.signalLength = signalLength;
    double width = band.high() - band.low();
    int length = (int) Math.min(share * signalLength, 3 * share * SHARPNESS / width);
    double flank = SHARPNESS / length;
    stride = Math.max(1, (int) (0.5 / (width + 2 * flank)));
    if (imaginary == null ? stride == 1 : width + 2 * flank > 0.5) {
      // Moved up by a quarter, both signs of frequency have places of their own in the real part.
      shift = imaginary == null ? 0 : -0.25;
      tapsRe = new double[] {1};
      tapsIm = new double[] {0};
      return;
    }
    shift = band.low() - flank;
    tapsRe = new double[length];
    tapsIm = new double[length];
    for (int k = 0; k < length; k++) {
      double offset = k - (length - 1) / 2.0;
      double sinc =
          offset == 0
              ? width + flank
              : Math.sin(Math.PI * (width + flank) * offset) / (Math.PI * offset);
      double window =
          besselI0(KAISER * Math.sqrt(1 - Math.pow(2 * offset / (length - 1), 2)))
              / besselI0(KAISER);
      Complex tap = new Complex(0, -2 * Math.PI * band.center() * k).exp().times(2 * sinc * window);
      tapsRe[k] = tap.re();
      tapsIm[k] = tap.im();
    }
  }

  /** Returns about the most bytes that a fit takes, in a band of this width. */
  static double workspace(double samples, double width) {
    return 2 * Double.BYTES * Math.min(samples / 3, SHARPNESS / width)
        + PENCIL_BYTES_A_SAMPLE * Math.min(samples, MOST_SAMPLES);
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }

  Fit fit(double floor) {
    double[] thinned =
        new double[Math.min(MOST_SAMPLES, (signalLength - tapsRe.length) / stride + 1)];
    for (int n = 0; n < thinned.length; n++) {
      double re = 0;
      double im = 0;
      for (int k = 0; k < tapsRe.length; k++) {
        double sample = signal.applyAsDouble(n * stride + k);
        re += tapsRe[k] * sample;
        im += tapsIm[k] * sample;
      }
      // The taps pass exp(iωt), so they get the conjugate.
      for (int k = 0; imaginary != null && k < tapsRe.length; k++) {
        double sample = imaginary.applyAsDouble(n * stride + k);
        re += tapsIm[k] * sample;
        im -= tapsRe[k] * sample;
      }
      double phase = 2 * Math.PI * shift * n * stride;
      thinned[n] = re * Math.cos(phase) + im * Math.sin(phase);
    }
    return new Fit(Pencil.fit(thinned, floor).stream().map(this::restore).toList(), thinned.length);
  }

  private Tone restore(Tone thinned) {
    double frequency = thinned.frequency() / stride + shift;
    double decay = thinned.decay() / stride;
    Complex gain = Complex.of(0);
    for (int k = 0; k < tapsRe.length; k++) {
      gain =
          gain.plus(
              new Complex(-decay * k, 2 * Math.PI * frequency * k)
                  .exp()
                  .times(new Complex(tapsRe[k], tapsIm[k])));
    }
    // The filter passes one of a cosine's two exponentials; without one, both remain.
    boolean halved = imaginary == null && stride > 1;
    return new Tone(frequency, decay, thinned.amplitude() / gain.abs() * (halved ? 2 : 1));
  }
}
