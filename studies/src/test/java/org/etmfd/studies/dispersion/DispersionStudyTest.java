package org.etmfd.studies.dispersion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.devices.monitor.Monitors;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.studies.Cases;
import org.etmfd.studies.Scheme;
import org.etmfd.studies.dispersion.Sample.Sweep;
import org.etmfd.studies.internal.Series;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispersionStudyTest {
  private static final String[] SCHEMES = {
    "yee+etd", "yee+leapfrog", "mfd+leapfrog", "mfd+etd", "mfd-symmetric+etd"
  };

  private static Wave wave(Case theCase, Point k) {
    return Wave.branches(
            theCase.scene().units(), theCase.scene().background().at(Point.ZERO), k.length())
        .get(0);
  }

  private static Complex predicted(Scheme scheme, Grid grid, Wave wave, Point k, double courant) {
    Direction direction =
        new Direction(
            Math.toDegrees(Math.atan2(k.y(), k.x())),
            Math.toDegrees(Math.asin(k.z() / k.length())));
    return new GriddedScheme(scheme.space(), scheme.integrator(), wave, grid)
        .omega(wave, direction, courant);
  }

  /**
   * The expected errors, at k = (π, 2π), h = 1/32 and ν = 1/2, come from an independent NumPy
   * calculation.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      vacuum                                               | 8.6406e-4 8.6406e-4 4.1617e-6 4.1617e-6 3.6767e-6 | 2 2 4 4 4
      {type: cold-plasma, omega_p: 1, collision_rate: 1}   | 8.4752e-4 8.5730e-4 1.4148e-5 4.0742e-6 3.5985e-6 | 2 2 2 4 4
      {type: cold-plasma, omega_p: 1, collision_rate: 2}   | 8.4925e-4 8.5745e-4 1.3291e-5 4.0828e-6 3.6062e-6 | 2 2 2 4 4
      {type: cold-plasma, omega_p: 1, collision_rate: 10}  | 8.6213e-4 8.6092e-4 4.3839e-6 4.1484e-6 3.6645e-6 | 2 2 2 4 4
      {type: conductor, conductivity: 1}                   | 8.6626e-4 8.5617e-4 6.1055e-6 4.1743e-6 3.6881e-6 | 2 2 2 4 4
      {type: debye, delta_eps: 2, tau: 0.5}                | 1.0870e-3 1.0217e-3 2.7289e-4 5.3569e-6 4.7470e-6 | 2 2 2 4 4
      {type: lorentz, delta_eps: 2, omega_0: 3, gamma: 0.2}| 5.8366e-4 9.0320e-4 3.2260e-4 2.7017e-6 2.3740e-6 | 2 2 2 4 4
      """)
  void reproducesTheTableOfErrorsAndOrders(String medium, String errors, String orders) {
    Point k = Point.of(Math.PI, 2 * Math.PI);
    Wave wave = wave(Cases.cavity("medium=" + medium), k);
    for (int s = 0; s < SCHEMES.length; s++) {
      Scheme scheme = Cases.scheme(SCHEMES[s]);
      IntToDoubleFunction error =
          n ->
              predicted(scheme, Grid.of(Point.of(1, 1), n, n), wave, k, 0.5)
                      .minus(wave.omega())
                      .abs()
                  / wave.omega().abs();
      assertThat(error.applyAsDouble(32))
          .as(SCHEMES[s])
          .isCloseTo(Double.parseDouble(errors.split(" ", -1)[s]), withinPercentage(0.005));
      assertThat(Series.order(256, error.applyAsDouble(256), 512, error.applyAsDouble(512)))
          .as(SCHEMES[s])
          .isCloseTo(Double.parseDouble(orders.split(" ", -1)[s]), within(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      yee+leapfrog      | natural | [1, 0.7]      | [12, 10]   | {type: conductor, conductivity: 0.5}
      mfd+etd           | natural | [1, 0.7]      | [12, 10]   | {type: cold-plasma, omega_p: 3, collision_rate: 4}
      mfd+leapfrog      | natural | [1, 0.7]      | [12, 10]   | {type: debye, delta_eps: 0.2, tau: 0.2}
      mfd-symmetric+etd | natural | [1, 0.7, 1.2] | [8, 7, 9]  | {type: drude, eps_inf: 2, omega_p: 3, gamma: 4}
      mfd-symmetric+etd | si      | [1, 0.7]      | [12, 10]   | {type: drude, omega_p: 1e9, gamma: 1e9}
      """)
  void predictsTheFrequencyThatARunShows(
      String name, String units, String size, String cells, String medium) {
    Scheme scheme = Cases.scheme(name);
    boolean solid = size.contains("1.2");
    Case theCase =
        Cases.cavity(
                "units=" + units,
                "domain={size: " + size + ", cells: " + cells + "}",
                "medium=" + medium,
                "initial.mode=" + (solid ? "[1, 2, 1]" : "[1, 2]"),
                "time={courant: 0.4, end: " + (units.equals("si") ? "30 ns" : "9") + "}")
            .toBuilder()
            .space(scheme.space())
            .integrator(scheme.integrator())
            .monitors(List.of(Monitors.probe("p", new Point(0.3, 0.2, solid ? 0.5 : 0), Field.BZ)))
            .build();
    Plan plan = Plan.of(theCase);
    MemoryOutput output = new MemoryOutput();
    try (Simulation run = plan.start(RunOptions.defaults(), output)) {
      run.run();
    }
    // Once the other roots have died out, x(n + 1) = 2 Re z · x(n) − |z|² x(n − 1) with z =
    // exp(−iωΔt).
    double[] trace = output.column("p", "bz");
    // In 3D the start leaves a little static B, which differences remove.
    double[] x =
        IntStream.range(1, trace.length).mapToDouble(i -> trace[i] - trace[i - 1]).toArray();
    int n = x.length - 3;
    double[] c =
        Matrix.of(new double[][] {{x[n], x[n - 1]}, {x[n + 1], x[n]}})
            .inverse()
            .times(new double[] {x[n + 1], x[n + 2]});
    Complex measured =
        new Complex(Math.acos(c[0] / 2 / Math.sqrt(-c[1])), Math.log(-c[1]) / 2)
            .times(1 / plan.dt());

    Point k = new Point(1, 2 / 0.7, solid ? 1 / 1.2 : 0).times(Math.PI);
    Wave wave = wave(theCase, k);
    Complex predicted = predicted(scheme, theCase.scene().grid(), wave, k, plan.courant());
    assertThat(measured.minus(predicted).abs())
        .isLessThan(1e-5 * predicted.minus(wave.omega()).abs());
  }

  @Test
  void sweepsMatchYeesKnownDispersion() {
    Case box = Cases.cavity("medium=vacuum");
    Wave wave = Wave.ofWavenumber(Units.NATURAL, LinearSystem.VACUUM, 20);
    List<Sample> samples =
        DispersionStudy.of(box, Cases.schemes("yee+leapfrog"), wave)
            .withCourants(List.of(0.3, 0.8))
            .run()
            .samples();
    assertThat(samples)
        .extracting(Sample::sweep)
        .contains(Sweep.ANGLE, Sweep.RESOLUTION, Sweep.ASPECT, Sweep.COURANT, Sweep.WAVENUMBER);
    for (Sample s : samples) {
      double dx = s.cell().x();
      double dy = s.cell().y();
      assertThat(s.courantLimit())
          .isCloseTo(1 / Math.hypot(1 / dx, 1 / dy) / Math.min(dx, dy), within(1e-5));
      assertThat(s.omega().isPresent()).isEqualTo(s.courant() < 0.8);
      double dt = s.courant() * Math.min(dx, dy);
      Point k = s.direction().vector().times(s.wave().wavenumber());
      s.omega()
          .ifPresent(
              omega ->
                  assertThat(omega.re())
                      .isCloseTo(
                          2
                              / dt
                              * Math.asin(
                                  dt
                                      * Math.hypot(
                                          Math.sin(k.x() * dx / 2) / dx,
                                          Math.sin(k.y() * dy / 2) / dy)),
                          withinPercentage(1e-8)));
    }
    assertThat(samples.stream().filter(s -> s.sweep() == Sweep.ASPECT).map(s -> (float) s.aspect()))
        .containsExactly(0.25f, 0.5f, 1f, 2f, 4f);
  }

  @Test
  void leavesOutASchemeThatDoesNotCover3d() {
    Plan plan =
        Plan.of(
            Cases.cavity("domain={size: [1, 1, 1], cells: [8, 8, 8]}", "initial.mode=[1, 1, 1]"));
    DispersionResult result =
        DispersionStudy.of(
                plan.theCase(),
                Cases.schemes("mfd+etd,yee+etd"),
                DispersionStudy.worstWave(plan, plan.media()))
            .run();
    assertThat(result.problems())
        .singleElement()
        .asString()
        .contains("mfd+etd is left out", "only 2D");
    assertThat(result.samples()).extracting(Sample::sweep).contains(Sweep.ELEVATION);
  }

  @Test
  void aCurveBreaksWhereAnotherBranchBecomesTheFastest() {
    Plan plan =
        Plan.of(Cases.cavity("medium={type: lorentz, delta_eps: 2, omega_0: 30, gamma: 0.2}"));
    List<Sample> sweep =
        DispersionStudy.of(
                plan.theCase(),
                Cases.schemes("yee+etd"),
                DispersionStudy.worstWave(plan, plan.media()))
            .run()
            .samples()
            .stream()
            .filter(s -> s.sweep() == Sweep.WAVENUMBER)
            .toList();
    List<List<Sample>> stretches = FrequencyCurves.byBranch(sweep);
    // No wave has a frequency between ω₀ and ω₀√(1 + Δε).
    assertThat(stretches).hasSize(2);
    assertThat(stretches.get(0)).allMatch(s -> s.wave().omega().re() < 30);
    assertThat(stretches.get(1)).allMatch(s -> s.wave().omega().re() > 30 * Math.sqrt(3));
  }
}
