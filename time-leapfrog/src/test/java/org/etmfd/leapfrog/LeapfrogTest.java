package org.etmfd.leapfrog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.etmfd.math.Matrix;
import org.etmfd.time.Propagator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeapfrogTest {
  @Test
  void aConductorGetsTheTimeAveragedUpdate() {
    Propagator step = new Leapfrog().propagator(Matrix.of(new double[] {-0.6}));
    assertThat(step.matrix().get(0, 0)).isCloseTo(0.7 / 1.3, within(1e-15));
    assertThat(step.drive()[0]).isCloseTo(1 / 1.3, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e16})
  void aLosslessPlasmaTurnsByTwiceTheArctangentInAnyUnits(double omega) {
    Matrix p =
        new Leapfrog()
            .propagator(Matrix.of(new double[][] {{0, -1}, {omega * omega, 0}}).times(5 / omega))
            .matrix();
    double angle = 2 * Math.atan(2.5);
    assertThat(p.get(0, 0)).isCloseTo(Math.cos(angle), within(1e-15));
    assertThat(p.get(1, 0) / omega).isCloseTo(Math.sin(angle), within(1e-15));
  }
}
