package org.etmfd.scene;

import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.medium.Medium;

/**
 * A solid that is moved, as one of several copies.
 *
 * @param follows whether the object before it in a scene is a copy of the same
 */
record Copy(Shape shape, Point shift, boolean follows) implements Shape {
  /** Returns whether a shape is a copy, and not the first of them. */
  static boolean follows(Shape shape) {
    if (shape instanceof Ruled ruled) {
      return follows(ruled.shape());
    }
    return shape instanceof Wrapped images
        ? follows(images.solid())
        : shape instanceof Copy copy && copy.follows();
  }

  @Override
  public double signedDistance(double x, double y, double z) {
    return shape.signedDistance(x - shift.x(), y - shift.y(), z - shift.z());
  }

  @Override
  public Box bounds() {
    Box own = shape.bounds();
    return new Box(own.min().plus(shift), own.max().plus(shift));
  }

  @Override
  public double thickness(Grid grid) {
    return shape.thickness(grid);
  }

  @Override
  public void check(Grid grid, Problems problems) {
    shape.check(grid, problems);
  }

  /** Returns the medium that gives the copy the values of the solid itself. */
  Medium filledWith(Medium medium) {
    if (medium.uniform() || medium.perfectConductor()) {
      return medium;
    }
    Medium moved = (x, y, z) -> medium.at(x - shift.x(), y - shift.y(), z - shift.z());
    return medium.validBand().map(moved::validOver).orElse(moved);
  }
}
