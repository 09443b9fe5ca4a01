package org.etmfd.devices.monitor;

import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.monitor.Recording;

/** How often a monitor records, starting at t = 0. */
public final class Cadence {
  /** Records once, when the run ends. */
  public static final Cadence AT_END = new Cadence(0, 0);

  private final double time;
  private final long steps;

  private Cadence(double time, long steps) {
    this.time = time;
    this.steps = steps;
  }

  /** Records at intervals of the whole number of steps nearest to a time, and at least one. */
  public static Cadence every(double time) {
    if (!(time > 0)) {
      throw new InputException(
          "every", Numbers.brief(time) + " is not a positive time", "give a value above 0");
    }
    return new Cadence(time, 0);
  }

  /** Records at intervals of some steps. */
  public static Cadence everySteps(long steps) {
    if (steps < 1) {
      throw new InputException(
          "every_steps", steps + " is not a positive count", "give at least 1");
    }
    return new Cadence(0, steps);
  }

  /**
   * Returns the steps between records, or 0 for none. It warns if only the start would be recorded.
   */
  long interval(Recording recording) {
    long interval = interval(recording.dt());
    if (interval > recording.steps()) {
      recording
          .problems()
          .warning(
              time > 0 ? "every" : "every_steps",
              "the interval is longer than the run of "
                  + recording.steps()
                  + " steps, so the series holds only t = 0",
              "shorten it, and check its unit");
    }
    return interval;
  }

  long interval(double dt) {
    return time > 0 ? Math.max(1, Math.round(time / dt)) : steps;
  }
}
