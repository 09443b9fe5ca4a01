package org.etmfd.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The cubic through the four nearest samples. Unless they curve evenly, it is held between the two
 * nearest, so that a step does not ring; and it keeps the sign that all four share, so that a
 * density does not turn negative.
 */
final class Interpolation {
  private static final double EVEN_CURVATURE = 4;

  private final double[] x;

  Interpolation(double[] positions) {
    x = positions;
  }

  double at(double position, IntToDoubleFunction sample) {
    int last = x.length - 1;
    int found = Arrays.binarySearch(x, Math.max(x[0], Math.min(x[last], position + 0.0)));
    if (found >= 0) {
      return sample.applyAsDouble(found);
    }
    int left = Math.min(-found - 2, last - 1);
    int i = Math.max(0, Math.min(left - 1, last - 3));
    double a = sample.applyAsDouble(i);
    double b = sample.applyAsDouble(i + 1);
    double slopeAb = (b - a) / (x[i + 1] - x[i]);
    if (last == 1) {
      return a + slopeAb * (position - x[0]);
    }
    double c = sample.applyAsDouble(i + 2);
    double d = last == 2 ? c : sample.applyAsDouble(i + 3);
    double slopeBc = (c - b) / (x[i + 2] - x[i + 1]);
    double before = (slopeBc - slopeAb) / (x[i + 2] - x[i]);
    double after =
        last == 2 ? before : ((d - c) / (x[i + 3] - x[i + 2]) - slopeBc) / (x[i + 3] - x[i + 1]);
    double third = last == 2 ? 0 : (after - before) / (x[i + 3] - x[i]);
    double value =
        a
            + (position - x[i])
                * (slopeAb + (position - x[i + 1]) * (before + (position - x[i + 2]) * third));

    double from = left == i ? a : left == i + 1 ? b : c;
    double to = left == i ? b : left == i + 1 ? c : d;
    double ratio = before / after;
    boolean even = last > 2 && ratio >= 1 / EVEN_CURVATURE && ratio <= EVEN_CURVATURE;
    if (!even) {
      return Math.max(Math.min(from, to), Math.min(Math.max(from, to), value));
    }
    return a >= 0 && b >= 0 && c >= 0 && d >= 0 ? Math.max(0, value) : value;
  }
}
