package org.etmfd.internal.system;

import java.io.IOException;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.layout.Reals;

/** Unknowns that a {@link Stage} owns. It describes them; each {@link State} holds a copy. */
public interface StateBlock {
  /** Makes the arrays, which {@link State#of} then returns. They start at zero. */
  default double[][] allocate() {
    return new double[0][];
  }

  /** The same for unknowns that kernels step, which {@link State#rowsOf} then returns. */
  default Reals[] allocateRows(Discretization of) {
    return new Reals[0];
  }

  /**
   * Sets the unknowns of all parts at t = 0, once E and B have theirs. It is given the first part.
   */
  default void start(State state, InitialFields initial) {}

  /**
   * Adds to {@code out[at + k]} the J/ε₀ or c₀M that these unknowns carry in a row, for k between
   * two array indices.
   */
  default void addCurrent(
      State state, Component component, int row, int from, int to, double[] out, int at) {}

  /** Whether {@link #addCurrent} can add anything to a row. */
  default boolean carriesCurrent(Component component, int row) {
    return false;
  }

  /**
   * Whether the current between two array indices is made from the fields around. It is then right
   * only between passes, and not yet at the start.
   */
  default boolean currentNeedsFields(Component component, int row, int from, int to) {
    return false;
  }

  /** Adds the energy in one slab, each sample's times its share. */
  default void addEnergy(State state, int slab, CellShares shares, EnergyParts into) {}

  /**
   * What the media's true states hold beyond the stepped ones that {@link #addEnergy} counts. Only
   * between passes.
   */
  default double unsteppedEnergy(State state, CellShares shares) {
    return 0;
  }

  /** Hands all that a checkpoint must hold to a writer or a reader, in a fixed order. */
  default void store(State state, Storage storage) throws IOException {
    for (double[] values : state.of(this)) {
      storage.values(Reals.of(values), 0, values.length);
    }
  }

  /** Writes to a checkpoint, or reads from one. */
  interface Storage {
    /** Moves part of an array. */
    void values(Reals array, int from, int count) throws IOException;

    /** Moves the basis of a span's states, which have been moved before. */
    void basis(SpanUpdate span, Reals states) throws IOException;
  }
}
