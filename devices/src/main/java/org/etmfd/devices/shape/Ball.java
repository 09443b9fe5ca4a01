package org.etmfd.devices.shape;

import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.scene.Shape;

/** A circle or a sphere. */
record Ball(Point center, double radius, int dimensions) implements Shape {
  Ball {
    Solids.requirePositive("radius", radius);
  }

  @Override
  public double signedDistance(double x, double y, double z) {
    double dx = x - center.x();
    double dy = y - center.y();
    double dz = dimensions == 2 ? 0 : z - center.z();
    return Math.sqrt(dx * dx + dy * dy + dz * dz) - radius;
  }

  @Override
  public Box bounds() {
    Point reach = new Point(radius, radius, dimensions == 2 ? Double.POSITIVE_INFINITY : radius);
    return new Box(center.minus(reach), center.plus(reach));
  }

  @Override
  public void check(Grid grid, Problems problems) {
    Solids.checkDimensions(
        grid,
        dimensions,
        dimensions == 2 ? "circle" : "sphere",
        dimensions == 2 ? "sphere or cylinder" : "circle",
        problems);
  }
}
