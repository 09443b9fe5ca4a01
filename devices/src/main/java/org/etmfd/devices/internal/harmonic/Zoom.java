package org.etmfd.devices.internal.harmonic;

import java.util.List;
import org.etmfd.math.Complex;
import org.etmfd.units.Band;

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

  private final double[] signal;
  private final double shift;
  private final int stride;
  private final Complex[] taps;

  /** Uses at most {@code share} of the signal for the filter. */
  Zoom(double[] signal, Band band, double share) {
    this.signal = signal;
    double width = band.high() - band.low();
    int length = (int) Math.min(share * signal.length, 3 * share * SHARPNESS / width);
    double flank = SHARPNESS / length;
    stride = Math.max(1, (int) (0.5 / (width + 2 * flank)));
    if (stride == 1) {
      shift = 0;
      taps = new Complex[] {Complex.of(1)};
      return;
    }
    shift = band.low() - flank;
    taps = new Complex[length];
    for (int k = 0; k < length; k++) {
      double offset = k - (length - 1) / 2.0;
      double sinc =
          offset == 0
              ? width + flank
              : Math.sin(Math.PI * (width + flank) * offset) / (Math.PI * offset);
      double window =
          besselI0(KAISER * Math.sqrt(1 - Math.pow(2 * offset / (length - 1), 2)))
              / besselI0(KAISER);
      taps[k] = new Complex(0, -2 * Math.PI * band.center() * k).exp().times(2 * sinc * window);
    }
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

  /** Returns the number of thinned samples. */
  int count() {
    return Math.min(MOST_SAMPLES, (signal.length - taps.length) / stride + 1);
  }

  /** Returns the tones as they are in the original signal. Those outside the band mean nothing. */
  List<Tone> fit(double floor) {
    double[] thinned = new double[count()];
    for (int n = 0; n < thinned.length; n++) {
      double re = 0;
      double im = 0;
      for (int k = 0; k < taps.length; k++) {
        re += taps[k].re() * signal[n * stride + k];
        im += taps[k].im() * signal[n * stride + k];
      }
      double phase = 2 * Math.PI * shift * n * stride;
      thinned[n] = re * Math.cos(phase) + im * Math.sin(phase);
    }
    return Pencil.fit(thinned, floor).stream().map(this::restore).toList();
  }

  private Tone restore(Tone thinned) {
    double frequency = thinned.frequency() / stride + shift;
    double decay = thinned.decay() / stride;
    Complex gain = Complex.of(0);
    for (int k = 0; k < taps.length; k++) {
      gain = gain.plus(new Complex(-decay * k, 2 * Math.PI * frequency * k).exp().times(taps[k]));
    }
    // The filter passes one of a cosine's two exponentials; without one, both remain.
    return new Tone(frequency, decay, thinned.amplitude() / gain.abs() * (stride == 1 ? 1 : 2));
  }
}
