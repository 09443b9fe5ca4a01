package org.etmfd.scene;

import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;

/** A solid. In 2D it is asked only about z = 0. It is called from several threads at once. */
public interface Shape {
  /**
   * Returns the distance to the surface, negative inside. Away from the surface its magnitude may
   * be too small, but never too large.
   */
  double signedDistance(double x, double y, double z);

  /** Returns a box that holds the solid. It may be infinite. */
  Box bounds();

  /**
   * Returns the solid's smallest extent along the grid's dimensions, to warn if the cells are too
   * coarse.
   */
  default double thickness(Grid grid) {
    return grid.axes().stream().mapToDouble(bounds()::size).min().orElseThrow();
  }

  /**
   * Reports what does not suit the grid, such as a sphere in 2D. Keys are relative to the object.
   */
  default void check(Grid grid, Problems problems) {}
}
