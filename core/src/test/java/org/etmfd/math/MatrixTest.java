package org.etmfd.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class MatrixTest {
  private static Matrix random(Random random, int size, double scale) {
    return Matrix.of(size, (i, j) -> scale * random.nextGaussian());
  }

  private static double distance(Matrix a, Matrix b) {
    return a.plus(b.times(-1)).norm();
  }

  /** Returns D A D⁻¹, which is what a change of units does to the states. */
  private static Matrix inUnits(Matrix a, double unit) {
    return Matrix.of(a.size(), (i, j) -> a.get(i, j) * Math.pow(unit, i - j));
  }

  @Test
  void theExponentialAgreesWithHipparchusInAnyUnits() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      Matrix a = random(random, 1 + trial % 6, Math.pow(10, random.nextDouble(-6, 0.5)));
      Matrix expected =
          Matrix.of(
              MatrixUtils.matrixExponential(MatrixUtils.createRealMatrix(a.rows())).getData());
      assertThat(distance(a.exp(), expected)).isLessThan(1e-12 * expected.norm());
      assertThat(distance(inUnits(inUnits(a, 1e16).exp(), 1e-16), expected))
          .isLessThan(1e-12 * expected.norm());
    }
  }

  @Test
  void aPlasmaInSiRotates() {
    double omega = 1.4e16;
    double dt = 5e-17;
    Matrix step = Matrix.of(new double[][] {{0, -1}, {omega * omega, 0}}).times(dt).exp();
    assertThat(step.get(0, 0)).isCloseTo(Math.cos(omega * dt), within(1e-15));
    assertThat(step.get(0, 1) * omega).isCloseTo(-Math.sin(omega * dt), within(1e-15));
    assertThat(step.get(1, 0) / omega).isCloseTo(Math.sin(omega * dt), within(1e-15));
  }

  @Test
  void aSlowRateSurvivesBesideAStiffOne() {
    Matrix step = Matrix.of(new double[][] {{-1e-3, 0}, {1e12, -1e12}}).exp();
    assertThat(step.get(0, 0)).isCloseTo(Math.exp(-1e-3), within(1e-15));
    assertThat(step.get(1, 0)).isCloseTo(Math.exp(-1e-3), within(1e-14));
    assertThat(step.get(1, 1)).isCloseTo(0, within(1e-15));
  }

  @Test
  void defectiveAndZeroMatricesHaveTheirExponentials() {
    Matrix jordan = Matrix.of(new double[][] {{-2, 1e20}, {0, -2}}).exp();
    assertThat(jordan.get(0, 0)).isCloseTo(Math.exp(-2), within(1e-15));
    assertThat(jordan.get(0, 1)).isCloseTo(1e20 * Math.exp(-2), withinPercentage(1e-12));
    assertThat(Matrix.identity(3).times(0).exp()).isEqualTo(Matrix.identity(3));
  }

  @Test
  void inverseAndEigenvaluesHoldInAnyUnits() {
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      Matrix a = random(random, 1 + trial % 6, 1);
      Matrix scaled = inUnits(a, 1e16).times(1e15);
      Matrix inverse = inUnits(scaled.inverse(), 1e-16).times(1e15);
      assertThat(distance(inverse.times(a), Matrix.identity(a.size())))
          .isLessThan(1e-13 * a.norm() * inverse.norm());

      // The sums of the eigenvalues' powers are the traces of the matrix's powers.
      List<Complex> roots = scaled.eigenvalues().stream().map(z -> z.times(1e-15)).toList();
      Matrix power = a;
      for (int p = 1; p <= a.size(); p++, power = power.times(a)) {
        Complex rest = Complex.of(0);
        for (int i = 0; i < a.size(); i++) {
          rest = rest.plus(roots.get(i).log().times(p).exp()).minus(Complex.of(power.get(i, i)));
        }
        assertThat(rest.abs()).isLessThan(1e-12 * Math.pow(a.norm(), p));
      }
      assertThat(scaled.spectralRadius() * 1e-15)
          .isCloseTo(
              roots.stream().mapToDouble(Complex::abs).max().orElseThrow(), withinPercentage(1e-6));
    }
  }

  @Test
  void theSpectralRadiusOfADefectiveMatrixIsItsEigenvalue() {
    assertThat(Matrix.of(new double[][] {{-1, 4}, {0, -1}}).spectralRadius())
        .isCloseTo(1, within(1e-8));
    assertThat(Matrix.of(new double[][] {{0, 1}, {0, 0}}).spectralRadius()).isZero();
  }

  @Test
  void aMatrixIsSquare() {
    assertThatThrownBy(() -> Matrix.of(new double[] {1, 2})).hasMessageContaining("square");
  }

  @Test
  void aLargeProductHasTheBitsOfThePlainSum() {
    Random random = new Random(1);
    Matrix a = Matrix.of(21, (i, j) -> random.nextInt(3) == 0 ? 0 : random.nextGaussian());
    Matrix b = Matrix.of(21, (i, j) -> random.nextGaussian());
    assertThat(a.times(b)).isEqualTo(Matrix.of(21, (i, j) -> a.times(b.column(j))[i]));
  }

  @Test
  void aBoundOnTheRadiusIsJudgedAsTheRadiusItselfIs() {
    Random random = new Random(2);
    for (int size = 1; size < 24; size++) {
      Matrix m = Matrix.of(size, (i, j) -> random.nextGaussian());
      double radius = m.spectralRadius();
      for (double gap : new double[] {0.5, 1e-3, 1e-7, 1e-10}) {
        assertThat(m.spectralRadiusAtMost(radius * (1 + gap))).isTrue();
        assertThat(m.spectralRadiusAtMost(radius * (1 - gap))).isFalse();
      }
    }
  }
}
