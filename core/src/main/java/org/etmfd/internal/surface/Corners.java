package org.etmfd.internal.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;

/**
 * Moves the centres of the grid's cells, which are the corners of the nodes' cells, onto a surface.
 */
final class Corners {
  private final Solid solid;
  private final ObjectIndex index;
  private final Mesh mesh;
  private final Map<Site, Boolean> inside = new HashMap<>();
  private final Map<Site, Point> shifts = new HashMap<>();
  private final Consumer<Solid.Foot> onSurface;

  /** {@code onSurface} is told of each place to which a corner moves. */
  Corners(Solid solid, ObjectIndex index, Mesh mesh, Consumer<Solid.Foot> onSurface) {
    this.solid = solid;
    this.index = index;
    this.mesh = mesh;
    this.onSurface = onSurface;
  }

  boolean inside(Site node) {
    return inside.computeIfAbsent(mesh.origin(node), origin -> solid.holds(mesh.point(origin)));
  }

  /** The nodes of the grid's cell above a node. */
  List<Site> nodes(Site corner) {
    List<Site> nodes = new ArrayList<>(List.of(corner));
    for (Axis axis : index.varying()) {
      for (int n = nodes.size() - 1; n >= 0; n--) {
        nodes.add(nodes.get(n).plus(axis, 1));
      }
    }
    return nodes;
  }

  /** How far the centre of the cell above a node moves. */
  Point shift(Site corner) {
    return shifts.computeIfAbsent(corner, this::move);
  }

  private Point move(Site corner) {
    Point center = mesh.center(corner);
    if (Math.abs(solid.level(center)) >= 2 * index.cell()) {
      return Point.ZERO;
    }
    Solid.Foot foot = solid.foot(center);
    Point normal = foot.normal();
    List<Site> nodes = nodes(corner);
    if (nodes.stream().anyMatch(node -> inside(node) != inside(corner))) {
      if (!foot.real() || foot.at().minus(center).length() > index.radius() * (1 + 1e-6)) {
        return meanCrossing(nodes).minus(center);
      }
      onSurface.accept(foot);
      return foot.at().plus(normal.times(bulge(foot.at()))).minus(center);
    }
    if (!foot.real()) {
      return Point.ZERO;
    }
    // The next corners give way, which evens out the cells' sizes.
    double distance = center.minus(foot.at()).dot(normal);
    double width =
        index.varying().stream()
            .mapToDouble(axis -> mesh.grid().spacing(axis) * Math.abs(normal.get(axis)))
            .sum();
    double cell = index.cellAlong(normal);
    double nearness = Math.max(0, Math.min(1, 1 - (Math.abs(distance) - width / 2) / cell));
    return normal.times(Math.signum(distance) * width * width / (8 * cell) * nearness);
  }

  /** Flat faces between points on a curved surface cut it short by this much, on average. */
  private double bulge(Point at) {
    double sum = 0;
    for (Axis axis : index.varying()) {
      Point step = Point.ZERO.with(axis, mesh.grid().spacing(axis));
      sum += solid.level(at.plus(step)) + solid.level(at.minus(step));
    }
    return sum / 16;
  }

  /**
   * Where the level misleads, as beside a seam: the mean of the places at which the cell's edges
   * cross the surface.
   */
  private Point meanCrossing(List<Site> nodes) {
    Point sum = Point.ZERO;
    int count = 0;
    for (Site node : nodes) {
      for (Axis axis : index.varying()) {
        Site next = node.plus(axis, 1);
        if (nodes.contains(next) && inside(node) != inside(next)) {
          Point from = mesh.point(inside(node) ? next : node);
          Point direction = Point.ZERO.with(axis, inside(node) ? -1 : 1);
          sum =
              sum.plus(
                  from.plus(
                      direction.times(
                          solid.run(from, direction, false, mesh.grid().spacing(axis)))));
          count++;
        }
      }
    }
    return sum.times(1.0 / count);
  }
}
