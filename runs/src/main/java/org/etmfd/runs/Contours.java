package org.etmfd.runs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.etmfd.grid.Point;

/** The lines along which values on a rectangular lattice pass zero, by marching squares. */
final class Contours {
  /** The lattice's edge from point (i, j) to the next along x, or along y if {@code upwards}. */
  private record Edge(int i, int j, boolean upwards) {}

  /** Says whether a place on a line is wanted. */
  @FunctionalInterface
  interface Filter {
    boolean keeps(double x, double y);
  }

  private final double[] xs;
  private final double[] ys;
  private final double[][] values;
  private final Filter filter;

  /** The edge on which a line goes on; it always has the negative values on its left. */
  private final Map<Edge, Edge> next = new LinkedHashMap<>();

  private Contours(double[] xs, double[] ys, double[][] values, Filter filter) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
    this.filter = filter;
  }

  /**
   * Returns paths x₀, y₀, x₁, y₁, … through evenly spaced values {@code [ix][iy]}. Squares with a
   * NaN have none.
   */
  static List<double[]> of(double[] xs, double[] ys, double[][] values, Filter filter) {
    Contours contours = new Contours(xs, ys, values, filter);
    for (int i = 0; i + 1 < xs.length; i++) {
      for (int j = 0; j + 1 < ys.length; j++) {
        contours.cross(i, j);
      }
    }
    Set<Edge> reached = new HashSet<>(contours.next.values());
    List<double[]> paths = new ArrayList<>();
    // Open lines are followed from their starts, and what is then left are rings.
    for (boolean rings : new boolean[] {false, true}) {
      for (Edge start : List.copyOf(contours.next.keySet())) {
        if (contours.next.containsKey(start) && (rings || !reached.contains(start))) {
          paths.add(contours.follow(start));
        }
      }
    }
    return paths;
  }

  private void cross(int i, int j) {
    double a = values[i][j];
    double b = values[i + 1][j];
    double c = values[i + 1][j + 1];
    double d = values[i][j + 1];
    if (Double.isNaN(a + b + c + d)
        || ((a < 0) == (b < 0) && (b < 0) == (c < 0) && (c < 0) == (d < 0))) {
      return;
    }
    // Anticlockwise, each edge after the corner of its number.
    boolean[] inside = {a < 0, b < 0, c < 0, d < 0};
    Edge[] edges = {
      new Edge(i, j, false),
      new Edge(i + 1, j, true),
      new Edge(i, j + 1, false),
      new Edge(i, j, true)
    };
    for (int from = 0; from < 4; from++) {
      if (inside[from] && !inside[(from + 1) % 4]) {
        int to = (from + 1) % 4;
        while (!inside[(to + 1) % 4]) {
          to = (to + 1) % 4;
        }
        Point middle = place(edges[from]).plus(place(edges[to])).times(0.5);
        if (filter.keeps(middle.x(), middle.y())) {
          next.put(edges[from], edges[to]);
        }
      }
    }
  }

  private Point place(Edge edge) {
    int i = edge.i() + (edge.upwards() ? 0 : 1);
    int j = edge.j() + (edge.upwards() ? 1 : 0);
    double first = values[edge.i()][edge.j()];
    double part = first / (first - values[i][j]);
    return new Point(
        xs[edge.i()] + part * (xs[i] - xs[edge.i()]),
        ys[edge.j()] + part * (ys[j] - ys[edge.j()]),
        0);
  }

  /** Takes a line out of {@link #next}, without the points that lie straight between others. */
  private double[] follow(Edge start) {
    List<Point> points = new ArrayList<>();
    for (Edge edge = start; edge != null; edge = next.remove(edge)) {
      points.add(place(edge));
    }
    double dx = xs[1] - xs[0];
    double dy = ys[1] - ys[0];
    DoubleStream.Builder path = DoubleStream.builder();
    Point kept = points.get(0);
    for (int p = 0; p < points.size(); p++) {
      Point point = points.get(p);
      boolean end = p == 0 || p == points.size() - 1;
      if (end
          || Math.abs(point.minus(kept).cross(points.get(p + 1).minus(kept)).z())
              > 0.02 * dx * dy) {
        path.add(rounded(point.x(), dx)).add(rounded(point.y(), dy));
        kept = point;
      }
    }
    return path.build().toArray();
  }

  /** Short numbers keep the page small. */
  private static double rounded(double value, double step) {
    double scale = Math.pow(10, 2 - Math.floor(Math.log10(step)));
    return Math.rint(value * scale) / scale;
  }
}
