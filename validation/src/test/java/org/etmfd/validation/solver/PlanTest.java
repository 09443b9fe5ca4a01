package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.etmfd.diagnostics.InputException;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plan refuses, and what it warns of. */
class PlanTest {
  private static final String BOX =
      """
      domain: {size: [4, 4], cells: [40, 40], boundary: {type: pml, cells: 8}}
      time: {end: 1}
      sources: [{type: current, component: ey, at: [2, 2], waveform: {type: gaussian, frequency: 0.5, bandwidth: 1}}]
      """;

  @Test
  void aSoundCaseHasNoProblems() {
    Plan plan = Plan.of(Cases.of(BOX, "time.courant=0.3"));
    assertThat(plan.problems()).isEmpty();
    assertThat(plan.steps()).isEqualTo(34);
    assertThat(plan.dt()).isEqualTo(1.0 / 34);
    assertThat(Plan.of(Cases.of(BOX, "time.courant=0.5")).steps()).isEqualTo(20);
    assertThat(Plan.of(Cases.of(BOX, "time.dt=0.03")))
        .extracting(Plan::dt, Plan::steps)
        .containsExactly(0.03, 34L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      domain.cells=[2e6, 2e6]                        | domain.cells     | of memory
      domain.cells=[2000000000, 2000000000]          | domain.cells     | of memory
      domain.cells=[16, 40]                          | domain.boundary  | the layers along x take 16 cells
      domain.boundary={x_min: periodic}              | domain.boundary  | periodic
      time.end=1e20                                  | time.end         | steps
      time.dt=0.08                                   | time.dt          | the largest stable dt is 0.07071
      sources[0].at=[0.3, 2]                         | sources[0]       | inside an absorbing layer
      sources[0].at=[2, 5]                           | sources[0]       | outside the domain
      sources[0].component=ez                        | sources[0]       | the te polarization has no ez
      initial={bz: sqrt(x - 1)}                      | initial.bz       | not finite at [0.05, 0.05]
      initial={jx: 1}                                | initial.jx       | plasma
      medium={type: cold-plasma, omega_p: 2 - x}     | omega_p          | at [2.05
      """)
  void refuses(String override, String key, String text) {
    assertThatThrownBy(() -> Plan.of(Cases.of(BOX, override)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(key)
        .hasMessageContaining(text);
  }

  @Test
  void reportsAllMistakesAtOnce() {
    assertThatThrownBy(
            () ->
                Plan.of(
                    Cases.of(
                        BOX,
                        "time.courant=0.9",
                        "sources[0].at=[9, 9]",
                        "monitors=[{type: probe, name: p, at: [2, 2], fields: [bx]}]")))
        .hasMessageContainingAll("time.courant", "sources[0]", "monitors[0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      objects=[{shape: box, min: [1, 1], max: [1.03, 3], medium: {type: dielectric, eps: 2}}] | objects[0]      | 0.3 cells thick
      objects=[{shape: circle, center: [9, 9], radius: 1, medium: pec}]                       | objects[0]      | outside the domain
      objects=[{shape: box, min: [-1, -1], max: [5, 1.5], medium: {type: drude, omega_p: 9, gamma: 0.1}}] | domain.boundary | absorber
      medium={type: dielectric, index: 4}                                                     | sources[0]      | too coarse
      medium={type: debye, delta_eps: 1, tau: 0.01}                                           | time            | order falls to 2
      """)
  void warns(String override, String key, String text) {
    assertThat(Plan.of(Cases.of(BOX, override)).problems())
        .anySatisfy(problem -> assertThat(problem.toString()).contains(key, text));
  }

  @Test
  void anObjectIsThinByTheCellSideAcrossIt() {
    assertThat(
            Plan.of(
                    Cases.of(
                        BOX,
                        "domain.cells=[40, 200]",
                        "objects=[{shape: box, min: [1.01, 1], max: [1.04, 3], medium: pec}]"))
                .problems())
        .anySatisfy(
            problem -> assertThat(problem.toString()).contains("objects[0]", "0.3 cells thick"));
  }

  /** Across two absorbers of 24 cells every row has coefficients of its own, 32 bytes a sample. */
  @Test
  void theCoefficientsOfAbsorbersAreCounted() {
    String cube = "domain: {size: [1, 1, 1], cells: [64, 64, 64]}\ntime: {end: 1}\n";
    long extra =
        Plan.of(Cases.of(cube, "domain.boundary={type: absorber, cells: 24}")).bytes()
            - Plan.of(Cases.of(cube)).bytes();
    assertThat(extra / (6.0 * 64 * 48 * 48 * 32)).isBetween(1.0, 1.7);
  }

  @Test
  void aUniformPlasmaInsideThePmlIsNoCauseForAWarning() {
    assertThat(Plan.of(Cases.of(BOX, "medium={type: cold-plasma, omega_p: 4}")).problems())
        .isEmpty();
  }

  @Test
  void statesAreCountedOnlyWhereAMediumNeedsThem() {
    String large = "domain: {size: [4, 4], cells: [1024, 1024]}\ntime: {end: 1}\n";
    String plasma = "{type: cold-plasma, omega_p: 1}";
    double cells = 1024 * 1024;
    assertThat(Plan.of(Cases.of(large)).bytes() / cells).isBetween(24.0, 25.0);
    assertThat(Plan.of(Cases.of(large, "medium=" + plasma)).bytes() / cells).isBetween(40.0, 42.0);
    assertThat(
            Plan.of(
                        Cases.of(
                            large,
                            "objects=[{shape: box, min: [1, 1], max: [3, 3], medium: "
                                + plasma
                                + "}]"))
                    .bytes()
                / cells)
        .isBetween(28.0, 30.0);
  }
}
