package org.etmfd.internal.gyration;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.etmfd.math.Matrix;
import org.etmfd.time.Propagator;
import org.etmfd.time.StaggeredIntegrator;
import org.etmfd.time.TimeIntegrator;

/** The two ways of stepping a medium for which the turn at the nodes is known. */
public enum LocalStep {
  /** P = exp A. */
  EXPONENTIAL,
  /** P = (I − A/2)⁻¹(I + A/2). */
  TRAPEZOIDAL;

  private static final double[] INVERSES =
      IntStream.range(0, 16).mapToDouble(j -> 1.0 / j).toArray();

  /** Recognises an integrator by what it does, whoever wrote it. */
  public static Optional<LocalStep> of(TimeIntegrator integrator) {
    if (!(integrator instanceof StaggeredIntegrator staggered)) {
      return Optional.empty();
    }
    Matrix a = Matrix.of(new double[] {-0.1, -0.7}, new double[] {0.7, -0.3});
    Propagator theirs = staggered.propagator(a);
    return Arrays.stream(values())
        .filter(
            step -> {
              Matrix mean = step.mean(a);
              return Matrix.identity(2).plus(a.times(mean)).plus(theirs.matrix().times(-1)).norm()
                      < 1e-12
                  && IntStream.range(0, 2)
                      .allMatch(i -> Math.abs(mean.get(i, 0) - theirs.drive()[i]) < 1e-12);
            })
        .findFirst();
  }

  /** φ, for which P = I + Aφ and q = φe₀. */
  Matrix mean(Matrix a) {
    int n = a.size();
    if (n == 2 && a.norm() < 64) {
      double[] f = new double[2];
      meanOfTwo(
          a.get(0, 0) + a.get(1, 1), a.get(0, 0) * a.get(1, 1) - a.get(0, 1) * a.get(1, 0), f);
      return Matrix.of(2, (i, j) -> (i == j ? f[0] : 0) + f[1] * a.get(i, j));
    }
    if (this == TRAPEZOIDAL) {
      return inverse(Matrix.of(n, (i, j) -> (i == j ? 1 : 0) - a.get(i, j) / 2));
    }

    Matrix augmented =
        Matrix.of(2 * n, (i, j) -> i < n && j < n ? a.get(i, j) : j == i + n ? 1 : 0).exp();
    return Matrix.of(n, (i, j) -> augmented.get(i, n + j));
  }

  /**
   * Writes the f₀ and f₁ of φ = f₀I + f₁A. Any function of a 2 × 2 matrix has that form, since A² =
   * trace · A − determinant · I.
   */
  public void meanOfTwo(double wholeTrace, double wholeDeterminant, double[] into) {
    if (this == TRAPEZOIDAL) {
      double divisor = 1 - wholeTrace / 2 + wholeDeterminant / 4;
      into[0] = (1 - wholeTrace / 2) / divisor;
      into[1] = 0.5 / divisor;
      return;
    }
    int halvings =
        Math.max(
            0, Math.getExponent(Math.abs(wholeTrace) + Math.sqrt(Math.abs(wholeDeterminant))) + 2);
    double scale = Math.scalb(1.0, -halvings);
    double trace = scale * wholeTrace;
    double determinant = scale * scale * wholeDeterminant;
    double f0 = 1;
    double f1 = 0;
    for (int j = 15; j >= 2; j--) {
      double next = (f0 + trace * f1) * INVERSES[j];
      f0 = 1 - determinant * INVERSES[j] * f1;
      f1 = next;
    }
    // φ(2A) = (I + Aφ/2)φ, still in terms of the halved A.
    for (double half = 0.5; half * scale < 0.5; half *= 2) {
      double g0 = 1 - half * determinant * f1;
      double g1 = half * (f0 + trace * f1);
      double next = f0 * g1 + f1 * g0 + trace * f1 * g1;
      f0 = f0 * g0 - determinant * f1 * g1;
      f1 = next;
    }
    into[0] = f0;
    into[1] = f1 * scale;
  }

  /** A graded plasma needs several a sample, so two states get the closed form. */
  static Matrix inverse(Matrix m) {
    if (m.size() != 2) {
      return m.inverse();
    }
    double determinant = m.get(0, 0) * m.get(1, 1) - m.get(0, 1) * m.get(1, 0);
    return Matrix.of(2, (i, j) -> (i == j ? m.get(1 - i, 1 - j) : -m.get(i, j)) / determinant);
  }

  /**
   * The lower triangular T with T D Tᵀ D = N, for the signs D; Cholesky's factor if they are all 1.
   */
  static Matrix factor(Matrix n, IntUnaryOperator sign) {
    double[][] t = new double[n.size()][n.size()];
    for (int j = 0; j < t.length; j++) {
      for (int i = j; i < t.length; i++) {
        double rest = n.get(i, j);
        for (int k = 0; k < j; k++) {
          rest -= sign.applyAsInt(j) * sign.applyAsInt(k) * t[i][k] * t[j][k];
        }
        t[i][j] = i == j ? Math.sqrt(rest) : rest / t[j][j];
      }
    }
    return Matrix.of(t);
  }
}
