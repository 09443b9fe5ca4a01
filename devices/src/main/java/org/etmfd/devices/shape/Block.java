package org.etmfd.devices.shape;

import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.scene.Shape;

/** A box along the axes. */
record Block(Box bounds, int dimensions) implements Shape {
  Block {
    for (Axis axis : Axis.values()) {
      // Sides that differ by rounding make a sheet.
      double min = bounds.min().get(axis);
      if (Double.isFinite(min) && Math.abs(bounds.size(axis)) <= 1e-12 * Math.abs(min)) {
        bounds = bounds.with(axis, min, min);
      }
      if (!(bounds.size(axis) >= 0)) {
        throw new InputException(
            "max",
            "min is above max along "
                + axis.key()
                + ": "
                + Numbers.brief(bounds.min().get(axis))
                + " to "
                + Numbers.brief(bounds.max().get(axis)),
            "swap them");
      }
    }
  }

  @Override
  public double signedDistance(double x, double y, double z) {
    Point min = bounds.min();
    Point max = bounds.max();
    double inPlane =
        Solids.intersect(Solids.slab(x, min.x(), max.x()), Solids.slab(y, min.y(), max.y()));
    return Solids.intersect(inPlane, Solids.slab(z, min.z(), max.z()));
  }

  @Override
  public void check(Grid grid, Problems problems) {
    Solids.checkDimensions(
        grid,
        dimensions,
        "box",
        grid.dimensions() == 3
            ? "a box with limits along z"
            : "a rectangle, which has no limits along z",
        problems);
  }
}
