package org.etmfd.devices.internal.region;

import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.scene.Scene;

/** Questions about the region of a source or a monitor. */
public final class Regions {
  /** All of any domain. */
  public static final Box EVERYWHERE =
      new Box(
          new Point(1, 1, 1).times(Double.NEGATIVE_INFINITY),
          new Point(1, 1, 1).times(Double.POSITIVE_INFINITY));

  private Regions() {}

  /** Returns the part of a region within limits, flat where it is so within rounding. */
  public static Box clip(Box region, Box limits, Grid grid) {
    return grid.flatten(region).intersection(limits);
  }

  /** Returns the grid's axes along which a region has no extent. */
  public static List<Axis> flatAxes(Box region, Grid grid) {
    return grid.axes().stream().filter(axis -> grid.flatten(region).size(axis) == 0).toList();
  }

  /** Returns whether a region has no extent at all. */
  public static boolean isPoint(Box region) {
    return region.max().minus(region.min()).length() == 0;
  }

  /** Returns the key under which a case file gives a region. */
  public static String key(Box region) {
    return isPoint(region)
        ? "at"
        : Double.isFinite(region.min().x() + region.min().y()) ? "min" : "slice";
  }

  /** Returns whether a point is in a pec object, and more than half a cell from its surface. */
  public static boolean insideConductor(Scene scene, Point point) {
    Grid grid = scene.grid();
    return grid.sides().stream()
        .map(
            side ->
                point.plus(
                    Point.ZERO.with(
                        side.axis(), grid.spacing(side.axis()) * (side.upper() ? 0.5 : -0.5))))
        .allMatch(p -> scene.mediumAt(p).perfectConductor());
  }
}
