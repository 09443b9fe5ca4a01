package org.etmfd.media.internal;

import java.util.Arrays;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;

/**
 * The bicubic spline through an even grid of values, with its gradient. Hipparchus' bicubic
 * functions give no derivatives, and theirs are not smooth enough for a field.
 */
final class BicubicSpline {
  /** A value, and its derivatives along x and y. */
  record Sample(double value, double dx, double dy) {}

  private final Box box;
  private final double stepX;
  private final double stepY;
  private final double[][] values;

  // Slopes are per cell.
  private final double[][] alongX;
  private final double[][] alongY;
  private final double[][] mixed;

  /** Takes values by the index of y and then of x, at least five each way. */
  BicubicSpline(Box box, double[][] values) {
    this.box = box;
    this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    stepX = box.size(Axis.X) / (values[0].length - 1);
    stepY = box.size(Axis.Y) / (values.length - 1);
    alongX = slopes(values);
    alongY = transposed(slopes(transposed(values)));
    mixed = slopes(alongY);
  }

  private static double[][] transposed(double[][] rows) {
    double[][] columns = new double[rows[0].length][];
    Arrays.setAll(columns, i -> Arrays.stream(rows).mapToDouble(row -> row[i]).toArray());
    return columns;
  }

  private static double[][] slopes(double[][] rows) {
    return Arrays.stream(rows).map(BicubicSpline::slopes).toArray(double[][]::new);
  }

  /** Solves for continuous curvature. The first two cells share one cubic, as do the last two. */
  private static double[] slopes(double[] v) {
    int last = v.length - 1;
    double[] upper = new double[v.length];
    double[] slopes = new double[v.length];
    upper[0] = 2;
    slopes[0] = (4 * v[1] + v[2] - 5 * v[0]) / 2;
    for (int i = 1; i < last; i++) {
      upper[i] = 1 / (4 - upper[i - 1]);
      slopes[i] = (3 * (v[i + 1] - v[i - 1]) - slopes[i - 1]) * upper[i];
    }
    double end = (5 * v[last] - 4 * v[last - 1] - v[last - 2]) / 2;
    slopes[last] = (end - 2 * slopes[last - 1]) / (1 - 2 * upper[last - 1]);
    for (int i = last - 1; i >= 0; i--) {
      slopes[i] -= upper[i] * slopes[i + 1];
    }
    return slopes;
  }

  Box box() {
    return box;
  }

  /** Returns the size of a cell along a unit vector. */
  double cell(Point direction) {
    return 1 / Math.max(Math.abs(direction.x()) / stepX, Math.abs(direction.y()) / stepY);
  }

  /** Returns the position of one of the grid's values. */
  Point node(int i, int j) {
    return box.min().plus(new Point(i * stepX, j * stepY, 0));
  }

  Sample at(Point p) {
    return at(p.x(), p.y());
  }

  Sample at(double x, double y) {
    double u = (x - box.min().x()) / stepX;
    double v = (y - box.min().y()) / stepY;
    int i = Math.max(0, Math.min(values[0].length - 2, (int) u));
    int j = Math.max(0, Math.min(values.length - 2, (int) v));
    u -= i;
    v -= j;
    double low = cubic(values[j], alongX[j], i, u);
    double high = cubic(values[j + 1], alongX[j + 1], i, u);
    double lowSlope = cubic(alongY[j], mixed[j], i, u);
    double highSlope = cubic(alongY[j + 1], mixed[j + 1], i, u);
    double dx =
        cubic(
            slope(values[j], alongX[j], i, u),
            slope(values[j + 1], alongX[j + 1], i, u),
            slope(alongY[j], mixed[j], i, u),
            slope(alongY[j + 1], mixed[j + 1], i, u),
            v);
    return new Sample(
        cubic(low, high, lowSlope, highSlope, v),
        dx / stepX,
        slope(low, high, lowSlope, highSlope, v) / stepY);
  }

  private static double cubic(double[] row, double[] slopes, int i, double t) {
    return cubic(row[i], row[i + 1], slopes[i], slopes[i + 1], t);
  }

  private static double cubic(double a, double b, double da, double db, double t) {
    return a + t * (da + t * (3 * (b - a) - 2 * da - db + t * (da + db - 2 * (b - a))));
  }

  private static double slope(double[] row, double[] slopes, int i, double t) {
    return slope(row[i], row[i + 1], slopes[i], slopes[i + 1], t);
  }

  private static double slope(double a, double b, double da, double db, double t) {
    return da + t * (6 * (b - a) - 4 * da - 2 * db + 3 * t * (da + db - 2 * (b - a)));
  }
}
