package org.etmfd.grid;

/** A real function of position. It is called from several threads at once. */
@FunctionalInterface
public interface ScalarField {
  /** Returns the value at a point. */
  double at(double x, double y, double z);

  /** Returns the field with one value everywhere. */
  static ScalarField constant(double value) {
    return (x, y, z) -> value;
  }
}
