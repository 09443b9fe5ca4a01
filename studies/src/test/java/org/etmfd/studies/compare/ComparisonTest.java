package org.etmfd.studies.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.etmfd.grid.Field.Kind.ELECTRIC;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.initial.InitialCondition;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.studies.Cases;
import org.etmfd.studies.Scheme;
import org.etmfd.time.StaggeredIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  private static final String PULSE =
      """
      units: natural
      domain: {size: [4, 0.25], cells: [128, 8], boundary: {x: {type: pml, cells: 16}, y: periodic}}
      time: {end: 5}
      sources:
        - type: current
          component: ey
          profile: exp(-(x - 2)^2 / 0.09)
          waveform: {type: gaussian, frequency: 0.7, bandwidth: 1.5}
      """;

  private static Comparison comparison(Case theCase, String schemes, Integer... cells) {
    return Comparison.of(theCase, Cases.schemes(schemes), List.of(cells)).withFairTiming(false);
  }

  @Test
  void givesTheErrorsOfPlainRunsAndPutsOrdersOnTheFinerRows() {
    ComparisonResult result = comparison(Cases.cavity(), "yee+etd,mfd+etd", 32, 16).run();
    assertThat(result.finerRun()).isEmpty();
    assertThat(result.rows()).extracting(Row::cells).containsExactly(16, 32, 16, 32);
    assertThat(result.rows().get(2).orders()).isEmpty();
    assertThat(result.rows().get(1).order(ELECTRIC)).isCloseTo(2, within(0.1));
    assertThat(result.rows().get(3).orders().values()).hasSize(3).allMatch(order -> order > 3.9);
    try (Simulation run =
        Plan.of(Cases.cavity("space=mfd")).start(RunOptions.defaults(), new MemoryOutput())) {
      run.run();
      assertThat(result.rows().get(3).errors()).isEqualTo(run.errors());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vacuum",
        "{type: dielectric, eps: 2}",
        "{type: conductor, conductivity: 1}",
        "{type: cold-plasma, omega_p: 1, collision_rate: 2}",
        "{type: cold-plasma, omega_p: 1, collision_rate: 10}",
        "{type: drude, eps_inf: 3, omega_p: 5, gamma: 0.1}",
        "{type: debye, delta_eps: 2, tau: 0.5}",
        "{type: lorentz, delta_eps: 2, omega_0: 3, gamma: 0.2}",
        "{type: multipole, poles: [{type: drude, omega_p: 2, gamma: 1}, {type: debye, delta_eps: 1, tau: 2}]}"
      })
  void mfdWithEtdIsOfFourthOrderInEveryMedium(String medium) {
    Row fine =
        comparison(Cases.cavity("medium=" + medium, "domain.size=[1, 0.7]"), "mfd+etd", 24, 48)
            .run()
            .rows()
            .get(1);
    assertThat(fine.orders()).containsKeys(ELECTRIC, Field.Kind.MAGNETIC);
    assertThat(fine.orders().values())
        .allSatisfy(order -> assertThat(order).isCloseTo(4, within(0.1)));
  }

  @Test
  void scalesAGivenStepAndEndsEveryRowAtTheSameTime() {
    ComparisonResult result =
        comparison(Cases.cavity("time={dt: 0.013, end: 1}"), "mfd-symmetric+etd", 16, 32, 64).run();
    for (Row row : result.rows()) {
      Row.Effort effort = row.effort().orElseThrow();
      assertThat(effort.dt() * (double) effort.steps()).isCloseTo(1, within(1e-12));
      assertThat(effort.courant()).isBetween(0.41, 0.013 * 32);
    }
    assertThat(result.rows().get(2).order(ELECTRIC)).isGreaterThan(3.9);
  }

  @Test
  void givesEachSchemeItsOwnDefaultCourantNumberOnAllGrids() {
    List<Row> rows =
        comparison(
                Cases.cavity("time={end: 2}"),
                "yee+etd,{type: mfd, w1: 0.5, w2: 0, w3: 0.5}+etd",
                16,
                32)
            .run()
            .rows();
    double[] courants =
        rows.stream().mapToDouble(row -> row.effort().orElseThrow().courant()).toArray();
    assertThat(courants[0]).isBetween(0.68, Math.sqrt(0.5)).isCloseTo(courants[1], within(1e-12));
    assertThat(courants[2]).isBetween(0.48, 0.5).isCloseTo(courants[3], within(1e-12));
  }

  @Test
  void saysWhyAPairingCannotRunAndRunsTheRest() {
    List<Scheme> schemes =
        new ArrayList<>(Cases.schemes("{type: mfd, w1: 1, w2: 0, w3: 1}+etd,yee+etd"));
    StaggeredIntegrator broken =
        x -> {
          throw new IllegalStateException("not written yet");
        };
    schemes.add(0, new Scheme("yee", schemes.get(1).space(), "broken", broken));
    List<Row> rows =
        Comparison.of(Cases.cavity(), schemes, List.of(16)).withFairTiming(false).run().rows();
    assertThat(rows)
        .extracting(Row::status)
        .containsExactly(Row.Status.FAILED, Row.Status.REFUSED, Row.Status.OK);
    assertThat(rows.get(0).remark()).contains("not written yet");
    assertThat(rows.get(1).remark()).contains("unstable", "the largest stable courant is 0.35");
  }

  @Test
  void comparesIn3dWhereMfdIsRefused() {
    Case box =
        Cases.cavity(
            "domain={size: [1, 0.8, 1.2], cells: [10, 10, 15]}",
            "initial.mode=[1, 1, 1]",
            "time.courant=0.4");
    List<Row> rows = comparison(box, "mfd+etd,mfd-symmetric+etd", 10, 20).run().rows();
    assertThat(rows.get(0).remark()).contains("only 2D", "mfd-symmetric");
    assertThat(rows.get(3).order(ELECTRIC)).isGreaterThan(3.9);
    assertThatThrownBy(() -> comparison(box, "mfd+etd", 10).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("only 2D");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mfd-symmetric+etd", "yee+etd"})
  void aFinerRunStatesItsOwnError(String reference) {
    Case exact = Cases.cavity("time.end=3");
    InitialCondition withoutSolution = scene -> exact.initial().fields(scene);
    ComparisonResult result =
        comparison(exact.toBuilder().initial(withoutSolution).build(), reference, 16, 32).run();
    List<Row> truth = comparison(exact, reference, 16, 64).run().rows();
    assertThat(result.finerRun().orElseThrow().cells()).isEqualTo(64);
    assertThat(result.finerRun().orElseThrow().uncertainty() / truth.get(1).error(ELECTRIC))
        .isBetween(0.7, 2.0);
    assertThat(result.rows().get(0).error(ELECTRIC))
        .isCloseTo(truth.get(0).error(ELECTRIC), withinPercentage(8));
  }

  @Test
  void keepsTheLayersThicknessOnEveryGrid() {
    Variations variations = new Variations(Cases.file(PULSE).theCase(), RunOptions.defaults());
    Scene coarse = variations.plan(Cases.scheme("yee"), 32, Timing.until(1)).theCase().scene();
    assertThat(coarse.grid().cells(Axis.Y)).isEqualTo(2);
    assertThat(coarse.interior().min().x()).isEqualTo(0.5);
  }

  @Test
  void comparesARunUntilDecayAtOneTimeWhileThePulseIsThere() {
    Case pulse =
        Cases.file(PULSE).theCase().toBuilder()
            .timing(Timing.untilDecayed(1e-3, 50).withCourant(0.5))
            .build();
    ComparisonResult result = comparison(pulse, "yee+etd,mfd-symmetric+etd", 32, 64).run();
    assertThat(result.time()).isBetween(5.5, 7.5);
    assertThat(result.rows())
        .allSatisfy(
            row ->
                assertThat(
                        row.effort().orElseThrow().dt()
                            * (double) row.effort().orElseThrow().steps())
                    .isCloseTo(result.time(), within(1e-9)));
    assertThat(result.rows().get(3).error(ELECTRIC))
        .isLessThan(result.rows().get(1).error(ELECTRIC));
    assertThat(result.problems())
        .anyMatch(problem -> problem.message().contains("all rows are compared at"));
  }

  @Test
  void aGridTooCoarseForThePulseDoesNotSetTheTimeOfARunUntilDecay() {
    Case strip =
        Cases.file(
                PULSE,
                "domain.cells=[128, 1]",
                "time.end=decayed",
                "sources[0].waveform={type: gaussian, frequency: 1.5, bandwidth: 2}",
                "sources[0].profile=exp(-(x - 2)^2 / 0.01)")
            .theCase();
    ComparisonResult result = comparison(strip, "yee+etd", 16, 64).run();
    assertThat(result.time())
        .isEqualTo(comparison(strip, "yee+etd", 64).run().time())
        .isLessThan(7);
    assertThat(result.problems()).noneMatch(problem -> problem.message().contains("rounded"));
  }

  @Test
  void warnsWhenThePulseHasLeftAndRefusesACaseWithoutFields() {
    assertThat(
            comparison(Cases.file(PULSE, "time.end=12").theCase(), "yee+etd", 32).run().problems())
        .anyMatch(problem -> problem.remedy().contains("--set time.end="));
    assertThatThrownBy(
            () -> comparison(Cases.file(PULSE, "sources=[]").theCase(), "yee+etd", 32).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nothing to compare");
  }

  @Test
  void theCellsThatACostNamesReachItsError() {
    Case box = Cases.cavity();
    List<Cost> costs =
        comparison(box, "mfd+etd", 16, 32).withTargets(List.of(0.1, 1e-4, 1e-6)).run().costs();
    assertThat(costs)
        .extracting(Cost::basis)
        .containsExactly(Cost.Basis.COARSEST, Cost.Basis.INTERPOLATED, Cost.Basis.EXTRAPOLATED);
    for (Cost cost : costs.subList(1, 3)) {
      assertThat(
              comparison(box, "mfd+etd", (int) cost.cells()).run().rows().get(0).error(ELECTRIC)
                  / cost.target())
          .isBetween(0.75, 1.03);
    }
  }

  @Test
  void extrapolatesNoCostFromARowNearTheReferencesOwnError() {
    Case given = Cases.cavity("initial={bz: cos(pi*x)*cos(2*pi*y)}");
    ComparisonResult result = comparison(given, "yee+etd", 16, 32).withTargets(List.of(1e-6)).run();
    assertThat(result.rows())
        .extracting(Row::remark)
        .containsExactly("", "near the reference's own error");
    assertThat(result.costs()).extracting(Cost::basis).containsExactly(Cost.Basis.UNKNOWN);
  }

  @Test
  void extrapolatesNoCostWithAnOrderThatAFinerRowContradicts() {
    Case slab =
        Cases.file(
                """
        domain: {size: [0.3, 0.002], cells: [150, 1], boundary: {x: {type: pml, cells: 12}, y: periodic}}
        time: {end: 1.681 ns}
        objects:
          - {shape: box, min: [0.13, -1], max: [0.17, 1], medium: {type: cold-plasma, omega_p: 8.98 GHz, collision_rate: 1e9}}
        sources:
          - {type: plane-wave, min: [0.05, 0], max: [0.05, 0.002], waveform: {type: gaussian, frequency: 11e9, bandwidth: 15e9}}
        """)
            .theCase();
    ComparisonResult result =
        comparison(slab, "mfd-symmetric+etd", 37, 75, 150).withTargets(List.of(1e-3)).run();
    assertThat(result.rows().get(1).order(ELECTRIC)).isGreaterThan(5);
    // The faces move against the grid, so these orders are erratic; only their contradiction
    // counts.
    assertThat(result.rows().get(2).order(ELECTRIC)).isBetween(1.0, 2.1);
    assertThat(result.costs()).extracting(Cost::basis).containsExactly(Cost.Basis.UNKNOWN);
  }

  @Test
  void timesNoRowBeforeEverySchemeHasWarmedUp() {
    List<String> stages = new ArrayList<>();
    List<Row> fair =
        comparison(Cases.cavity(), "yee+etd,mfd+etd", 8)
            .withFairTiming(true)
            .run(stages::add)
            .rows();
    assertThat(stages)
        .containsExactly(
            "warming up",
            "running yee+etd on 8 cells",
            "running mfd+etd on 8 cells",
            "timing the short runs again");
    assertThat(fair.get(1).errors())
        .isEqualTo(comparison(Cases.cavity(), "mfd+etd", 8).run().rows().get(0).errors());
  }
}
