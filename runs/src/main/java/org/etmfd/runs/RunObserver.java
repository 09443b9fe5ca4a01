package org.etmfd.runs;

import org.etmfd.diagnostics.Problem;

/** Follows a run. It is called from the thread that called {@link Run#into}. */
public interface RunObserver {
  /** Hears of a note or a warning, once. */
  default void notice(Problem problem) {}

  /**
   * Hears how far the run is: before the first step, then several times a second if steps allow.
   *
   * @param steps the planned number of steps; for a run until decay, the most it may take
   */
  default void progress(long step, long steps) {}

  /** Returns whether the run should write a checkpoint and stop. */
  default boolean stopRequested() {
    return false;
  }
}
