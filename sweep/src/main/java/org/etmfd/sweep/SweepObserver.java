package org.etmfd.sweep;

import org.etmfd.diagnostics.Problem;

/** Follows a sweep. It is called from the thread that called {@link Sweep#into}. */
public interface SweepObserver {
  /** Hears of a note or a warning about the sweep as a whole. */
  default void notice(Problem problem) {}

  /** Hears how many of the missing runs have ended: before the first, and after each. */
  default void progress(int ended, int missing) {}

  /** Hears of a run that has ended or was refused, but not of one that is reused. */
  default void ended(SweepRow row) {}

  /** Returns whether the sweep should stop. */
  default boolean stopRequested() {
    return false;
  }
}
