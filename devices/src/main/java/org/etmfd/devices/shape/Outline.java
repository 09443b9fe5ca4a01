package org.etmfd.devices.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;

/** A simple polygon in the plane. Edge i runs from vertex i to vertex i + 1. */
final class Outline {
  private final int edges;
  private final double[] xs;
  private final double[] ys;

  Outline(List<Point> given) {
    // Drawing programs often repeat a vertex, or close the outline with the first one.
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Point vertex = given.get(i);
      if (!Double.isFinite(vertex.length())) {
        throw new InputException(
            "vertices[" + i + "]", vertex + " is not finite", "give two finite coordinates");
      }
      if (vertex.minus(given.get((i + 1) % given.size())).length() > 0) {
        ring.add(vertex);
      }
    }
    edges = ring.size();
    if (edges < 3) {
      throw new InputException("vertices", "a polygon needs three different vertices", "add more");
    }
    ring.add(ring.get(0));
    xs = ring.stream().mapToDouble(Point::x).toArray();
    ys = ring.stream().mapToDouble(Point::y).toArray();
    requireSimple();
  }

  private void requireSimple() {
    for (int i = 0; i < edges; i++) {
      for (int j = 0; j < i - 1; j++) {
        if (separates(i, j) && separates(j, i)) {
          throw new InputException(
              "vertices",
              "the edges that start at "
                  + Point.of(xs[j], ys[j])
                  + " and "
                  + Point.of(xs[i], ys[i])
                  + " cross",
              "list the vertices in order round the outline");
        }
      }
    }
    double diagonal = bounds().max().minus(bounds().min()).length();
    if (Math.abs(area()) <= 1e-14 * diagonal * diagonal) {
      throw new InputException(
          "vertices", "the vertices enclose no area", "move one off the line through the others");
    }
  }

  private boolean separates(int edge, int other) {
    return Math.signum(side(edge, xs[other], ys[other]))
            * Math.signum(side(edge, xs[other + 1], ys[other + 1]))
        < 0;
  }

  /** Positive to the left of an edge. */
  private double side(int i, double x, double y) {
    return (xs[i + 1] - xs[i]) * (y - ys[i]) - (ys[i + 1] - ys[i]) * (x - xs[i]);
  }

  /** Positive if the vertices go anticlockwise. */
  private double area() {
    return IntStream.range(0, edges).mapToDouble(i -> side(i, xs[0], ys[0])).sum() / 2;
  }

  double signedDistance(double x, double y) {
    double nearest = Double.POSITIVE_INFINITY;
    boolean inside = false;
    for (int i = 0; i < edges; i++) {
      double ex = xs[i + 1] - xs[i];
      double ey = ys[i + 1] - ys[i];
      double dx = x - xs[i];
      double dy = y - ys[i];
      double share = Math.max(0, Math.min(1, (dx * ex + dy * ey) / (ex * ex + ey * ey)));
      double gapX = dx - share * ex;
      double gapY = dy - share * ey;
      nearest = Math.min(nearest, gapX * gapX + gapY * gapY);
      if ((ys[i] > y) != (ys[i + 1] > y) && (ex * dy - ey * dx > 0) == (ey > 0)) {
        inside = !inside;
      }
    }
    return inside ? -Math.sqrt(nearest) : Math.sqrt(nearest);
  }

  Box bounds() {
    var x = Arrays.stream(xs).summaryStatistics();
    var y = Arrays.stream(ys).summaryStatistics();
    return new Box(Point.of(x.getMin(), y.getMin()), Point.of(x.getMax(), y.getMax()));
  }

  /**
   * Returns the shortest way straight across from the middle of an edge, which finds thin arms too.
   */
  double width() {
    double sense = Math.signum(area());
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < edges; i++) {
      Point along = Point.of(xs[i + 1] - xs[i], ys[i + 1] - ys[i]);
      Point middle = Point.of(xs[i], ys[i]).plus(along.times(0.5));
      Point inward = Point.of(-along.y(), along.x()).times(sense / along.length());
      for (int j = 0; j < edges; j++) {
        Point edge = Point.of(xs[j + 1] - xs[j], ys[j + 1] - ys[j]);
        Point start = Point.of(xs[j], ys[j]).minus(middle);
        double skew = inward.cross(edge).z();
        double share = start.cross(inward).z() / skew;
        double distance = start.cross(edge).z() / skew;
        if (j != i && distance > 0 && Math.abs(share - 0.5) <= 0.5 + 1e-12) {
          shortest = Math.min(shortest, distance);
        }
      }
    }
    return shortest;
  }
}
