package org.etmfd.internal.gyration;

import java.util.Arrays;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;

/**
 * What a node does to the states of a gyrating medium. Each map is a complex matrix on (y₀, y₁, …)
 * that acts across the axis, with i for the cross product with it. It is held as a real one, with
 * [[re, −im], [im, re]] for each entry.
 *
 * @param step U, which is unitary, and follows the edges' step
 * @param reading V, which takes the stepped states to the true ones, and leaves y₀ alone
 */
public record NodeTurn(Matrix step, Matrix reading) {
  /** The edges' limit keeps Θ under π, but a node may lie on a peak between them. */
  private static final double LARGEST_ANGLE = 3.1;

  public static NodeTurn of(LinearSystem medium, double dt, LocalStep local) {
    Gyration gyration = medium.gyration().orElseThrow();
    Matrix a = ScaledRates.of(medium, dt);
    Matrix skew = ScaledRates.skewPart(a);
    double kappa = local == LocalStep.EXPONENTIAL ? kappa(skew) : 0;
    double[] angles = new double[a.size()];
    double[] lags = new double[a.size()];
    for (int s = 1; s < angles.length; s++) {
      angles[s] = gyration.rate(s) * dt;
      lags[s] = local == LocalStep.EXPONENTIAL ? angles[s] * Math.min(6, -a.get(s, s)) / 12 : 0;
    }
    return a.size() == 2
        ? ofOneState(skew.get(1, 0), kappa, angles[1], lags[1])
        : ofAny(skew, kappa, angles, lags);
  }

  /**
   * With κ = (tan(Θ/2)/(Θ/2) − 1)/Θ², a plasma's lossless step is exactly a Cayley transform. Other
   * media get its limit.
   */
  private static double kappa(Matrix skew) {
    double square = 0;
    for (int i = 1; i < skew.size(); i++) {
      square += skew.get(i, 0) * skew.get(i, 0);
      for (int j = 1; j < i; j++) {
        if (skew.get(i, j) != 0) {
          return 1.0 / 12;
        }
      }
    }
    double angle = Math.min(LARGEST_ANGLE, Math.sqrt(square));
    return angle < 0.02
        ? 1.0 / 12 + square / 120 + 17 * square * square / 20160
        : (2 * Math.tan(angle / 2) - angle) / (angle * angle * angle);
  }

  static NodeTurn ofAny(Matrix skew, double kappa, double[] angles, double[] lags) {
    int n = skew.size();
    Matrix a = complex(n, skew::get, (i, j) -> 0);
    Matrix z = complex(n, skew::get, (i, j) -> i == j ? angles[i] : 0);
    Matrix one = Matrix.identity(2 * n);
    Matrix plain = LocalStep.factor(one.plus(a.times(a).times(-kappa)), s -> 1);
    Matrix whole = LocalStep.factor(one.plus(z.times(z).times(-kappa)), s -> 1);
    Matrix y = adjoint(whole).times(z).times(whole);
    Matrix unturned = adjoint(plain).times(a).times(plain);
    Matrix half =
        cayley(
            Matrix.of(
                2 * n, (i, j) -> i < 2 || j < 2 ? 0 : (y.get(i, j) - unturned.get(i, j)) / 2));
    return new NodeTurn(
        half.times(cayley(y)).times(adjoint(half)).times(adjoint(cayley(unturned))),
        plain
            .inverse()
            .times(whole.plus(complex(n, (i, j) -> 0, (i, j) -> i == j ? lags[i] : 0)))
            .times(adjoint(half)));
  }

  /** The same in closed form. */
  static NodeTurn ofOneState(double theta, double kappa, double angle, double lag) {
    double t = 1 + kappa * theta * theta;
    double r = kappa * angle * angle / t;
    double alpha = kappa * theta * theta * angle * (2 + r);
    double beta = angle * (t + r);
    double gamma = theta * (1 + r) * Math.sqrt(t * (t + r));
    Complex g = new Complex(16 - beta * beta, 8 * beta).times(1 / (16 + beta * beta));
    Complex d = new Complex(1 - alpha * beta / 4 + gamma * gamma / 4, -(alpha + beta) / 2);
    Complex overD = d.conjugate().times(1 / (d.re() * d.re() + d.im() * d.im()));
    Complex[][] turn = {
      {
        new Complex(2, -beta).times(overD).minus(Complex.of(1)),
        g.conjugate().times(overD).times(-gamma)
      },
      {g.times(overD).times(gamma), new Complex(2, -alpha).times(overD).minus(Complex.of(1))}
    };
    double tangent = theta * t / 2;
    double cos = (1 - tangent * tangent) / (1 + tangent * tangent);
    double sin = 2 * tangent / (1 + tangent * tangent);
    Complex[][] step = new Complex[2][];
    Arrays.setAll(
        step,
        i ->
            new Complex[] {
              turn[i][0].times(cos).minus(turn[i][1].times(sin)),
              turn[i][0].times(sin).plus(turn[i][1].times(cos))
            });
    Complex[][] reading = {
      {Complex.of(1), Complex.of(0)},
      {
        new Complex(0, -kappa * theta * angle / t),
        new Complex(Math.sqrt(t + r), lag).times(g.conjugate()).times(1 / Math.sqrt(t))
      }
    };
    return new NodeTurn(complex(step), complex(reading));
  }

  /** The real part of an entry of such a matrix, less that of the identity. */
  public static double realChange(Matrix map, int row, int column) {
    return map.get(2 * row, 2 * column) - (row == column ? 1 : 0);
  }

  public static double imaginary(Matrix map, int row, int column) {
    return map.get(2 * row + 1, 2 * column);
  }

  /** The step of the states where E is held at zero, as it is along a conducting wall. */
  public static Matrix withoutField(LinearSystem medium, double dt, LocalStep local) {
    Matrix a = Matrix.of(medium.size() - 1, (i, j) -> dt * medium.rates().get(i + 1, j + 1));
    return Matrix.identity(a.size()).plus(a.times(local.mean(a)));
  }

  private static Matrix complex(Complex[][] entries) {
    return complex(entries.length, (i, j) -> entries[i][j].re(), (i, j) -> entries[i][j].im());
  }

  private static Matrix complex(int size, Matrix.Entries re, Matrix.Entries im) {
    return Matrix.of(
        2 * size,
        (i, j) -> i % 2 == j % 2 ? re.at(i / 2, j / 2) : (i % 2 - j % 2) * im.at(i / 2, j / 2));
  }

  private static Matrix adjoint(Matrix m) {
    return Matrix.of(m.size(), (i, j) -> m.get(j, i));
  }

  private static Matrix cayley(Matrix m) {
    Matrix one = Matrix.identity(m.size());
    return one.plus(m.times(-0.5)).inverse().times(one.plus(m.times(0.5)));
  }
}
