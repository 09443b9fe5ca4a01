package org.etmfd.scene;

import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;

/** A solid whose surface is to get a stated rule. */
record Ruled(Shape shape, SurfaceRule rule) implements Shape {
  /** Finds the rule through any copying and wrapping. */
  static SurfaceRule of(Shape shape) {
    if (shape instanceof Wrapped images) {
      return of(images.solid());
    }
    if (shape instanceof Copy copy) {
      return of(copy.shape());
    }
    return shape instanceof Ruled ruled ? ruled.rule() : SurfaceRule.AUTO;
  }

  @Override
  public double signedDistance(double x, double y, double z) {
    return shape.signedDistance(x, y, z);
  }

  @Override
  public Box bounds() {
    return shape.bounds();
  }

  @Override
  public double thickness(Grid grid) {
    return shape.thickness(grid);
  }

  @Override
  public void check(Grid grid, Problems problems) {
    shape.check(grid, problems);
  }
}
