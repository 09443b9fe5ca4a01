package org.etmfd.studies.dispersion;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.grid.Point;

/**
 * Where a wave travels, in degrees.
 *
 * @param azimuth from the x axis towards y
 * @param elevation from the xy plane towards z
 */
public record Direction(double azimuth, double elevation) {
  private static final int STEP = 15;

  /** Returns the unit vector. */
  public Point vector() {
    double a = Math.toRadians(azimuth);
    double e = Math.toRadians(elevation);
    return new Point(Math.cos(a) * Math.cos(e), Math.sin(a) * Math.cos(e), Math.sin(e));
  }

  /** The directions among which to look for the worst. A cell's mirror symmetry gives the rest. */
  static List<Direction> candidates(int dimensions) {
    List<Direction> all = new ArrayList<>();
    for (int azimuth = 0; azimuth <= (dimensions == 1 ? 0 : 90); azimuth += STEP) {
      all.add(new Direction(azimuth, 0));
    }
    if (dimensions == 3) {
      all.addAll(
          List.of(
              new Direction(0, 45),
              new Direction(90, 45),
              new Direction(0, 90),
              new Direction(45, Math.toDegrees(Math.atan(Math.sqrt(0.5))))));
    }
    return all;
  }
}
