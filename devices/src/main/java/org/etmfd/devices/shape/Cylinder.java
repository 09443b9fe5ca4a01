package org.etmfd.devices.shape;

import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.scene.Shape;

/** A circular cylinder with flat ends. The direction is kept as a unit vector. */
record Cylinder(Point center, double radius, double height, Point direction) implements Shape {
  Cylinder {
    Solids.requirePositive("radius", radius);
    Solids.requirePositive("height", height);
    if (!(direction.length() > 0 && Double.isFinite(direction.length()))) {
      throw new InputException(
          "direction",
          direction.toString(3) + " is not a direction",
          "give a vector such as [0, 0, 1]");
    }
    direction = direction.times(1 / direction.length());
  }

  @Override
  public double signedDistance(double x, double y, double z) {
    Point offset = new Point(x, y, z).minus(center);
    return Solids.intersect(
        offset.cross(direction).length() - radius, Math.abs(offset.dot(direction)) - height / 2);
  }

  @Override
  public Box bounds() {
    Point reach = Point.ZERO;
    for (Axis axis : Axis.values()) {
      double cosine = Math.min(1, Math.abs(direction.get(axis)));
      reach =
          reach.with(
              axis,
              (cosine == 0 ? 0 : cosine * height / 2) + radius * Math.sqrt(1 - cosine * cosine));
    }
    return new Box(center.minus(reach), center.plus(reach));
  }

  @Override
  public double thickness(Grid grid) {
    return Math.min(2 * radius, height);
  }

  @Override
  public void check(Grid grid, Problems problems) {
    Solids.checkDimensions(grid, 3, "cylinder", "circle", problems);
  }
}
