package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.etmfd.grid.Field;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Media and layers that act within a step. */
class StiffMediaTest {
  private static final String WATER =
      """
      domain: {size: [1, 1], cells: [16, 16]}
      time: {end: 20}
      medium: {type: debye, delta_eps: 80, tau: 0.001}
      initial: {type: cavity-mode, mode: [1, 1]}
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: debye, delta_eps: 80, tau: 0.001}",
        "{type: conductor, conductivity: 1000}"
      })
  void lossDoesNotRaiseTheDefaultStepAboveTheGridsLimit(String medium) {
    Plan plan = Plan.of(Cases.of(WATER, "medium=" + medium));
    assertThat(plan.courantLimit()).isGreaterThan(2);
    assertThat(plan.courant()).isBetween(0.69, Math.sqrt(0.5));
  }

  @Test
  void theCurrentOfAStiffDebyeMediumIsReadAsWellAsItsFields() {
    assertThat(Cases.errors(Cases.of(WATER, "time.courant=0.5")))
        .hasSize(3)
        .allSatisfy((kind, error) -> assertThat(error).isLessThan(0.03));
  }

  /** At these sizes the skin is far thinner than a cell, so the size no longer matters. */
  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e6})
  void copperBesideVacuumKeepsTheStepAndTheAnswerOnLargeCells(double size) {
    assertThat(Plan.of(copperDisc(size)).courantLimit()).isCloseTo(Math.sqrt(0.5), within(1e-5));
    assertThat(
            Cases.relativeError(
                Cases.flat(Cases.fields(copperDisc(size), Cases.SCALAR).get(Field.EY)),
                Cases.flat(Cases.fields(copperDisc(10), Cases.SCALAR).get(Field.EY))))
        .isLessThan(1e-4);
  }

  /** The first three hold media less stable than their extremes; the last, repeated zero rates. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {type: drude, omega_p: 400*(x + 0.1*y)^2, gamma: 10} | [0.5, 0.5] | 0.1 | pec
      {type: drude, omega_p: 100*(x + 0.1*y)^2, gamma: 70} | [0.5, 0.5] | 0.1 | pec
      {type: drude, omega_p: 88.832, gamma: 0} | [0.75, 0.388] | 0.364 | {type: lorentz, delta_eps: 1.564*(0.02 + x*y), omega_0: 78.655, gamma: 0}
      vacuum | [0.68, 0.251] | 0.11 | {type: lorentz, delta_eps: 1.915*(0.02+x*y), omega_0: 20.006, gamma: 63.938}
      """)
  void theDefaultStepIsStableInEveryMediumPresent(
      String background, String center, double radius, String medium) {
    MemoryOutput output = new MemoryOutput();
    Cases.after(
        Cases.of(
            """
            domain: {size: [1, 1], cells: [14, 14]}
            time: {end: 8}
            initial: {bz: sin(1000*x*x + 777*x*y*y + 333*y)}
            medium: %s
            objects: [{shape: circle, center: %s, radius: %s, medium: %s}]
            monitors: [{type: energy, name: w, every_steps: 50}]
            """
                .formatted(background, center, radius, medium)),
        Cases.SCALAR,
        output,
        Simulation::step);
    double[] total = output.column("w", "total");
    assertThat(total[total.length - 1]).isLessThan(2 * total[0]);
  }

  private static Case copperDisc(double size) {
    return Cases.si(
        """
        domain: {size: [L, L], cells: [16, 16]}
        time: {end: L * 1e-8}
        initial: {ey: sin(3 * x / L)}
        objects: [{shape: circle, center: [0.4 * L, 0.5 * L], radius: 0.23 * L, medium: {type: conductor, conductivity: 6e7}, surface: average}]
        """
            .replace("L", Double.toString(size)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pml", "absorber"})
  void rungeKuttasDefaultStepIsStableInLayers(String layer) {
    Case open =
        Cases.of(
            """
            domain: {size: [1, 1], cells: [24, 24], boundary: {type: %s, cells: 6}}
            time: {end: 3, integrator: test-rk4}
            initial: {bz: exp(-90 * ((x - 0.5)^2 + (y - 0.4)^2))}
            """
                .formatted(layer));
    assertThat(Cases.flat(Cases.fields(open, Cases.SCALAR).get(Field.BZ)))
        .satisfies(bz -> assertThat(Cases.norm(bz)).isLessThan(0.2));
  }
}
