package org.etmfd.internal.system;

import java.util.List;
import org.etmfd.grid.Field;

/**
 * One phase of a time step, compiled for one grid. The steppers only schedule stages; the start,
 * the read-out, the energy and the checkpoint only ask for their {@link #state}.
 */
public interface Stage {
  /** The field that it writes, E or B. Once the last such stage is done, that field is whole. */
  Field.Kind writes();

  /**
   * How far from a sample it reads, in half cells; or how far earlier stages read what it
   * overwrites, if that is more. Along a row it may reach a block.
   */
  int reach();

  /** The unknowns that it owns. */
  default List<StateBlock> state() {
    return List.of();
  }

  /**
   * Updates a stepped row of a component of {@link #writes} between two array indices, which are
   * whole blocks apart. It is called from several threads, and must allocate nothing.
   */
  void advance(RowWork work, Component component, int row, int from, int to);

  /** Whether it works on the rows of nodes, with {@link #advanceNodes}, in place of its field's. */
  default boolean atNodes() {
    return false;
  }

  /** As {@link #advance}. The node on an upper wall may lie beyond the row's last array index. */
  default void advanceNodes(RowWork work, int row, int from, int to) {}

  /** The least length of {@link Scratch#spare} that it needs, in blocks. */
  default int scratchLength() {
    return 0;
  }

  /** The numbers that it reads besides the unknowns, which compete with them for the cache. */
  default long coefficientCount() {
    return 0;
  }
}
