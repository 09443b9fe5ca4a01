package org.etmfd.runs;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.Problem;
import org.etmfd.solver.Simulation;

/** What a run found. */
public final class RunResult {
  private final boolean done;
  private final long steps;
  private final double time;
  private final double dt;
  private final double stepSeconds;
  private final Map<String, Double> scalars = new LinkedHashMap<>();
  private final List<Problem> problems;

  RunResult(
      boolean done,
      Simulation simulation,
      double dt,
      double stepSeconds,
      Map<String, Double> scalars,
      List<Problem> problems) {
    this.done = done;
    steps = simulation.step();
    time = simulation.time();
    this.dt = dt;
    this.stepSeconds = stepSeconds;
    this.scalars.putAll(scalars);
    this.problems = List.copyOf(problems);
  }

  /** Returns whether the run reached its end. Otherwise it was stopped, and can be resumed. */
  public boolean done() {
    return done;
  }

  /** Returns the number of steps taken since t = 0. */
  public long steps() {
    return steps;
  }

  /** Returns the time reached. */
  public double time() {
    return time;
  }

  /** Returns the time step. */
  public double dt() {
    return dt;
  }

  /** Returns the seconds spent on stepping alone, before any resumption too. */
  public double stepSeconds() {
    return stepSeconds;
  }

  /**
   * Returns the single numbers: {@code error_e}, {@code error_b} and {@code error_j} against the
   * exact solution if there is one, then the monitors', named like {@code modes.frequency}.
   */
  public Map<String, Double> scalars() {
    return Collections.unmodifiableMap(scalars);
  }

  /** Returns the notes and warnings. */
  public List<Problem> problems() {
    return problems;
  }
}
