package org.etmfd.media;

/**
 * A species of ions in a cold plasma.
 *
 * @param charge in elementary charges
 * @param mass in atomic mass units
 * @param fraction its density as a share of the electrons'
 * @param collisionRate in the case's unit of time
 */
public record Ion(double charge, double mass, double fraction, double collisionRate) {
  /** The electron's mass in atomic mass units (CODATA 2018). */
  private static final double ELECTRON = 5.48579909065e-4;

  /** Returns its plasma frequency over the electrons'. */
  public double plasmaRatio() {
    return Math.abs(charge) * Math.sqrt(fraction * ELECTRON / mass);
  }

  /** Returns its cyclotron frequency over the electrons', which is negative for a positive ion. */
  public double cyclotronRatio() {
    return -charge * ELECTRON / mass;
  }
}
