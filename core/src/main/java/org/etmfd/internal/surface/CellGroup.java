package org.etmfd.internal.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.math.Matrix;

/**
 * Fitted cells that are joined, and hold one medium. Their matrix M = RRᵀ/V + (I − A(AᵀA)⁻¹Aᵀ)/2
 * turns the flux through their faces into E along their edges, and is exact for a constant field.
 */
final class CellGroup {
  private static final int ROUNDS = 24;

  final List<FittedCell> cells;

  /** By face, through all cells in turn. */
  final Sample[] edges;

  /** M times the share of each cell that lies in the domain, and so symmetric. */
  final double[][] matrix;

  private final double[] weights;
  private final double volume;

  CellGroup(List<FittedCell> cells, Mesh mesh, List<Axis> axes) {
    this.cells = cells;
    edges = cells.stream().flatMap(cell -> Arrays.stream(cell.edges)).toArray(Sample[]::new);
    Point mask = allowed(cells, mesh, axes);
    int faces = 2 * axes.size();
    weights = new double[edges.length];
    double[][] areas = new double[edges.length][];
    double[][] places = new double[edges.length][];
    double[][] gram = new double[3][3];
    double sum = 0;
    for (int f = 0; f < edges.length; f++) {
      FittedCell cell = cells.get(f / faces);
      weights[f] =
          Math.scalb(
              1.0, -(int) axes.stream().filter(axis -> mesh.onMirror(cell.node, axis)).count());
      sum += weights[f] * cell.volume / faces;
      areas[f] = masked(cell.areas[f % faces], mask);
      places[f] = masked(cell.places[f % faces], mask);
      for (int n = 0; n < 9; n++) {
        gram[n / 3][n % 3] += weights[f] * areas[f][n / 3] * areas[f][n % 3];
      }
    }
    volume = sum;
    Matrix fit =
        Matrix.of(3, (a, b) -> gram[a][b] + (a == b ? 1e-13 + 1 - mask.get(Axis.of(a)) : 0))
            .inverse();
    matrix = new double[edges.length][edges.length];
    for (int f = 0; f < edges.length; f++) {
      double[] fitted = fit.times(areas[f]);
      for (int g = 0; g <= f; g++) {
        double shared = dot(places[f], places[g]) / volume - dot(fitted, areas[g]) / 2;
        matrix[f][g] = weights[f] * weights[g] * shared + (f == g ? weights[f] / 2 : 0);
        matrix[g][f] = matrix[f][g];
      }
    }
  }

  /**
   * 1 for each component that a constant field may have. A group on a mirror is joined with its
   * image.
   */
  private static Point allowed(List<FittedCell> cells, Mesh mesh, List<Axis> axes) {
    Point mask = Point.ZERO;
    for (Axis component : axes) {
      boolean odd = false;
      for (FittedCell cell : cells) {
        for (Axis axis : axes) {
          Sample outer = Sample.edge(axis, cell.node.plus(axis, cell.node.get(axis) == 0 ? -1 : 0));
          boolean acrossIsEven =
              mesh.layout()
                      .line(mesh.layout().dimension(axis), true)
                      .images()
                      .sign(outer.site().get(axis))
                  > 0;
          odd |= mesh.onMirror(cell.node, axis) && acrossIsEven != (axis == component);
        }
      }
      mask = mask.with(component, odd ? 0 : 1);
    }
    return mask;
  }

  private static double[] masked(Point vector, Point mask) {
    return new double[] {vector.x() * mask.x(), vector.y() * mask.y(), vector.z() * mask.z()};
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int n = 0; n < a.length; n++) {
      sum += a[n] * b[n];
    }
    return sum;
  }

  /**
   * The most energy that a curl of B on the faces round its nodes can put into it, against an
   * unmoved cell. The square of the fastest frequency grows by no more than this.
   */
  double stiffness(Grid grid, List<Axis> axes) {
    if (!(volume > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] rates = axes.stream().mapToDouble(axis -> 1 / grid.spacing(axis)).toArray();
    double[] curl =
        IntStream.range(0, edges.length).mapToDouble(f -> Math.sin(1 + 2.4 * f * f)).toArray();
    double[] field = new double[curl.length];
    double value = 0;
    for (int round = 0; round < ROUNDS; round++) {
      for (int f = 0; f < field.length; f++) {
        field[f] = dot(matrix[f], curl) / weights[f];
      }
      double before = Math.sqrt(dot(curl, curl));
      for (int f = 0; f < curl.length; f++) {
        curl[f] = curlOfCurl(field, f, rates) / before;
      }
      value = Math.sqrt(dot(curl, curl));
    }
    return value / dot(rates, rates);
  }

  /** CᵀC at one edge, over the faces between the edges of its own node. */
  private static double curlOfCurl(double[] field, int face, double[] rates) {
    int first = face - face % (2 * rates.length);
    int a = (face - first) / 2;
    double sum = 0;
    for (int g = 0; g < 2 * rates.length; g++) {
      int sign = (face - first) % 2 == g % 2 ? 1 : -1;
      sum +=
          g / 2 == a
              ? 0
              : rates[g / 2] * (rates[g / 2] * field[face] - sign * rates[a] * field[first + g]);
    }
    return sum;
  }
}
