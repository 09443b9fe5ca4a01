package org.etmfd.space;

import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Grid;

/** Supplies the two discrete curls. */
@FunctionalInterface
public interface SpatialScheme {
  /**
   * Returns the curls.
   *
   * @param lightStep c₀Δt of a staggered integrator, whose error an m-adapted scheme cancels; 0 for
   *     other integrators
   */
  Curls curls(Grid grid, double lightStep);

  /** Reports a grid or media outside the scheme's scope. Keys are relative to {@code space}. */
  default void check(Grid grid, Variation media, Problems problems) {}

  /** How much the media differ from place to place. */
  enum Variation {
    /** One medium fills the domain, apart from perfect conductors. */
    NONE,
    /** The poles vary, but ε∞ does not. */
    POLES,
    /** ε∞ varies. */
    SPEED
  }
}
