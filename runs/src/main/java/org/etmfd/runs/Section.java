package org.etmfd.runs;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;

/**
 * The piece of a plane or of a line that a figure shows.
 *
 * @param window flat along every axis but those shown
 * @param axes the one or two axes shown
 */
record Section(Box window, List<Axis> axes) {
  /** A line is searched at this many times the points of a plane's side. */
  private static final int FINER_ALONG_A_LINE = 8;

  /** Returns whether a box meets the section, or comes within half a cell of it. */
  boolean meets(Box box, Grid grid) {
    Point half =
        new Point(grid.spacing(Axis.X), grid.spacing(Axis.Y), grid.spacing(Axis.Z)).times(0.5001);
    return box.overlaps(new Box(window.min().minus(half), window.max().plus(half)));
  }

  /** Returns this section from one end of a box to the other. */
  Section spanning(Box box) {
    Box wider = window;
    for (Axis axis : axes) {
      wider = wider.with(axis, box.min().get(axis), box.max().get(axis));
    }
    return new Section(wider, axes);
  }

  /** Returns the point at these coordinates; on a line, the second does not count. */
  Point point(double across, double up) {
    Point point = window.min().with(axes.get(0), across);
    return axes.size() == 1 ? point : point.with(axes.get(1), up);
  }

  /** Returns a box as it is seen from the front: a dot, a line or a rectangle. */
  double[] path(Box box) {
    double left = box.min().get(axes.get(0));
    double right = box.max().get(axes.get(0));
    double bottom = axes.size() == 1 ? 0 : box.min().get(axes.get(1));
    double top = axes.size() == 1 ? 0 : box.max().get(axes.get(1));
    if (left == right && bottom == top) {
      return new double[] {left, bottom};
    }
    return left == right || bottom == top
        ? new double[] {left, bottom, right, top}
        : new double[] {left, bottom, right, bottom, right, top, left, top, left, bottom};
  }

  /**
   * Returns where a function passes zero within a box: lines on a plane, and places on a line.
   *
   * @param side how many steps the whole section would take along an axis
   * @param distance whether the function is a signed distance, so that it need not be asked far
   *     from zero
   */
  List<double[]> zeros(
      ToDoubleFunction<Point> function,
      boolean distance,
      Box box,
      int side,
      Predicate<Point> wanted) {
    boolean line = axes.size() == 1;
    double[] xs = steps(box, axes.get(0), line ? FINER_ALONG_A_LINE * side : side);
    // A line is a plane along whose second axis nothing changes.
    double[] ys = line ? new double[] {0, 1} : steps(box, axes.get(1), side);
    double[][] values = new double[xs.length][ys.length];
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < ys.length; ) {
        double value = function.applyAsDouble(point(xs[i], ys[j]));
        double clear = distance ? (Math.abs(value) - (xs[1] - xs[0])) / (ys[1] - ys[0]) - 1 : 0;
        int end = line ? ys.length : (int) Math.min(ys.length, j + Math.max(1, clear));
        Arrays.fill(values[i], j, end, value);
        j = end;
      }
    }
    return Contours.of(xs, ys, values, (x, y) -> wanted.test(point(x, y)));
  }

  /** Spans the box's part of the window, and half a step more so that a line on its rim closes. */
  private double[] steps(Box box, Axis axis, int side) {
    Box part = box.intersection(window);
    double size = Math.max(part.size(axis), 1e-9 * window.size(axis));
    int count = (int) Math.max(side / 8.0, Math.ceil(side * size / window.size(axis)));
    return IntStream.rangeClosed(0, count + 1)
        .mapToDouble(i -> part.min().get(axis) + (i - 0.5) * size / count)
        .toArray();
  }
}
