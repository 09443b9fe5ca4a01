package org.etmfd.units;

/** What a number measures. It decides which units the number may carry in a case file. */
public enum Dimension {
  /** A pure number, or one whose unit depends on other parameters. */
  NUMBER("number", ""),
  /** A length or a coordinate. */
  LENGTH("length", "m"),
  /** A time. */
  TIME("time", "s"),
  /** Cycles per unit of time. Also given in rad/s, in eV or as a vacuum wavelength. */
  FREQUENCY("frequency", "Hz"),
  /** Radians per unit of time. Also given in Hz, in eV or as a vacuum wavelength. */
  ANGULAR_FREQUENCY("angular frequency", "rad/s"),
  /** A rate of decay or of collisions. Also given in eV; Hz is ambiguous and refused. */
  RATE("rate", "1/s"),
  /** The inverse of a pulse's duration; {@code 25 GHz} is 25e9/s. */
  BANDWIDTH("bandwidth", "1/s"),
  /** Particles per volume. */
  DENSITY("density", "m^-3"),
  /** An electric conductivity. */
  CONDUCTIVITY("conductivity", "S/m"),
  /** An angle in radians. Also given in {@code deg}, in natural units too. */
  ANGLE("angle", "rad"),
  /** An amplitude of E. */
  ELECTRIC_FIELD("electric field", "V/m"),
  /** An amplitude of B. */
  MAGNETIC_FIELD("magnetic field", "T"),
  /** An amplitude of J. */
  CURRENT_DENSITY("current density", "A/m^2");

  private final String noun;
  private final String siUnit;

  Dimension(String noun, String siUnit) {
    this.noun = noun;
    this.siUnit = siUnit;
  }

  /** Returns the name in messages, such as {@code angular frequency}. */
  public String noun() {
    return noun;
  }

  /** Returns the unit of a bare number in SI. */
  public String siUnit() {
    return siUnit;
  }
}
