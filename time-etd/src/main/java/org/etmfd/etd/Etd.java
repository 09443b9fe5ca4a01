package org.etmfd.etd;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.etmfd.math.Matrix;
import org.etmfd.time.Propagator;
import org.etmfd.time.StaggeredIntegrator;

/**
 * Integrates the medium exactly, with the curl held at its value in the middle of the step: P =
 * exp(XΔt) and q = φ₁(XΔt) e₁. A source is integrated as the parabola through three of its values.
 */
public final class Etd implements StaggeredIntegrator {
  /** Makes the integrator. */
  public Etd() {}

  @Override
  public Propagator propagator(Matrix ratesTimesDt) {
    int size = ratesTimesDt.size();
    Matrix augmented = augmentedExp(ratesTimesDt, 1);
    return new Propagator(
        Matrix.of(size, augmented::get), Arrays.copyOf(augmented.column(size), size));
  }

  @Override
  public double[][] sourceWeights(Matrix ratesTimesDt) {
    int size = ratesTimesDt.size();
    Matrix augmented = augmentedExp(ratesTimesDt, 3);
    double[][] weights = new double[3][size];
    for (int i = 0; i < size; i++) {
      double phi1 = augmented.get(i, size);
      double phi2 = augmented.get(i, size + 1);
      double phi3 = augmented.get(i, size + 2);
      weights[0][i] = phi1 - 3 * phi2 + 4 * phi3;
      weights[1][i] = 4 * phi2 - 8 * phi3;
      weights[2][i] = 4 * phi3 - phi2;
    }
    return weights;
  }

  @Override
  public OptionalDouble correction() {
    return OptionalDouble.of(1.0 / 12);
  }

  /**
   * The exponential whose extra columns hold φ₁e₁, φ₂e₁ and so on. Unlike X⁻¹, it exists for every
   * medium.
   */
  private static Matrix augmentedExp(Matrix x, int extra) {
    int size = x.size();
    return Matrix.of(
            size + extra,
            (i, j) ->
                i < size && j < size
                    ? x.get(i, j)
                    : (i == 0 && j == size) || (i >= size && j == i + 1) ? 1 : 0)
        .exp();
  }
}
