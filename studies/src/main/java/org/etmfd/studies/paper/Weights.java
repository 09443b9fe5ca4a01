package org.etmfd.studies.paper;

import org.etmfd.math.Matrix;

/** A member of the paper's family of schemes. */
record Weights(double w1, double w2, double w3) {
  static final Weights YEE = new Weights(0.25, 0, 0.25);

  /** The member whose second-order error is the same in all directions, for γ = Δy/Δx. */
  static Weights isotropic(double w2, double gamma) {
    return new Weights(w2 / gamma + 1.0 / 3, w2, w2 * gamma + 1.0 / 3);
  }

  /** The m-adapted member, for ν = cΔt/Δx. */
  static Weights adapted(double nu, double gamma) {
    return isotropic(-nu * nu / (12 * gamma), gamma);
  }

  /** W of one cell, on its bottom, right, top and left edges. */
  double[][] localMatrix(double dx, double dy) {
    double a = 4 * w1;
    double b = 4 * w2;
    double c = 4 * w3;
    return Matrix.of(
            new double[][] {
              {1 + a, b, 1 - a, -b},
              {b, 1 + c, -b, 1 - c},
              {1 - a, -b, 1 + a, b},
              {-b, 1 - c, b, 1 + c}
            })
        .times(1 / (4 * dx * dy))
        .rows();
  }

  /**
   * The eigenvalue of W A on a plane wave. The paper prints the signs of 4w − 1 the other way
   * round.
   */
  double symbol(double kx, double ky, double dx, double dy) {
    double x = Math.pow(Math.sin(kx * dx / 2), 2);
    double y = Math.pow(Math.sin(ky * dy / 2), 2);
    return 4 * x * (1 + (4 * w3 - 1) * x) / (dx * dx)
        + 32 * w2 * x * y / (dx * dy)
        + 4 * y * (1 + (4 * w1 - 1) * y) / (dy * dy);
  }
}
