package org.etmfd.etd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.etmfd.math.Matrix;
import org.etmfd.time.Propagator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EtdTest {
  @Test
  void anUnderdampedPlasmaHasThePapersClosedForms() {
    double alpha = -0.5;
    double beta = Math.sqrt(3) / 2;
    double dt = 0.7;
    double decay = Math.exp(alpha * dt);
    double cos = Math.cos(beta * dt);
    double sin = Math.sin(beta * dt);
    Propagator step = new Etd().propagator(Matrix.of(new double[][] {{0, -1}, {1, -1}}).times(dt));
    assertThat(step.matrix().column(0))
        .containsExactly(
            new double[] {decay * (cos - alpha * sin / beta), decay * sin / beta}, within(1e-15));
    assertThat(step.matrix().column(1))
        .containsExactly(
            new double[] {-decay * sin / beta, decay * (cos + alpha * sin / beta)}, within(1e-15));
    double alpha3 =
        (decay * (2 * alpha * beta * cos + (beta * beta - alpha * alpha) * sin) - 2 * alpha * beta)
            / beta;
    double beta3 = (beta + decay * (alpha * sin - beta * cos)) / beta;
    assertThat(step.drive()).containsExactly(new double[] {alpha3 / dt, beta3 / dt}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e-9, 0.3, 40, 1e9})
  void aConductorKeepsAllDigitsHoweverWeakOrStiff(double x) {
    Propagator step = new Etd().propagator(Matrix.of(new double[] {-x}));
    assertThat(step.matrix().get(0, 0)).isCloseTo(Math.exp(-x), within(1e-15));
    assertThat(step.drive()[0]).isCloseTo(-Math.expm1(-x) / x, withinPercentage(1e-12));
  }

  @Test
  void aParabolicSourceIsIntegratedExactly() {
    double[][] weights = new Etd().sourceWeights(Matrix.of(new double[] {-1}));
    // The integrals of exp(s − 1) times 1, s and s², from 0 to 1.
    assertThat(weights[0][0] + weights[1][0] + weights[2][0])
        .isCloseTo(1 - 1 / Math.E, within(1e-15));
    assertThat(weights[1][0] / 2 + weights[2][0]).isCloseTo(1 / Math.E, within(1e-15));
    assertThat(weights[1][0] / 4 + weights[2][0]).isCloseTo(1 - 2 / Math.E, within(1e-15));
  }
}
