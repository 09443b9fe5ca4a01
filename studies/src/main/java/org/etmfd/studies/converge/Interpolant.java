package org.etmfd.studies.converge;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lagrange's weights for one position, through the six nearest of some rising coordinates. */
final class Interpolant {
  /** How many samples it draws on to either side. Its error falls faster than any scheme's. */
  static final int REACH = 3;

  final int first;
  final double[] weights;

  Interpolant(double[] coordinates, double at) {
    int found = Arrays.binarySearch(coordinates, at);
    int count = Math.min(2 * REACH, coordinates.length);
    first =
        Math.max(
            0, Math.min(coordinates.length - count, (found >= 0 ? found : -found - 1) - REACH));
    weights = new double[count];
    for (int i = 0; i < count; i++) {
      weights[i] = 1;
      for (int j = 0; j < count; j++) {
        if (j != i) {
          weights[i] *=
              (at - coordinates[first + j]) / (coordinates[first + i] - coordinates[first + j]);
        }
      }
    }
  }

  /** Returns a curve's values at other positions. */
  static double[] resample(double[] xs, double[] ys, double[] at) {
    double[] values = new double[at.length];
    for (int n = 0; n < at.length; n++) {
      Interpolant near = new Interpolant(xs, at[n]);
      for (int i = 0; i < near.weights.length; i++) {
        values[n] += near.weights[i] * ys[near.first + i];
      }
    }
    return values;
  }

  /** Returns a curve's largest magnitude, between its samples too. */
  static double crest(double[] xs, double[] ys) {
    double[] between =
        IntStream.range(1, xs.length - 1)
            .filter(
                i ->
                    Math.abs(ys[i]) > Math.abs(ys[i - 1]) && Math.abs(ys[i]) >= Math.abs(ys[i + 1]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(ys[i])))
            .limit(200)
            .flatMapToDouble(
                i ->
                    IntStream.range(1, 256)
                        .mapToDouble(n -> xs[i - 1] + (xs[i + 1] - xs[i - 1]) * n / 256))
            .toArray();
    return DoubleStream.of(resample(xs, ys, between)).map(Math::abs).max().orElse(0);
  }

  /**
   * Returns where a curve peaks, by a parabola through the sample at {@code listed} and its
   * neighbours. At an end of the curve, that is the sample itself.
   */
  static double vertex(double[] xs, double[] ys, double listed) {
    int i = Arrays.binarySearch(xs, listed);
    if (i < 1 || i == xs.length - 1) {
      return listed;
    }
    double before = (ys[i] - ys[i - 1]) / (xs[i] - xs[i - 1]);
    double after = (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
    double at = (xs[i - 1] + xs[i] + (xs[i + 1] - xs[i - 1]) * before / (before - after)) / 2;
    return Double.isFinite(at) ? at : listed;
  }
}
