package org.etmfd.monitor;

import org.etmfd.grid.Lattice;

/** Named values on a lattice. The values are shared, not copied: they can be most of the memory. */
public final class FieldArray {
  private final String name;
  private final String unit;
  private final Lattice points;
  private final double[][] values;

  /** Wraps values laid out as {@link Lattice} says. The unit is empty in natural units. */
  public FieldArray(String name, String unit, Lattice points, double[][] values) {
    this.name = name;
    this.unit = unit;
    this.points = points;
    this.values = values;
  }

  /** Returns the dataset's name, such as {@code ex}. */
  public String name() {
    return name;
  }

  /** Returns the unit of the values. */
  public String unit() {
    return unit;
  }

  /** Returns the positions. */
  public Lattice points() {
    return points;
  }

  /** Returns the values themselves. */
  public double[][] values() {
    return values;
  }
}
