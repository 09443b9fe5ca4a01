package org.etmfd.model;

import java.util.OptionalDouble;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;

/**
 * How long a run lasts, and in what steps. By default the step is just under the stability limit.
 */
public final class Timing {
  private final double end;
  private final OptionalDouble decay;
  private final OptionalDouble courant;
  private final OptionalDouble dt;

  private Timing(double end, OptionalDouble decay, OptionalDouble courant, OptionalDouble dt) {
    this.end = end;
    this.decay = decay;
    this.courant = courant;
    this.dt = dt;
  }

  /** Runs to a time. */
  public static Timing until(double end) {
    return new Timing(
        positive("time.end", end),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  /**
   * Runs until the sources are off and the fields have decayed.
   *
   * @param decay the fraction of their peak amplitude (the root of the energy) at which to stop
   * @param latest the time at which to give up, with a warning; infinity for a default far beyond
   *     the sources' end
   */
  public static Timing untilDecayed(double decay, double latest) {
    if (!(decay > 0 && decay < 1 && latest > 0)) {
      throw new InputException(
          "time.end",
          "the decay must be between 0 and 1, and the latest time positive",
          "1e-4 is a usual decay");
    }
    return new Timing(
        latest, OptionalDouble.of(decay), OptionalDouble.empty(), OptionalDouble.empty());
  }

  /**
   * Takes the largest step that divides the end time with c₀Δt/(smallest cell side) at most {@code
   * limit}.
   */
  public Timing withCourant(double limit) {
    return new Timing(
        end, decay, OptionalDouble.of(positive("time.courant", limit)), OptionalDouble.empty());
  }

  /** Takes exactly this step, and rounds the end time up. */
  public Timing withDt(double step) {
    return new Timing(
        end, decay, OptionalDouble.empty(), OptionalDouble.of(positive("time.dt", step)));
  }

  /** Returns the end time, or the latest one of a run until decay. */
  public double end() {
    return end;
  }

  /** Returns the fraction at which a run until decay stops. */
  public OptionalDouble decay() {
    return decay;
  }

  /** Returns the largest Courant number, if one is given. */
  public OptionalDouble courant() {
    return courant;
  }

  /** Returns the step, if one is given. */
  public OptionalDouble dt() {
    return dt;
  }

  private static double positive(String key, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(
          key, Numbers.brief(value) + " is not a positive number", "give a value above 0");
    }
    return value;
  }
}
