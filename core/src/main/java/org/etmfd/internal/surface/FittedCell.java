package org.etmfd.internal.surface;

import java.util.List;
import java.util.function.Function;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;

/**
 * A node's cell with moved corners. Each face is pierced by one edge, and has a row in two
 * matrices: its area as a vector, and its place. Both are in units of the unmoved cell.
 */
final class FittedCell {
  final Site node;

  /** By face: the lower and the upper one along each axis in turn. */
  final Sample[] edges;

  final Point[] areas;
  final Point[] places;
  final double volume;

  /** Takes the shift of the corner above each node. */
  FittedCell(Site node, List<Axis> axes, Grid grid, Function<Site, Point> shift) {
    this.node = node;
    edges = new Sample[2 * axes.size()];
    areas = new Point[edges.length];
    places = new Point[edges.length];
    double sum = 0;
    for (int f = 0; f < edges.length; f++) {
      Axis a = axes.get(f / 2);
      int side = f % 2;
      Point[] ring = new Point[4];
      for (int q = 0; q < 4; q++) {
        Site corner =
            new Site(0, 0, 0)
                .plus(a, side)
                .plus(a.next(), q == 1 || q == 2 ? 1 : 0)
                .plus(a.next().next(), q / 2);
        ring[q] = corner(node, corner, axes, grid, shift);
      }
      double unmoved = side(a.next(), axes, grid) * side(a.next().next(), axes, grid);
      edges[f] = Sample.edge(a, node.plus(a, side - 1));
      areas[f] = ring[2].minus(ring[0]).cross(ring[3].minus(ring[1])).times(0.5 / unmoved);
      places[f] =
          ring[0]
              .plus(ring[1])
              .plus(ring[2])
              .plus(ring[3])
              .times((2 * side - 1) / (4 * grid.spacing(a)));
      sum += areas[f].dot(places[f]);
    }
    volume = sum / axes.size();
  }

  private static double side(Axis axis, List<Axis> axes, Grid grid) {
    return axes.contains(axis) ? grid.spacing(axis) : 1;
  }

  /** A corner, named by 0 or 1 along each axis, relative to the node. */
  private static Point corner(
      Site node, Site which, List<Axis> axes, Grid grid, Function<Site, Point> shift) {
    Site below = node;
    Point unmoved = Point.ZERO;
    for (Axis axis : Axis.values()) {
      below = below.plus(axis, axes.contains(axis) ? which.get(axis) - 1 : 0);
      unmoved = unmoved.with(axis, (which.get(axis) - 0.5) * side(axis, axes, grid));
    }
    return unmoved.plus(shift.apply(below));
  }

  /** The node beyond a face. */
  Site neighbour(int face) {
    return node.plus(edges[face].axis(), face % 2 == 0 ? -1 : 1);
  }
}
