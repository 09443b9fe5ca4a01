package org.etmfd.studies.paper;

import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;

/** The paper's medium, with ω_p = ω_i = ε₀ = c = 1 and the states E and J. */
final class Plasma {
  static final double COLLISIONS = 1;
  static final LinearSystem MEDIUM = LinearSystem.of(1, new double[][] {{0, -1}, {1, -COLLISIONS}});

  private Plasma() {}

  /** exp(XΔt): the paper's (α₁ α₂; β₂ β₁). */
  static Matrix exponential(double dt) {
    return MEDIUM.rates().times(dt).exp();
  }

  /**
   * Y, the integral of exp(Xs) over a step: the paper's (α₃ α₄; β₃ β₄). It is a block of a larger
   * exponential, which is free of cancellation.
   */
  static Matrix integral(double dt) {
    Matrix whole =
        Matrix.of(4, (i, j) -> i < 2 && j < 2 ? MEDIUM.rates().get(i, j) * dt : j == i + 2 ? 1 : 0)
            .exp();
    return Matrix.of(2, (i, j) -> whole.get(i, j + 2) * dt);
  }

  /** The oscillating root of the continuous dispersion relation. */
  static Complex omega(double wavenumber) {
    return MEDIUM.frequencies(wavenumber).get(0);
  }
}
