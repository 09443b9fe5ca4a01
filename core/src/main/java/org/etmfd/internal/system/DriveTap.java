package org.etmfd.internal.system;

import java.util.List;
import org.etmfd.internal.layout.Reals;

/** Sees the curl of a row on its way to the media, and may change it. */
interface DriveTap {
  /** The unknowns that it owns. */
  default List<StateBlock> state() {
    return List.of();
  }

  /** Whether it has any business with a row. */
  boolean wants(Component component, int row);

  /** Takes the curl between two array indices. It may be called for rows that it does not want. */
  void see(RowWork work, Component component, int row, Reals drive, int from, int to);

  /**
   * Takes the curl again once the media and the sources have updated the row. It may overwrite it.
   */
  default void updated(RowWork work, Component component, int row, Reals drive, int from, int to) {}
}
