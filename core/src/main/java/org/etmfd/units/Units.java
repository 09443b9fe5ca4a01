package org.etmfd.units;

/**
 * The system of units of a case. Every number in the API is in the base units of the case's system.
 */
public enum Units {
  /** Metres, seconds, volts and amperes, with the CODATA 2018 constants. */
  SI(299_792_458, 8.8541878128e-12),
  /** c₀ = ε₀ = μ₀ = 1, with lengths in any one unit. */
  NATURAL(1, 1);

  private final double speedOfLight;
  private final double epsilon0;

  Units(double speedOfLight, double epsilon0) {
    this.speedOfLight = speedOfLight;
    this.epsilon0 = epsilon0;
  }

  /** Returns c₀. */
  public double speedOfLight() {
    return speedOfLight;
  }

  /** Returns ε₀. */
  public double epsilon0() {
    return epsilon0;
  }

  /** Returns μ₀. */
  public double mu0() {
    return 1 / (epsilon0 * speedOfLight * speedOfLight);
  }

  /**
   * Returns what follows a number in a message: a space and the given symbol in SI, and nothing in
   * natural units.
   */
  public String suffix(String siSymbol) {
    return this == SI ? " " + siSymbol : "";
  }

  /** Returns the given SI symbol in SI, and an empty label in natural units. */
  public String label(String siSymbol) {
    return this == SI ? siSymbol : "";
  }
}
