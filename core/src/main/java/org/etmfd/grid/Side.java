package org.etmfd.grid;

import java.util.Locale;

/** A face of the domain. */
public enum Side {
  X_MIN(Axis.X, false),
  X_MAX(Axis.X, true),
  Y_MIN(Axis.Y, false),
  Y_MAX(Axis.Y, true),
  Z_MIN(Axis.Z, false),
  Z_MAX(Axis.Z, true);

  private final Axis axis;
  private final boolean upper;

  Side(Axis axis, boolean upper) {
    this.axis = axis;
    this.upper = upper;
  }

  /** Returns the lower or upper face across an axis. */
  public static Side of(Axis axis, boolean upper) {
    return values()[2 * axis.index() + (upper ? 1 : 0)];
  }

  /** Returns the axis normal to this face. */
  public Axis axis() {
    return axis;
  }

  /** Returns whether this is the face at the larger coordinate. */
  public boolean upper() {
    return upper;
  }

  /** Returns the name in a case file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
