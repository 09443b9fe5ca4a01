package org.etmfd.devices.internal.region;

import java.util.List;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.scene.Scene;
import org.etmfd.scene.Shape;

/** Beside a surface that is not along the grid, E across it is only of first order. */
public final class CurvedSurfaces {
  /** In cells. */
  private static final double NEAR = 0.75;

  private CurvedSurfaces() {}

  /** Warns, under {@code key}, if a source or a probe of some components stands at such a place. */
  public static void check(
      String key, Point at, List<Field> fields, Scene scene, Problems problems) {
    Grid grid = scene.grid();
    double cell =
        grid.axes().stream()
            .filter(a -> grid.cells(a) > 1)
            .mapToDouble(grid::spacing)
            .max()
            .orElse(0);
    for (int o = 0; o < scene.objects().size(); o++) {
      Shape shape = scene.objects().get(o).shape();
      double distance = distance(shape, at);
      if (!(Math.abs(distance) < NEAR * cell)) {
        continue;
      }
      Point normal = normal(shape, at, grid, cell);
      Point foot = at.minus(normal.times(distance));
      Point step = normal.times(cell / 100);
      boolean alongGrid =
          grid.sides().stream()
              .map(
                  side ->
                      foot.plus(Point.ZERO.with(side.axis(), side.upper() ? cell / 2 : -cell / 2)))
              .map(p -> normal(shape, p, grid, cell))
              .allMatch(
                  n -> grid.axes().stream().anyMatch(axis -> Math.abs(n.get(axis)) > 1 - 1e-6));
      if (!alongGrid
          && !scene.mediumAt(foot.plus(step)).equals(scene.mediumAt(foot.minus(step)))
          && fields.stream()
              .anyMatch(
                  f -> f.kind() != Field.Kind.MAGNETIC && Math.abs(normal.get(f.axis())) > 0.2)) {
        problems.warning(
            key,
            at
                + " is within a cell of a curved or slanted surface of "
                + scene.objectKey(o)
                + ", where E across it can be off by 20 %",
            "keep "
                + Numbers.brief(1.5 * cell)
                + scene.units().suffix("m")
                + " from the surface, or use smaller cells");
        return;
      }
    }
  }

  private static double distance(Shape shape, Point p) {
    return shape.signedDistance(p.x(), p.y(), p.z());
  }

  private static Point normal(Shape shape, Point at, Grid grid, double cell) {
    Point gradient = Point.ZERO;
    for (Axis axis : grid.axes()) {
      Point step = Point.ZERO.with(axis, grid.cells(axis) > 1 ? 1e-4 * cell : 0);
      gradient =
          gradient.with(axis, distance(shape, at.plus(step)) - distance(shape, at.minus(step)));
    }
    return gradient.length() > 0 ? gradient.times(1 / gradient.length()) : Point.of(1);
  }
}
