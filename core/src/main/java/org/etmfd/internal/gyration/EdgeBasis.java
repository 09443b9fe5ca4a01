package org.etmfd.internal.gyration;

import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The states y in which an edge steps a gyrating medium. In them, the step is y ← P(y + k) + k for
 * a kick k to y₀ = scale · E alone, and P never raises Σy². So the nodes may turn y by any rotation
 * between the two kicks.
 *
 * @param toPhysical takes (E, y₁, …) to (E, the medium's own states); it is lower triangular
 * @param step P, on (E, y₁, …)
 * @param drive q, likewise
 */
public record EdgeBasis(
    double scale, Matrix toPhysical, Matrix toStored, Matrix step, List<Double> drive) {
  private static final double ROUNDING = 1e-14;

  /** Whether a medium's edges take part: it gyrates, and its states act on E. */
  public static boolean needed(@Nullable LinearSystem medium) {
    for (int s = 1; medium != null && s < medium.size(); s++) {
      if (medium.currentWeight(s) != 0) {
        return medium.gyration().isPresent();
      }
    }
    return false;
  }

  public static EdgeBasis of(LinearSystem medium, double dt, LocalStep local) {
    int n = medium.size();
    Matrix a = ScaledRates.of(medium, dt);
    Matrix mean = local.mean(a);
    Matrix change = a.times(mean);
    int[] parity = ScaledRates.parities(a).orElseThrow(EdgeBasis::unsuited);
    Matrix t =
        LocalStep.factor(
            LocalStep.inverse(Matrix.of(n, (i, j) -> (i == j ? 1 : 0) + change.get(i, j) / 2))
                .times(mean),
            s -> parity[s]);
    if (!Double.isFinite(t.norm())) {
      throw unsuited();
    }
    double root = Math.sqrt(medium.epsInf());
    double scale = root / t.get(0, 0);
    Matrix toPhysical =
        Matrix.of(n, (i, j) -> i == 0 ? (j == 0 ? 1 : 0) : t.get(i, j) * (j == 0 ? scale : 1));
    Matrix toStored = LocalStep.inverse(toPhysical);
    Matrix physical =
        Matrix.of(n, (i, j) -> change.get(i, j) / (i == 0 ? root : 1) * (j == 0 ? root : 1));
    Matrix step = Matrix.identity(n).plus(toStored.times(physical).times(toPhysical));
    Matrix passive = n == 2 ? step : withoutGain(step, scale);
    return new EdgeBasis(
        scale,
        toPhysical,
        toStored,
        passive,
        IntStream.range(0, n)
            .mapToObj(
                i -> (passive.get(i, 0) + (i == 0 ? 1 : 0)) * medium.epsInf() / (2 * scale * scale))
            .toList());
  }

  /**
   * A plasma's step never gains. That of a lossy resonance can, in a high power of Δt: by 1e-10
   * where its rates are a tenth of 1/Δt. So this takes the gain out of the rates whose Cayley
   * transform the step is.
   */
  private static Matrix withoutGain(Matrix step, double scale) {
    int n = step.size();
    Matrix one = Matrix.identity(n);
    Matrix p = Matrix.of(n, (i, j) -> step.get(i, j) * (i == 0 ? scale : 1) / (j == 0 ? scale : 1));
    Matrix loss = one.times(1 + ROUNDING).plus(Matrix.of(n, (i, j) -> -p.get(j, i)).times(p));
    if (Double.isFinite(LocalStep.factor(loss, s -> 1).norm())) {
      return step;
    }
    Matrix rates = p.plus(one.times(-1)).times(p.plus(one).inverse());
    var eigen =
        new EigenDecompositionSymmetric(
            new Array2DRowRealMatrix(
                Matrix.of(n, (i, j) -> (rates.get(i, j) + rates.get(j, i)) / 2).rows(), false));
    RealMatrix vectors = eigen.getV();
    Matrix tamed =
        Matrix.of(
            n,
            (i, j) ->
                rates.get(i, j)
                    - IntStream.range(0, n)
                        .mapToDouble(
                            k ->
                                Math.max(0, eigen.getEigenvalue(k))
                                    * vectors.getEntry(i, k)
                                    * vectors.getEntry(j, k))
                        .sum());
    Matrix safe = one.plus(tamed.times(-1)).inverse().times(one.plus(tamed));
    return Matrix.of(n, (i, j) -> safe.get(i, j) / (i == 0 ? scale : 1) * (j == 0 ? scale : 1));
  }

  private static InputException unsuited() {
    return new InputException(
        "medium",
        "the gyrating medium cannot be stepped at this time step",
        "use a smaller time.courant");
  }
}
