package org.example;

import org.etmfd.math.Complex;
import org.etmfd.medium.Medium;
import org.etmfd.testkit.MediumContract;

class DrudeSmithTest extends MediumContract {
  @Override
  protected Medium medium() {
    return create("{type: drude-smith, eps_inf: 2, omega_p: 3, gamma: 2, persistence: -0.8}");
  }

  @Override
  protected Complex permittivity(double omega) {
    Complex drude = Complex.of(3 * 3).over(new Complex(omega * omega, 2 * omega));
    Complex smith = Complex.of(1).plus(Complex.of(-0.8 * 2).over(new Complex(2, -omega)));
    return Complex.of(2).minus(drude.times(smith));
  }
}
