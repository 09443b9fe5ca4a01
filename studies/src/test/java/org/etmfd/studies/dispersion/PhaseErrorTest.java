package org.etmfd.studies.dispersion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.studies.Cases;
import org.etmfd.studies.compare.Comparison;
import org.etmfd.studies.compare.Row;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseErrorTest {
  /**
   * A wave along an axis, which is the worst direction, that ends a quarter period past a crest.
   * There the phase error is the whole error.
   */
  private static Case axial(String space, int cells) {
    return Cases.cavity(
        "space=" + space,
        "medium=vacuum",
        "initial.mode=[4, 0]",
        "time.end=5.125",
        "domain.cells=[" + cells + ", " + cells + "]");
  }

  private static double measuredDrift(Case theCase) {
    try (Simulation run = Plan.of(theCase).start(RunOptions.defaults(), new MemoryOutput())) {
      Lattice crest = Lattice.at(Point.of(0.125, 0.5));
      double amplitude = run.read(Field.EY, crest)[0][0];
      run.run();
      return Math.abs(Math.asin(run.read(Field.EY, crest)[0][0] / amplitude));
    }
  }

  @ParameterizedTest
  @CsvSource({"yee, 0.2", "mfd-symmetric, 0.002", "mfd-symmetric, 0.03"})
  void aRunDriftsAsPredictedAndTheNamedCellsMeetTheTolerance(String space, double tolerance) {
    PhaseError error = PhaseError.of(Plan.of(axial(space, 32))).orElseThrow();
    assertThat(error.radians()).isCloseTo(measuredDrift(axial(space, 32)), withinPercentage(5));
    int cells = (int) Math.ceil(32 / error.cellScale(tolerance).orElseThrow());
    assertThat(measuredDrift(axial(space, cells)) / tolerance).isBetween(0.8, 1.02);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pec | {type: cavity-mode, mode: [3, 4]}",
        "periodic | {bz: sin(pi*(4*x + 3*y) + 1)}"
      })
  void findsTheWavelengthOfInitialFields(String boundary, String initial) {
    Plan plan =
        Plan.of(
            Cases.cavity(
                "domain={size: ["
                    + (boundary.equals("pec") ? "1, 1" : "1, 2")
                    + "], cells: [16, 24], boundary: "
                    + boundary
                    + "}",
                "initial=" + initial));
    assertThat(PhaseError.of(plan).orElseThrow().wave().wavelength())
        .isCloseTo(0.4, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"yee", "mfd-symmetric"})
  void aPulsesErrorIsOfThePredictedSize(String space) {
    Case pulse =
        Cases.cavity(
            "space=" + space,
            "domain.cells=[64, 64]",
            "time={end: 1}",
            "initial={bz: exp(-((x - 0.4)^2 + (y - 0.55)^2) / 0.07^2)}");
    Row row =
        Comparison.of(pulse, Cases.schemes(space), List.of(64))
            .withReferenceScheme(Cases.scheme("mfd-symmetric"))
            .withFairTiming(false)
            .run()
            .rows()
            .get(0);
    assertThat(
            PhaseError.of(Plan.of(pulse)).orElseThrow().radians() / row.error(Field.Kind.ELECTRIC))
        .isBetween(0.7, 3.0);
  }

  @Test
  void takesTheTopOfTheSourcesBandInTheDensestMedium() {
    Plan plan =
        Plan.of(
            Cases.file(
                    """
        domain: {size: [100 mm, 100 mm], cells: [100, 100]}
        time: {end: 1 ns}
        objects:
          - {shape: circle, center: [50 mm, 50 mm], radius: 20 mm, medium: {type: dielectric, index: 2}}
          - {shape: circle, center: [20 mm, 20 mm], radius: 9 mm, medium: {type: conductor, conductivity: 1e4}}
        sources: [{type: current, component: ey, at: [10 mm, 50 mm], waveform: {type: gaussian, frequency: 5 GHz, bandwidth: 5 GHz}}]
        """)
                .theCase());
    assertThat(PhaseError.of(plan).orElseThrow().wave().wavelength())
        .isCloseTo(
            Units.SI.speedOfLight() / 2 / plan.band().orElseThrow().high(), withinPercentage(1e-6));
  }

  @Test
  void predictsNothingWhereNoWaveTravels() {
    assertThat(PhaseError.of(Plan.of(Cases.cavity("medium={type: conductor, conductivity: 100}"))))
        .isEmpty();
  }
}
