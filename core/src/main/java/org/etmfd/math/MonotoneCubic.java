package org.etmfd.math;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/**
 * The piecewise cubic through some samples that has a continuous slope and no extremum between them
 * (Fritsch and Butland's, known as PCHIP). It is immutable.
 */
public final class MonotoneCubic {
  private final double[] x;
  private final double[] y;
  private final double[] slopes;

  /** Takes two or more rising positions, and a value for each. */
  public MonotoneCubic(double[] positions, double[] values) {
    int n = positions.length;
    if (n < 2
        || values.length != n
        || !MathArrays.isMonotonic(positions, MathArrays.OrderDirection.INCREASING, true)) {
      throw new IllegalArgumentException("give two or more rising positions, each with a value");
    }
    x = positions.clone();
    y = values.clone();
    slopes = new double[n];
    for (int i = 1; i < n - 1; i++) {
      double before = 2 * width(i) + width(i - 1);
      double after = width(i) + 2 * width(i - 1);
      if (Math.signum(secant(i - 1)) * Math.signum(secant(i)) > 0) {
        slopes[i] = (before + after) / (before / secant(i - 1) + after / secant(i));
      }
    }
    slopes[0] = n == 2 ? secant(0) : endSlope(0, 1);
    slopes[n - 1] = n == 2 ? secant(0) : endSlope(n - 2, n - 3);
  }

  private double width(int interval) {
    return x[interval + 1] - x[interval];
  }

  private double secant(int interval) {
    return (y[interval + 1] - y[interval]) / width(interval);
  }

  /** The parabola's slope, limited so that the last interval does not overshoot. */
  private double endSlope(int last, int next) {
    double slope =
        secant(last) + (secant(last) - secant(next)) * width(last) / (width(last) + width(next));
    double sign = Math.signum(secant(last));
    return sign * Math.max(0, Math.min(sign * slope, 3 * Math.abs(secant(last))));
  }

  /** Returns the lowest position. */
  public double first() {
    return x[0];
  }

  /** Returns the highest position. */
  public double last() {
    return x[x.length - 1];
  }

  /** Returns the largest value. */
  public double peak() {
    return Arrays.stream(y).max().orElseThrow();
  }

  /** Returns the value at a position, and the end's value beyond an end. */
  public double at(double position) {
    int found = Arrays.binarySearch(x, Math.max(first(), Math.min(last(), position)));
    int i = found >= 0 ? found : -found - 2;
    if (found >= 0 || i < 0 || i == x.length - 1) {
      return y[Math.max(0, i)];
    }
    double t = (position - x[i]) / width(i);
    double rise = y[i + 1] - y[i];
    double bend = (1 - t) * (slopes[i] * width(i) - rise) - t * (slopes[i + 1] * width(i) - rise);
    double value = y[i] + t * (rise + (1 - t) * bend);
    // Rounding must not take a density below zero.
    return Math.max(Math.min(y[i], y[i + 1]), Math.min(Math.max(y[i], y[i + 1]), value));
  }
}
