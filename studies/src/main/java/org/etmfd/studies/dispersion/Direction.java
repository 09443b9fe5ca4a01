package org.etmfd.studies.dispersion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;

/**
 * Where a wave travels, in degrees.
 *
 * @param azimuth from the x axis towards y
 * @param elevation from the xy plane towards z
 */
public record Direction(double azimuth, double elevation) {
  private static final int STEP = 15;
  private static final double DIAGONAL = Math.toDegrees(Math.atan(Math.sqrt(0.5)));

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
              new Direction(45, DIAGONAL)));
    }
    return all;
  }

  /** The same for a medium that gyrates, whose only symmetry is that of k and −k. */
  static List<Direction> withoutMirrors(int dimensions) {
    List<Direction> all = new ArrayList<>();
    for (int azimuth = 0; azimuth < (dimensions == 1 ? 1 : 180); azimuth += STEP) {
      all.add(new Direction(azimuth, 0));
    }
    for (int azimuth = 0; dimensions == 3 && azimuth < 360; azimuth += 45) {
      all.add(new Direction(azimuth, azimuth % 90 == 0 ? 45 : DIAGONAL));
    }
    if (dimensions == 3) {
      all.add(new Direction(0, 90));
    }
    return all;
  }

  /** Whether it has no part along other axes than these. */
  boolean within(List<Axis> axes) {
    return Arrays.stream(Axis.values())
        .allMatch(axis -> axes.contains(axis) || Math.abs(vector().get(axis)) < 1e-9);
  }
}
