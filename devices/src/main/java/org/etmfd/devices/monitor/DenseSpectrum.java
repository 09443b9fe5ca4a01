package org.etmfd.devices.monitor;

import java.util.function.IntFunction;
import org.etmfd.math.Complex;
import org.etmfd.units.Band;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The Fourier sum of evenly spaced samples at any frequency of a band, at little cost for each. */
final class DenseSpectrum {
  /** Between neighbouring bins, nothing in the record turns by more than π/4 about its middle. */
  private static final int OVERSAMPLING = 4;

  /** The bins to either side that are interpolated. */
  private static final int REACH = 6;

  private final double step;
  private final double middle;
  private final long first;
  private final double[] re;
  private final double[] im;

  /** Sums {@code count} samples, which are {@code spacing} apart from t = 0 on. */
  DenseSpectrum(IntFunction<Complex> samples, int count, double spacing, Band band) {
    int size = Math.max(2, 2 * Integer.highestOneBit(count));
    long period = (long) OVERSAMPLING * size;
    step = 1 / ((double) period * spacing);
    middle = spacing * count / 2;
    first = (long) (band.low() / step) - REACH;
    re = new double[Math.toIntExact((long) (band.high() / step) + REACH + 2 - first)];
    im = new double[re.length];
    // Several short transforms, each shifted by a bin, take far less memory than a padded one.
    for (int shift = 0; shift < OVERSAMPLING; shift++) {
      double[][] parts = new double[2][size];
      for (int n = 0; n < count; n++) {
        double angle = -2 * Math.PI * shift * n / (double) period;
        Complex sample =
            samples.apply(n).conjugate().times(new Complex(Math.cos(angle), Math.sin(angle)));
        parts[0][n] = sample.re();
        parts[1][n] = sample.im();
      }
      FastFourierTransformer.transformInPlace(
          parts, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int b = Math.floorMod(shift - first, OVERSAMPLING); b < re.length; b += OVERSAMPLING) {
        int bin = (int) (Math.floorMod(first + b, period) / OVERSAMPLING);
        Complex value =
            new Complex(parts[0][bin], -parts[1][bin])
                .times(new Complex(0, -2 * Math.PI * (double) (first + b) * step * middle).exp());
        re[b] = value.re();
        im[b] = value.im();
      }
    }
  }

  /** Returns the most memory that two of these take, for a band of so many cycles a sample. */
  static long bytes(double count, double width) {
    return (long) (2 * count * 2 * Double.BYTES * (1 + 2 * OVERSAMPLING * width));
  }

  /** Returns the distance between bins. */
  double step() {
    return step;
  }

  /** Returns the time from which {@link #at} counts. */
  double middle() {
    return middle;
  }

  /** Returns Σ sample · exp(2πif(t − middle)). */
  Complex at(double frequency) {
    double place = frequency / step - (double) first;
    int from = (int) place - REACH + 1;
    double real = 0;
    double imaginary = 0;
    for (int b = from; b < from + 2 * REACH; b++) {
      double weight = 1;
      for (int other = from; other < from + 2 * REACH; other++) {
        weight *= other == b ? 1 : (place - other) / (b - other);
      }
      real += weight * re[b];
      imaginary += weight * im[b];
    }
    return new Complex(real, imaginary);
  }
}
