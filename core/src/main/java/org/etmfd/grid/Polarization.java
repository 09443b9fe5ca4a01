package org.etmfd.grid;

/** Which components a grid carries. */
public enum Polarization {
  /** 2D with ex, ey and bz. */
  TE,
  /** 2D with ez, bx and by. */
  TM,
  /** All six, as in 3D. */
  FULL;

  /** Returns whether a component is carried. */
  public boolean has(Field field) {
    return this == FULL
        || ((field.axis() == Axis.Z) == (field.kind() == Field.Kind.MAGNETIC)) == (this == TE);
  }
}
