package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.etmfd.validation.devices.PolarizedWaveTest.value;

import java.util.Map;
import org.etmfd.grid.Field;
import org.etmfd.math.Complex;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sources, references and starts that meet a magnetised plasma. */
class MagnetisedLaunchTest {
  /** Ω = π at 53° to x. At f = 1, both modes travel. */
  private static final String INSIDE =
      """
      units: natural
      domain: {size: [16], origin: [-8], cell_size: 1/32, polarization: both, boundary: {type: absorber, thickness: 6}}
      time: {end: 70, courant: 0.5}
      medium: {type: cold-plasma, omega_p: 3, omega_c: [0.6*pi, 0, 0.8*pi]}
      sources:
        - {type: plane-wave, center: 0, size: 0, polarization: x-mode, waveform: {type: gaussian, frequency: 1.1, bandwidth: 0.4}}
      monitors:
        - {type: spectrum, name: up, at: 1, fields: [ey, ez], frequencies: &f [1, 1.1, 1.2], harmonic: true}
        - {type: spectrum, name: down, at: -1, fields: [ey, ez], frequencies: *f, harmonic: true}
      """;

  private static final String BOX =
      """
      units: natural
      domain: {size: [1, 1], cells: [32, 32], polarization: both, boundary: periodic}
      time: {end: 0.5, courant: 0.5}
      medium: {type: cold-plasma, omega_p: 9, omega_c: [2, -3, 6], collision_rate: 0.3}
      initial: {type: plane-wave, mode: [1, -2]}
      """;

  /**
   * The index and the unit (Ey, Ez) of a mode by Appleton and Hartree; the sign is 1 for O and −1
   * for X.
   */
  private static Complex[] mode(double f, double omegaP, int sign) {
    double x = Math.pow(omegaP / (2 * Math.PI * f), 2);
    double across = 0.4 / f;
    double along = 0.3 / f;
    double half = across * across / (2 * (1 - x));
    double root = Math.hypot(half, along);
    double minor = along / (half + root);
    Complex major = Complex.of(1 / Math.hypot(1, minor));
    Complex index = Complex.of(Math.sqrt(1 - x / (1 - half + sign * root)));
    Complex other = major.times(new Complex(0, minor));
    return sign > 0 ? new Complex[] {index, other, major} : new Complex[] {index, major, other};
  }

  @ParameterizedTest
  @CsvSource({"o-mode, 1", "x-mode, -1"})
  void aSheetInsideLaunchesOneModeOneWayAcrossTheBand(String name, int sign) {
    Example run = Example.of(INSIDE, "sources[0].polarization=" + name);
    assertThat(run.warnings()).doesNotContain("sources[0]", "monitors[0]");
    for (int row = 0; row < 3; row++) {
      double f = run.column("up", "frequency")[row];
      Complex[] mode = mode(f, 3, sign);
      Complex flight = new Complex(0, 2 * Math.PI * f * mode[0].re()).exp();
      for (int c = 1; c <= 2; c++) {
        String field = c == 1 ? "ey" : "ez";
        assertThat(
                Example.figure(
                    name + " inside",
                    value(run, "up", field, row).minus(mode[c].times(flight)).abs()))
            .isLessThan(2e-4);
        assertThat(Example.figure(name + " backwards", value(run, "down", field, row).abs()))
            .isLessThan(2e-4);
      }
    }
  }

  @Test
  void aLinearWaveInsideIsBothModes() {
    Example run = Example.of(INSIDE, "sources[0].polarization=[0, 1, 0]");
    Complex sum = Complex.of(0);
    for (int sign : new int[] {1, -1}) {
      Complex[] mode = mode(1, 3, sign);
      sum =
          sum.plus(
              mode[2]
                  .times(mode[1].conjugate())
                  .times(new Complex(0, 2 * Math.PI * mode[0].re()).exp()));
    }
    assertThat(value(run, "up", "ez", 0).minus(sum).abs()).isLessThan(2e-4);
    assertThat(value(run, "down", "ez", 0).abs()).isLessThan(2e-4);
  }

  @ParameterizedTest
  @CsvSource({"o-mode, 1", "x-mode, -1"})
  void aSheetInVacuumLaunchesTheModeOfThePlasmaAhead(String name, int sign) {
    Example run =
        Example.of(
                INSIDE,
                "sources[0].polarization=" + name,
                "domain.boundary=pml",
                "medium=vacuum",
                "objects=[{shape: box, min: 3, max: 4, medium: {type: cold-plasma, omega_p: 0.01, omega_c: [0.6*pi, 0, 0.8*pi]}},"
                    + " {shape: box, min: -4, max: -3, medium: {type: cold-plasma, omega_p: 0.01, omega_c: [0, 2, 0]}}]")
            .quiet();
    for (int row = 0; row < 3; row++) {
      double f = run.column("up", "frequency")[row];
      Complex flight = new Complex(0, 2 * Math.PI * f).exp();
      assertThat(value(run, "up", "ey", row).minus(mode(f, 0, sign)[1].times(flight)).abs())
          .isLessThan(3e-4);
      assertThat(value(run, "up", "ez", row).minus(mode(f, 0, sign)[2].times(flight)).abs())
          .isLessThan(3e-4);
    }
  }

  @Test
  void refusesAModeThatIsCutOffOrThatTheGridLacks() {
    assertThatThrownBy(() -> Example.of(INSIDE, "medium.omega_p=5.5"))
        .hasMessageContaining("no wave of this polarization travels");
    assertThatThrownBy(
            () ->
                Example.of(
                    INSIDE,
                    "medium.omega_c=[0, 0, 3]",
                    "domain.polarization=te",
                    "sources[0].polarization=o-mode",
                    "monitors=[]"))
        .hasMessageContaining("set domain.polarization: both");
  }

  @Test
  void theMagneticFieldAloneMakesAnotherMedium() {
    assertThatThrownBy(
            () ->
                Example.of(
                    INSIDE,
                    "monitors[0].scattered=true",
                    "reference.medium={type: cold-plasma, omega_p: 3}"))
        .hasMessageContaining("the two runs do not get the same wave");
  }

  @Test
  void aWhistlerIsNormalizedThoughNothingElseTravels() {
    Example run =
        Example.of(
                INSIDE,
                "medium={type: cold-plasma, omega_p: 20, omega_c: [20, 0, 0]}",
                "sources[0].polarization=right-circular",
                "objects=[{shape: box, min: 0.4, max: 0.6, medium: {type: cold-plasma, omega_p: 20.01, omega_c: [20, 0, 0]}}]",
                "monitors=[{type: flux, name: t, center: 1, size: 0, frequencies: [1.1], normalize: true, harmonic: true}]")
            .quiet();
    double omega = 2.2 * Math.PI;
    assertThat(run.column("t", "normalized")[0]).isBetween(0.999, 1.001);
    assertThat(
            Example.figure(
                "whistler's power",
                2 * run.column("t", "flux")[0] / Math.sqrt(1 + 400 / (omega * (20 - omega)))))
        .isBetween(0.98, 1.02);
  }

  private static Map<Field.Kind, Double> errors(String... overrides) {
    try (Simulation simulation =
        Plan.of(Example.text(BOX, overrides).theCase())
            .start(RunOptions.defaults().withThreads(1), new MemoryOutput())) {
      simulation.run();
      return simulation.errors();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      both | {type: cold-plasma, omega_p: 9, omega_c: [2, -3, 6], collision_rate: 0.3} | 4
      te   | {type: cold-plasma, omega_p: 9, omega_c: [0, 0, 7]}                       | 2
      tm   | {type: cold-plasma, omega_p: 9, omega_c: [0, 0, 7]}                       | 1
      both | vacuum                                                                    | 1
      """)
  void everyBranchOfAPlaneWaveIsAnExactSolution(String polarization, String medium, int branches) {
    for (int branch = 0; branch < branches; branch++) {
      String[] changes = {
        "domain.polarization=" + polarization,
        "medium=" + medium,
        "initial.branch=" + branch,
        "domain.cells=[24, 24]"
      };
      Map<Field.Kind, Double> coarse = errors(changes);
      changes[3] = "domain.cells=[48, 48]";
      Map<Field.Kind, Double> fine = errors(changes);
      assertThat(fine).containsKeys(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC);
      fine.forEach(
          (kind, error) ->
              assertThat(Example.order(coarse.get(kind), error))
                  .as("%s, %s", kind, changes[2])
                  .isGreaterThan(3.8));
    }
    assertThatThrownBy(
            () ->
                errors(
                    "domain.polarization=" + polarization,
                    "medium=" + medium,
                    "initial.branch=" + branches))
        .hasMessageContaining("no branch");
  }

  @Test
  void aCavityModeIsRefusedUnlessItsFieldLiesAlongTheMagneticOne() {
    assertThatThrownBy(() -> errors("initial={type: cavity-mode, mode: [2, 2]}"))
        .hasMessageContaining("use type: plane-wave");
    assertThat(
            errors(
                    "initial={type: cavity-mode, mode: [2, 2]}",
                    "domain.polarization=tm",
                    "medium.omega_c=[0, 0, 7]")
                .get(Field.Kind.ELECTRIC))
        .isLessThan(1e-4);
  }
}
