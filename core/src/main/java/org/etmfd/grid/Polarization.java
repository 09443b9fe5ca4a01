package org.etmfd.grid;

import java.util.Locale;

/** Which components a grid carries. */
public enum Polarization {
  /** 1D or 2D with ex, ey and bz. */
  TE,
  /** 1D or 2D with ez, bx and by. */
  TM,
  /** All six: every 3D grid, and {@code both} in 1D or 2D. */
  FULL;

  /** Returns the name in a case file. */
  public String key() {
    return this == FULL ? "both" : name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether a component is carried. */
  public boolean has(Field field) {
    return this == FULL
        || ((field.axis() == Axis.Z) == (field.kind() == Field.Kind.MAGNETIC)) == (this == TE);
  }
}
