package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.etmfd.validation.devices.Example.figure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pulses at a fixed k, on a slab and on a grating. */
class PeriodicStructuresTest {
  private static final double TAU = 2 * Math.PI;

  /** The reflectance and the transmittance of the example's slab. */
  private static double[] slab(double frequency, boolean te) {
    double omega = TAU * frequency;
    Complex eps = Complex.of(1).minus(Complex.of(25).over(new Complex(omega * omega, 0.3 * omega)));
    Complex inside = eps.times(omega * omega).minus(Complex.of(4)).sqrt();
    Complex ratio = (te ? inside.over(eps) : inside).times(1 / Math.sqrt(omega * omega - 4));
    Complex face = Complex.of(1).minus(ratio).over(Complex.of(1).plus(ratio));
    Complex pass = Complex.I.times(inside).times(0.6).exp();
    Complex echoes = Complex.of(1).minus(face.times(face).times(pass).times(pass));
    return new double[] {
      Math.pow(face.times(Complex.of(1).minus(pass.times(pass))).over(echoes).abs(), 2),
      Math.pow(Complex.of(1).minus(face.times(face)).times(pass).over(echoes).abs(), 2)
    };
  }

  @ParameterizedTest
  @CsvSource({"te, 0", "tm, 0", "te, 0.37", "tm, 0.37"})
  void aSlantedPulseMatchesTheTransferMatrix(String polarization, double offset) {
    double[] errors =
        IntStream.of(200, 400)
            .mapToDouble(
                cells -> {
                  Example run =
                      Example.run(
                              "slanted-slab",
                              "domain.polarization=" + polarization,
                              "domain.cells=[" + cells + ", 10]",
                              "domain.size=[8, " + 100.0 / cells + "]",
                              "parameters.face=" + (3.8 + offset * 8 / cells))
                          .quiet();
                  assertThat(
                          run.worst(
                              "reflected", "frequency", "angle", f -> Math.asin(2 / (TAU * f))))
                      .isLessThan(1e-9);
                  return Math.max(
                      run.worst(
                          "reflected",
                          "frequency",
                          "normalized",
                          f -> slab(f, polarization.equals("te"))[0]),
                      run.worst(
                          "transmitted",
                          "frequency",
                          "normalized",
                          f -> slab(f, polarization.equals("te"))[1]));
                })
            .toArray();

    assertThat(figure("a slanted pulse, " + polarization, errors[1])).isLessThan(2e-3);
    assertThat(figure("its order", Example.order(errors[0], errors[1]))).isGreaterThan(1.9);
  }

  /**
   * The efficiencies of the example's grating by coupled waves, reflected and then transmitted, for
   * the orders from −12 to 12. Ez of each order and its slope are carried through the bars by a
   * matrix exponential.
   */
  private static double[] coupledWaves(double frequency) {
    int n = 25;
    double k = TAU * frequency;
    IntToDoubleFunction along = m -> 1 + TAU * (m - n / 2) / 1.5;
    IntToDoubleFunction eps =
        m -> m == 0 ? 1 + 1.25 * 0.4 : 1.25 * Math.sin(Math.PI * m * 0.4) / (Math.PI * m);
    Matrix back =
        Matrix.of(
                2 * n,
                (i, j) ->
                    i < n
                        ? (j == i + n ? 1 : 0)
                        : j >= n
                            ? 0
                            : (i - n == j ? Math.pow(along.applyAsDouble(j), 2) : 0)
                                - k * k * eps.applyAsDouble(i - n - j))
            .times(-0.3)
            .exp();
    Complex[] across =
        IntStream.range(0, n)
            .mapToObj(m -> Complex.of(k * k - Math.pow(along.applyAsDouble(m), 2)).sqrt())
            .toArray(Complex[]::new);
    // What arrives at the front, and what leaves it, for a unit wave in each order behind.
    Complex[][][] front = new Complex[2][n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        Complex slope = Complex.I.times(across[j]);
        Complex value = slope.times(back.get(i, n + j)).plus(Complex.of(back.get(i, j)));
        Complex forward =
            slope
                .times(back.get(n + i, n + j))
                .plus(Complex.of(back.get(n + i, j)))
                .over(Complex.I.times(across[i]));
        front[0][i][j] = value.plus(forward).times(0.5);
        front[1][i][j] = value.minus(forward).times(0.5);
      }
    }
    Matrix[] real =
        Arrays.stream(front)
            .map(
                m ->
                    Matrix.of(
                        2 * n,
                        (i, j) ->
                            i / n == j / n
                                ? m[i % n][j % n].re()
                                : (i / n - j / n) * m[i % n][j % n].im()))
            .toArray(Matrix[]::new);
    Matrix through = real[0].inverse();
    double[][] waves = {real[1].times(through).column(n / 2), through.column(n / 2)};
    return IntStream.range(0, 2 * n)
        .mapToDouble(
            m ->
                Math.pow(Math.hypot(waves[m / n][m % n], waves[m / n][n + m % n]), 2)
                    * across[m % n].re()
                    / across[n / 2].re())
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"tm", "te"})
  void aLosslessGratingSharesAllPowerAmongItsOrders(String polarization) {
    Example run = Example.run("grating", "domain.polarization=" + polarization).quiet();

    for (double frequency :
        Arrays.stream(run.column("reflected", "frequency")).distinct().toArray()) {
      double[] exact = coupledWaves(frequency);
      double sum = 0;
      double worst = 0;
      for (int side = 0; side < 2; side++) {
        String table = side == 0 ? "reflected" : "transmitted";
        double[] efficiencies = run.column(table, "efficiency");
        for (int row = 0; row < efficiencies.length; row++) {
          if (run.column(table, "frequency")[row] == frequency) {
            int order = (int) run.column(table, "order")[row];
            assertThat(TAU * frequency * Math.sin(run.column(table, "angle")[row]))
                .isCloseTo(1 + TAU * order / 1.5, within(1e-9));
            sum += efficiencies[row];
            worst = Math.max(worst, Math.abs(efficiencies[row] - exact[25 * side + 12 + order]));
          }
        }
      }
      assertThat(figure("efficiencies less 1, " + polarization, Math.abs(sum - 1)))
          .isLessThan(2e-3);
      if (polarization.equals("tm")) {
        assertThat(figure("beside coupled waves", worst)).isLessThan(2e-3);
      }
    }
  }

  @Test
  void frequenciesBeyondGrazingGetAWarning() {
    assertThat(
            Plan.of(Example.read("slanted-slab", "domain.bloch=[0, 5]").theCase())
                .problems()
                .toString())
        .contains("grazing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      monitors[0].scattered=false     | set scattered: true
      sources[0].angle=13             | as in 30 deg
      sources[0].waveform.bandwidth=4 | rings on however long
      """)
  void slipsGetAWarning(String slip, String words) {
    assertThat(Example.run("grating", "domain.cells=[96, 18]", slip).warnings()).contains(words);
  }

  @Test
  void ordersNeedTheWholePeriod() {
    assertThatThrownBy(() -> Plan.of(Example.read("grating", "monitors[1].max=[5.5, 1]").theCase()))
        .hasMessageContaining("span the period");
  }
}
