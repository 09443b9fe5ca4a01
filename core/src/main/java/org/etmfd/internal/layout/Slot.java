package org.etmfd.internal.layout;

import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.space.Weight;

/** The numbers of the arrays in a table: three each, by axis, for E, c₀B and the two weights. */
public final class Slot {
  public static final int ELECTRIC = 0;
  public static final int MAGNETIC = 3;
  public static final int SPEED_SQUARED = 6;
  public static final int OPEN = 9;
  public static final int COUNT = 12;

  private Slot() {}

  /** The slot of a component of B, or else that of E along the same axis. */
  public static int of(Field field) {
    return (field.kind() == Field.Kind.MAGNETIC ? MAGNETIC : ELECTRIC) + field.axis().index();
  }

  public static int of(Weight weight, Axis axis) {
    return (weight == Weight.OPEN ? OPEN : SPEED_SQUARED) + axis.index();
  }
}
