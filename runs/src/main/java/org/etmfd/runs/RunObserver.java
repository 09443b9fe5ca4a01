package org.etmfd.runs;

import org.etmfd.diagnostics.Problem;
import org.etmfd.monitor.Output;

/** Follows a run. It is called from the thread that called {@link Run#into}. */
public interface RunObserver {
  /** Returns what the monitors write to. An observer may wrap the run's output, to read along. */
  default Output watch(Output output) {
    return output;
  }

  /** Hears of a note or a warning, once. */
  default void notice(Problem problem) {}

  /**
   * Hears how far the run is: before the first step, then several times a second if steps allow.
   *
   * @param steps the planned number of steps; for a run until decay, the most it may take
   */
  default void progress(long step, long steps) {}

  /**
   * Hears, before each {@link #progress} of a run until decay, what share of their peak amplitude
   * the fields have left.
   */
  default void decay(double left) {}

  /** Returns whether the run should write a checkpoint and stop. */
  default boolean stopRequested() {
    return false;
  }
}
