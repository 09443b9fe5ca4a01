package org.etmfd.studies.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Dispersion;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.space.Curls;
import org.etmfd.space.SpatialScheme;
import org.etmfd.studies.Cases;
import org.etmfd.studies.Scheme;
import org.etmfd.studies.internal.Series;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperTest {
  /** L² errors and then fits, from an independent calculation whose last two rows had 40 digits. */
  private static final double[][] EXPECTED = {
    {1.0852e-2, 4.7748e-5, 2.9618e-2, 1.2893e-4, 7.6053e-4, 3.3661e-6, 7.5918e-4, 3.3143e-6},
    {2.7025e-3, 2.9972e-6, 7.4381e-3, 8.0925e-6, 1.9102e-4, 2.1171e-7, 1.9076e-4, 2.0854e-7},
    {6.7561e-4, 1.8771e-7, 1.8634e-3, 5.0681e-7, 4.7879e-5, 1.3272e-8, 4.7825e-5, 1.3076e-8},
    {1.6898e-4, 1.1744e-8, 4.6630e-4, 3.1707e-8, 1.1986e-5, 8.3074e-10, 1.1974e-5, 8.1856e-10},
    {4.2262e-5, 7.3435e-10, 1.1663e-4, 1.9826e-9, 2.9987e-6, 5.1959e-11, 2.9958e-6, 5.1200e-11}
  };

  @Test
  void experiment2MatchesThePrintedAndTheIndependentTables() {
    List<ErrorTable> tables = ErrorTable.compute(Paper.CELLS, stage -> {});
    for (int row = 0; row < EXPECTED.length; row++) {
      for (int column = 0; column < 8; column++) {
        ErrorTable table = tables.get(column / 4);
        assertThat(table.value(row, column % 4))
            .as("row %d, column %d", row, column)
            .isCloseTo(EXPECTED[row][column], withinPercentage(row == 4 ? 5 : column < 4 ? 1 : 3));
        if (column % 4 < 2) {
          assertThat(table.deviation(row, column % 4)).isCloseTo(0, within(0.03));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yee", "mfd", "{type: mfd, w1: 0.3, w2: 0.02, w3: 0.27}"})
  void theHybridUpdateAndTheProductionStepperAgreeFromTheSameStart(String space) {
    Case given =
        Cases.cavity(
            "space=" + space,
            "domain={size: [1, 0.7], cells: [13, 17]}",
            "time={dt: 0.02, end: 6}",
            "initial={ex: exp(x)*y*(0.7 - y), ey: x*(1 - x)*cos(9*y), bz: sin(7*x*y), jx: y*(0.7 - y)*x}");
    // Without averages and correction, a read-out gives the stepped variables themselves.
    SpatialScheme raw =
        (grid, lightStep) -> {
          Curls curls = given.space().curls(grid, lightStep);
          return Curls.of(curls.faraday(), curls.ampere());
        };
    Grid grid = given.scene().grid();
    Weights weights =
        switch (space) {
          case "yee" -> Weights.YEE;
          case "mfd" ->
              Weights.adapted(
                  0.02 / grid.spacing(Axis.X), grid.spacing(Axis.Y) / grid.spacing(Axis.X));
          default -> new Weights(0.3, 0.02, 0.27);
        };
    try (Simulation run =
        Plan.of(given.toBuilder().space(raw).build())
            .start(RunOptions.defaults(), new MemoryOutput())) {
      Function<Field.Kind, double[]> read =
          kind -> HybridUpdate.edges(field -> run.read(field, grid.samples(field)), kind);
      double[] e0 = read.apply(Field.Kind.ELECTRIC);
      double[] j0 = read.apply(Field.Kind.CURRENT);
      run.advance(1);
      HybridUpdate hybrid =
          new HybridUpdate(grid, 0.02, weights, e0, read.apply(Field.Kind.ELECTRIC), j0);
      while (!run.done()) {
        run.advance(1);
        hybrid.step();
      }
      assertThat(Arrays.stream(hybrid.electric()).max().orElseThrow()).isGreaterThan(0.05);
      assertThat(hybrid.electric()).containsExactly(read.apply(Field.Kind.ELECTRIC), within(1e-11));
      assertThat(hybrid.current()).containsExactly(read.apply(Field.Kind.CURRENT), within(1e-11));
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 1, 2", "true, 1, 4", "true, 4, 4", "true, 0.25, 4"})
  void theDeterminantMeasureFollowsTheSolversOwnErrorOfFrequency(
      boolean adapted, double gamma, int order) {
    double nu = Math.min(gamma, 1) / 2;
    double dx = 0.04 / Math.max(gamma, 1);
    Anisotropy.Setting setting = new Anisotropy.Setting("", "", adapted, dx, gamma, nu);
    Scheme scheme = Cases.scheme(adapted ? "mfd+etd" : "yee+etd");
    Dispersion solver =
        Dispersion.of(
            scheme.space(),
            scheme.integrator(),
            Plasma.MEDIUM,
            Units.NATURAL,
            Grid.of(Point.of(dx, gamma * dx), 1, 1));
    Complex omega = Plasma.omega(4);
    Complex s = Complex.I.times(omega).times(-1);
    // The determinant tends to s (s³ + s² + 17 s + 16), so the measure is the cubic's slope times
    // the error.
    double slope = s.times(s).times(3).plus(s.times(2)).plus(Complex.of(17)).abs();
    for (double degrees : new double[] {0, 30, 70}) {
      Point k =
          Point.of(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees))).times(4);
      assertThat(setting.measure(degrees))
          .isCloseTo(
              slope * solver.frequencies(nu * dx, k).get(0).minus(omega).abs(),
              withinPercentage(1));
      assertThat(
              Series.order(
                  1,
                  new Anisotropy.Setting("", "", adapted, 2 * dx, gamma, nu).measure(degrees),
                  2,
                  setting.measure(degrees)))
          .isCloseTo(order, within(0.05));
    }
  }

  @Test
  void inAConductorNoW2BringsLeapfrogToFourthOrder() {
    Appendix appendix = new Appendix(Cases.CATALOG);
    List<Appendix.Choice> choices = appendix.choices();
    assertThat(choices.get(0).order(5)).isCloseTo(2, within(0.05));
    assertThat(choices.get(1).order(5)).isCloseTo(2, within(0.05));
    assertThat(choices.get(2).order(5)).isCloseTo(4, within(0.05));
    for (double shift : new double[] {-1e-2, -1e-5, 1e-5, 1e-2}) {
      assertThat(appendix.error("leapfrog", choices.get(1).w2() + shift, 512).abs())
          .isGreaterThan(choices.get(1).errors().get(5));
    }
    assertThat(appendix.best("etd")).isCloseTo(-1.0 / 48, within(1e-5));
  }
}
