package org.etmfd.devices.shape;

import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.scene.Shape;

/** A polygon drawn out along an axis; in 2D, along all of z. */
record Prism(Outline outline, Axis axis, double from, double to, int dimensions) implements Shape {
  Prism {
    if (!(to >= from)) {
      throw new InputException(
          "to",
          "from is above to: " + Numbers.brief(from) + " to " + Numbers.brief(to),
          "swap them");
    }
  }

  @Override
  public double signedDistance(double x, double y, double z) {
    return switch (axis) {
      case X -> Solids.intersect(outline.signedDistance(y, z), Solids.slab(x, from, to));
      case Y -> Solids.intersect(outline.signedDistance(x, z), Solids.slab(y, from, to));
      case Z -> Solids.intersect(outline.signedDistance(x, y), Solids.slab(z, from, to));
    };
  }

  @Override
  public Box bounds() {
    Box flat = outline.bounds();
    return new Box(lift(flat.min(), from), lift(flat.max(), to));
  }

  private Point lift(Point p, double along) {
    return switch (axis) {
      case X -> new Point(along, p.x(), p.y());
      case Y -> new Point(p.x(), along, p.y());
      case Z -> new Point(p.x(), p.y(), along);
    };
  }

  @Override
  public double thickness(Grid grid) {
    return Math.min(outline.width(), to - from);
  }

  @Override
  public void check(Grid grid, Problems problems) {
    Solids.checkDimensions(
        grid,
        dimensions,
        dimensions == 2 ? "polygon" : "extruded polygon",
        dimensions == 2 ? "extruded-polygon" : "polygon",
        problems);
  }
}
