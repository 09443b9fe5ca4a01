package org.etmfd.grid;

import java.util.List;
import java.util.Locale;

/** A Cartesian axis. */
public enum Axis {
  X(0),
  Y(1),
  Z(2);

  private static final List<Axis> ALL = List.of(values());
  private final int index;

  Axis(int index) {
    this.index = index;
  }

  /** Returns the axis with this index. */
  public static Axis of(int index) {
    return ALL.get(index);
  }

  /** Returns 0, 1 or 2. */
  public int index() {
    return index;
  }

  /** Returns the next axis in the cycle x, y, z. */
  public Axis next() {
    return of((index + 1) % 3);
  }

  /** Returns the name in a case file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
