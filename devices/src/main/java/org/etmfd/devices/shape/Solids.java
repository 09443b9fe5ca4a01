package org.etmfd.devices.shape;

import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Grid;

/** What the shapes have in common. */
final class Solids {
  private Solids() {}

  /**
   * Returns the signed distance to the intersection of two solids whose faces meet at right angles.
   */
  static double intersect(double a, double b) {
    return a > 0 && b > 0 ? Math.sqrt(a * a + b * b) : Math.max(a, b);
  }

  /** Returns the signed distance to an interval. */
  static double slab(double position, double from, double to) {
    return Math.max(from - position, position - to);
  }

  static void requirePositive(String key, double value) {
    if (!(value > 0)) {
      throw new InputException(
          key, Numbers.brief(value) + " is not a positive length", "give a value above 0");
    }
  }

  static void checkDimensions(
      Grid grid, int dimensions, String name, String instead, Problems problems) {
    if (grid.dimensions() != dimensions) {
      problems.error(
          "shape",
          "this "
              + name
              + " is a "
              + dimensions
              + "D shape, but the domain is "
              + grid.dimensions()
              + "D",
          grid.dimensions() == 1
              ? "use a box with one coordinate, the only shape in 1D"
              : "use " + instead);
    }
  }
}
