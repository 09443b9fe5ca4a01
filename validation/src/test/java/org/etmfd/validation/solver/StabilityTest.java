package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.etmfd.devices.monitor.Cadence;
import org.etmfd.devices.monitor.Monitors;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.RunException;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Dispersion;
import org.etmfd.solver.Plan;
import org.etmfd.solver.Simulation;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StabilityTest {
  private static final String BOX =
      """
      domain: {size: [1, 1], cells: [24, 24]}
      time: {end: 1}
      initial: {bz: sin(977*x*y + 313*x*x)}
      """;

  @ParameterizedTest
  @CsvSource({"yee", "mfd", "mfd-symmetric"})
  void aLosslessPlasmaHasTheLimitOfTheClosedForm(String space) {
    double courant =
        Plan.of(Cases.of(BOX, "space=" + space, "medium={type: cold-plasma, omega_p: 70}"))
            .courantLimit();
    double r = 2 * courant * courant;
    double half = 70 * courant / 24 / 2;
    double symbol =
        switch (space) {
          case "yee" -> r;
          case "mfd" -> r * (4 - r) / 3;
          default -> r * (7 - r) * (7 - r) / 36;
        };
    assertThat(symbol).isCloseTo(half / Math.tan(half), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"yee, leapfrog", "mfd, leapfrog", "mfd-symmetric, leapfrog"})
  void leapfrogKeepsYeesLimitOnOblongCells(String space, String integrator) {
    Plan plan =
        Plan.of(
            Cases.of(
                BOX,
                "space=" + space,
                "time.integrator=" + integrator,
                "domain.size=[1, 2]",
                "medium={type: cold-plasma, omega_p: 700, eps_inf: 4}"));
    assertThat(plan.courantLimit()).isCloseTo(2 / Math.sqrt(1.25), within(1e-5));
  }

  /** A weak pole barely couples, so it is unstable only in a narrow range of steps. */
  @Test
  void aWeakFastPoleIsNotMissed() {
    Plan plan =
        Plan.of(Cases.of(BOX, "medium={type: lorentz, delta_eps: 1e-4, omega_0: 400, gamma: 0}"));
    assertThat(plan.courantLimit() / 24 * 400).isBetween(3.0, Math.PI);
    assertThat(plan.problems())
        .anyMatch(problem -> problem.message().contains("a medium rather than the grid"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mfd-symmetric | etd | {type: lorentz, delta_eps: 1, omega_0: 60, gamma: 0}",
        "{type: mfd, w1: 0.4, w2: 0.1, w3: 0.3} | etd | vacuum",
        "{type: mfd, w1: 0.05, w2: 0, w3: 0.05} | leapfrog | vacuum",
        "mfd-symmetric | test-rk4 | vacuum"
      })
  void theLimitIsSharp(String space, String integrator, String medium) {
    Case theCase =
        Cases.of(BOX, "space=" + space, "time.integrator=" + integrator, "medium=" + medium);
    Plan plan = Plan.of(theCase);
    double limit = plan.dt() * plan.courantLimit() / plan.courant();
    assertThat(plan.courant()).isLessThan(plan.courantLimit());
    assertThat(run(theCase, 0.995 * limit, 1000)).isEmpty();
    assertThatThrownBy(
            () ->
                Plan.of(
                    theCase.toBuilder()
                        .timing(Timing.until(1).withCourant(1.001 * plan.courantLimit()))
                        .build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("time.courant")
        .hasMessageContaining("largest stable courant is " + Numbers.atMost(plan.courantLimit()));
    Dispersion dispersion =
        Dispersion.of(
            theCase.space(),
            theCase.integrator(),
            plan.media().get(0),
            Units.NATURAL,
            theCase.scene().grid());
    double growth =
        IntStream.range(0, 169)
            .mapToObj(n -> Point.of(n % 13, Math.floorDiv(n, 13)).times(2 * Math.PI))
            .flatMap(k -> dispersion.frequencies(1.01 * limit, k).stream())
            .mapToDouble(Complex::im)
            .max()
            .orElseThrow();
    assertThat(growth * limit).isGreaterThan(1e-3);
  }

  /**
   * The medium is stable at three times the step, but five times less accurate than Yee's scheme
   * there.
   */
  @Test
  void aStiffMediumDoesNotRaiseTheDefaultStep() {
    Plan plan = Plan.of(Cases.of(BOX, "medium={type: debye, delta_eps: 1, tau: 1e-4}"));
    assertThat(plan.courantLimit()).isGreaterThan(2);
    assertThat(plan.defaultCourant()).isCloseTo(0.99 / Math.sqrt(2), within(1e-5));
    assertThat(plan.courant()).isBetween(0.68, plan.defaultCourant());
  }

  @Test
  void weightsThatGrowAtEveryStepAreRefused() {
    assertThatThrownBy(() -> Plan.of(Cases.of(BOX, "space={type: mfd, w1: -0.3, w2: 0, w3: 0.25}")))
        .hasMessageContaining("grow at every time step");
  }

  @Test
  void thePapersSchemeGrowsInARoughPlasmaAndIsStopped() {
    Case rough = roughPlasma("space=mfd");
    assertThat(Plan.of(rough).problems())
        .anyMatch(
            problem ->
                problem.severity() == Problem.Severity.WARNING
                    && problem.remedy().contains("mfd-symmetric"));
    MemoryOutput output = new MemoryOutput();
    Case probed =
        rough.toBuilder()
            .monitors(List.of(Monitors.probe("p", Point.of(0.4, 0.4), Field.EX)))
            .build();
    assertThatThrownBy(() -> Cases.after(probed, Cases.SCALAR, output, Simulation::step))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("have grown");
    assertThat(output.column("p", "ex").length).isBetween(240, 50_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"te", "tm"})
  void aRoughLosslessPlasmaDoesNotGrow(String polarization) {
    assertNoGrowth(
        roughPlasma(
            "domain.polarization=" + polarization,
            "initial={" + (polarization.equals("te") ? "bz" : "ez") + ": sin(977*x*y)}"));
  }

  @Test
  void losslessMetalBesideGlassDoesNotGrow() {
    assertNoGrowth(
        Cases.of(
            BOX
                + """
        objects:
          - {shape: circle, center: [0.62, 0.55], radius: 0.3, medium: {type: dielectric, eps: 12}}
          - {shape: box, min: [-1, -1], max: [2, 0.21], medium: {type: dielectric, index: 1.5}}
          - {shape: circle, center: [0.33, 0.35], radius: 0.19, medium: {type: drude, omega_p: 30, gamma: 0, eps_inf: 3}}
          - {shape: polygon, vertices: [[0.1, 0.7], [0.3, 0.75], [0.15, 0.9]], medium: pec}
        """));
  }

  @Test
  void aVeryHighContrastKeepsTheTensorPositive() {
    assertThat(
            run(
                Cases.of(
                    BOX
                        + "objects: [{shape: circle, center: [0.52, 0.47], radius: 0.3, medium: {type: dielectric, eps: 1e4}}]"),
                0.7 / 24,
                20_000))
        .isEmpty();
  }

  private static Case roughPlasma(String... overrides) {
    return Cases.of(
        BOX.replace("end: 1", "end: 200000/48, courant: 0.5")
            + "medium: {type: cold-plasma, omega_p: 20 + 20*sin(7919*x + 10007*x*y + 3571*y)}",
        overrides);
  }

  private static List<Problem> run(Case theCase, double dt, int steps) {
    return Cases.after(
        theCase.toBuilder().timing(Timing.until(steps * dt).withDt(dt)).build(),
        Cases.SCALAR,
        new MemoryOutput(),
        Simulation::problems);
  }

  /** Compares the mean energy over the last tenth of 200,000 steps with that over the second. */
  private static void assertNoGrowth(Case theCase) {
    double dt = Plan.of(theCase.toBuilder().timing(Timing.until(1000)).build()).dt();
    Case longRun =
        theCase.toBuilder()
            .timing(Timing.until(200_000 * dt).withDt(dt))
            .monitors(List.of(Monitors.energy("energy", Cadence.everySteps(211))))
            .build();
    MemoryOutput output = new MemoryOutput();
    assertThat(Cases.after(longRun, Cases.VECTOR, output, Simulation::step)).isEqualTo(200_000);
    double[] total = output.column("energy", "total");
    int tenth = total.length / 10;
    double early = Arrays.stream(total, tenth, 2 * tenth).sum();
    double late = Arrays.stream(total, 9 * tenth, 10 * tenth).sum();
    System.out.printf(
        Locale.ROOT,
        "long run %s with %d objects: the energy changes by %+.2f %%%n",
        theCase.scene().grid().polarization(),
        theCase.scene().objects().size(),
        100 * (late / early - 1));
    assertThat(late).isCloseTo(early, withinPercentage(3));
  }
}
