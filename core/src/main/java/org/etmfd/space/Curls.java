package org.etmfd.space;

import java.util.OptionalDouble;

/** A scheme's operators: B′ = −faraday(E), and ε∞E′ = c₀² ampere(B) − J/ε₀. */
public final class Curls {
  private final Operator faraday;
  private final Operator ampere;
  private final boolean averaged;
  private final OptionalDouble correction;

  private Curls(Operator faraday, Operator ampere, boolean averaged, OptionalDouble correction) {
    this.faraday = faraday;
    this.ampere = ampere;
    this.averaged = averaged;
    this.correction = correction;
  }

  /** Returns curls on point values. The first maps E to B's samples, and the second B to E's. */
  public static Curls of(Operator faraday, Operator ampere) {
    return new Curls(faraday, ampere, false, OptionalDouble.empty());
  }

  /** Returns these curls on averages: of E along its edge, and of B over its face. */
  public Curls onAverages() {
    return new Curls(faraday, ampere, true, correction);
  }

  /** Returns these curls declared m-adapted, with the β of the start and read-out correction. */
  public Curls withCorrection(double beta) {
    return new Curls(faraday, ampere, averaged, OptionalDouble.of(beta));
  }

  /** Returns the curl of E. */
  public Operator faraday() {
    return faraday;
  }

  /** Returns the curl of B. */
  public Operator ampere() {
    return ampere;
  }

  /** Returns whether samples are averages rather than point values. */
  public boolean averaged() {
    return averaged;
  }

  /** Returns β, if the scheme is m-adapted. */
  public OptionalDouble correction() {
    return correction;
  }
}
