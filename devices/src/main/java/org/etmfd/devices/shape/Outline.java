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
  private static final int MOST_VERTICES = 1_000_000;

  private final int edges;
  private final double[] xs;
  private final double[] ys;
  private final Box bounds;
  private final double margin;
  private final Chain whole;

  Outline(List<Point> vertices) {
    if (vertices.size() > MOST_VERTICES) {
      throw new InputException(
          "vertices",
          "there are " + vertices.size() + " vertices, and a polygon may have " + MOST_VERTICES,
          "leave out those that lie much closer together than a cell");
    }
    List<Point> given = List.copyOf(vertices);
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
    var x = Arrays.stream(xs).summaryStatistics();
    var y = Arrays.stream(ys).summaryStatistics();
    bounds = new Box(Point.of(x.getMin(), y.getMin()), Point.of(x.getMax(), y.getMax()));
    margin = 1e-11 * (bounds.min().length() + bounds.max().length());
    whole = Chain.of(xs, ys, 0, edges, margin);
    requireNoCrossing(whole, whole);
    requireArea();
  }

  /** Takes a chain with itself, or with a later one. */
  private void requireNoCrossing(Chain early, Chain late) {
    if (!early.overlaps(late)) {
      return;
    }
    Chain.Halves ofEarly = early.halves();
    Chain.Halves ofLate = late.halves();
    if (ofEarly != null && early.from() == late.from()) {
      requireNoCrossing(ofEarly.first(), ofEarly.first());
      requireNoCrossing(ofEarly.first(), ofEarly.second());
      requireNoCrossing(ofEarly.second(), ofEarly.second());
    } else if (ofEarly != null && (ofLate == null || early.across() > late.across())) {
      requireNoCrossing(ofEarly.first(), late);
      requireNoCrossing(ofEarly.second(), late);
    } else if (ofLate != null) {
      requireNoCrossing(early, ofLate.first());
      requireNoCrossing(early, ofLate.second());
    } else {
      for (int i = late.from(); i < late.to(); i++) {
        for (int j = early.from(); j < Math.min(early.to(), i - 1); j++) {
          requireApart(j, i);
        }
      }
    }
  }

  private void requireApart(int j, int i) {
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

  private void requireArea() {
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
    double distance = Math.sqrt(nearest(whole, x, y, Double.POSITIVE_INFINITY));
    return crossesOddly(whole, x, y) ? -distance : distance;
  }

  /** The squared distance to a chain, if that is less than the one known. */
  private double nearest(Chain chain, double x, double y, double known) {
    double nearest = known;
    Chain.Halves halves = chain.halves();
    if (halves != null) {
      double first = halves.first().gapSquared(x, y);
      double second = halves.second().gapSquared(x, y);
      if (Math.min(first, second) <= nearest) {
        nearest = nearest(first <= second ? halves.first() : halves.second(), x, y, nearest);
      }
      if (Math.max(first, second) <= nearest) {
        nearest = nearest(first <= second ? halves.second() : halves.first(), x, y, nearest);
      }
      return nearest;
    }
    for (int i = chain.from(); i < chain.to(); i++) {
      double ex = xs[i + 1] - xs[i];
      double ey = ys[i + 1] - ys[i];
      double dx = x - xs[i];
      double dy = y - ys[i];
      double share = Math.max(0, Math.min(1, (dx * ex + dy * ey) / (ex * ex + ey * ey)));
      double gapX = dx - share * ex;
      double gapY = dy - share * ey;
      nearest = Math.min(nearest, gapX * gapX + gapY * gapY);
    }
    return nearest;
  }

  /** Whether the ray from a point along +x crosses a chain an odd number of times. */
  private boolean crossesOddly(Chain chain, double x, double y) {
    if (chain.gapSquared(x, y) > 0) {
      // The chain can be pulled straight without passing over the point.
      return crosses(chain.from(), chain.to(), x, y);
    }
    Chain.Halves halves = chain.halves();
    if (halves != null) {
      return crossesOddly(halves.first(), x, y) ^ crossesOddly(halves.second(), x, y);
    }
    boolean odd = false;
    for (int i = chain.from(); i < chain.to(); i++) {
      odd ^= crosses(i, i + 1, x, y);
    }
    return odd;
  }

  /** Whether that ray crosses the line between two vertices. */
  private boolean crosses(int a, int b, double x, double y) {
    double ex = xs[b] - xs[a];
    double ey = ys[b] - ys[a];
    return (ys[a] > y) != (ys[b] > y) && (ex * (y - ys[a]) - ey * (x - xs[a]) > 0) == (ey > 0);
  }

  Box bounds() {
    return bounds;
  }

  /**
   * Returns the shortest way straight across from the middle of an edge, which finds thin arms too.
   */
  double width() {
    double sense = Math.signum(area());
    double diagonal = bounds.max().minus(bounds.min()).length();
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < edges; i++) {
      Point along = Point.of(xs[i + 1] - xs[i], ys[i + 1] - ys[i]);
      Point middle = Point.of(xs[i], ys[i]).plus(along.times(0.5));
      Point inward = Point.of(-along.y(), along.x()).times(sense / along.length());
      double half = Math.min(shortest, diagonal) / 2;
      Point centre = middle.plus(inward.times(half));
      Chain way =
          new Chain(
              i,
              i + 1,
              centre.x(),
              centre.y(),
              inward.x(),
              inward.y(),
              half + margin,
              margin,
              null);
      shortest = Math.min(shortest, firstHit(whole, way, middle, inward));
    }
    return shortest;
  }

  /** How far the way from the middle of an edge goes before it meets another edge of a chain. */
  private double firstHit(Chain chain, Chain way, Point middle, Point inward) {
    double shortest = Double.POSITIVE_INFINITY;
    if (!chain.overlaps(way)) {
      return shortest;
    }
    Chain.Halves halves = chain.halves();
    if (halves != null) {
      return Math.min(
          firstHit(halves.first(), way, middle, inward),
          firstHit(halves.second(), way, middle, inward));
    }
    for (int j = chain.from(); j < chain.to(); j++) {
      Point edge = Point.of(xs[j + 1] - xs[j], ys[j + 1] - ys[j]);
      Point start = Point.of(xs[j], ys[j]).minus(middle);
      double skew = inward.cross(edge).z();
      double share = start.cross(inward).z() / skew;
      double distance = start.cross(edge).z() / skew;
      if (j != way.from() && distance > 0 && Math.abs(share - 0.5) <= 0.5 + 1e-12) {
        shortest = Math.min(shortest, distance);
      }
    }
    return shortest;
  }
}
