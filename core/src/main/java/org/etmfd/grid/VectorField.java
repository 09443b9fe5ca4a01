package org.etmfd.grid;

/** A vector function of position. It is called from several threads at once. */
@FunctionalInterface
public interface VectorField {
  /** Returns the value at a point. */
  Point at(double x, double y, double z);

  /** Returns whether the value is known to be the same everywhere. */
  default boolean uniform() {
    return false;
  }

  /** Returns the field with one value everywhere. */
  static VectorField constant(Point value) {
    return new VectorField() {
      @Override
      public Point at(double x, double y, double z) {
        return value;
      }

      @Override
      public boolean uniform() {
        return true;
      }
    };
  }
}
