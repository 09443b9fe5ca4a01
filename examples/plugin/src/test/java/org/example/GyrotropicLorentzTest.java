package org.example;

import org.etmfd.math.Complex;
import org.etmfd.medium.Medium;
import org.etmfd.testkit.GyrotropicContract;

class GyrotropicLorentzTest extends GyrotropicContract {
  @Override
  protected Medium medium() {
    return create(
        "{type: gyrotropic-lorentz, delta_eps: 2, omega_0: 4, gamma: 0.5, omega_c: [1, 2, 2]}");
  }

  @Override
  protected Complex permittivity(double omega, int sense) {
    Complex resonance = new Complex(4 * 4 - omega * (omega - 3 * sense), -0.5 * omega);
    return Complex.of(1).plus(Complex.of(2 * 4 * 4).over(resonance));
  }
}
