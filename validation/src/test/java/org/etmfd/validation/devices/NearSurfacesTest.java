package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.etmfd.math.Complex;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sources and probes within two cells of a surface, at several offsets from the grid. */
class NearSurfacesTest {
  private static final double CELL = 0.025;

  /** The power of a line dipole above ground over that in vacuum, as a sum over plane waves. */
  private static double exactPower(String component, double eps, double height) {
    int count = 200_000;
    double sum = 0;
    for (int n = 0; n < 2 * count; n++) {
      // Travelling waves by their angle, then evanescent ones as far as the ground carries them.
      boolean travels = n < count;
      double step = (travels ? Math.PI / 2 : Math.log(2 * Math.sqrt(Math.min(eps, 100)))) / count;
      double t = (n % count + 0.5) * step;
      double along = travels ? Math.sin(t) : Math.cosh(t);
      Complex up = travels ? Complex.of(Math.cos(t)) : new Complex(0, Math.sinh(t));
      Complex down = Complex.of(eps - along * along).sqrt();
      Complex first = component.equals("ez") ? up : up.times(eps);
      Complex echo =
          first
              .minus(down)
              .over(first.plus(down))
              .times(Complex.I.times(up).times(4 * Math.PI * height).exp());
      Complex weight =
          switch (component) {
            case "ex" -> up.times(up).times(-2);
            case "ey" -> Complex.of(2 * along * along);
            default -> Complex.of(1);
          };
      sum += weight.times(echo).times(travels ? Complex.of(step) : new Complex(0, -step)).re();
    }
    return 1 + 2 * sum / Math.PI;
  }

  private static double power(
      String component, String ground, double cell, double level, double height) {
    return Example.of(
            """
            units: natural
            domain: {size: [1.5, 1.6], origin: [-0.75, -0.8], cell_size: [%s, %s], polarization: %s, boundary: pml}
            time: {end: 10}
            objects: [{shape: box, min: [-9, -9], max: [9, %s], medium: %s}]
            sources: [{type: current, component: %s, at: [0.007, %s], waveform: {type: gaussian, frequency: 1, bandwidth: 2}}]
            monitors: [{type: flux, name: p, min: [-0.3, -0.3], max: [0.3, 0.3], frequencies: [1], normalize: true}]
            """
                .formatted(
                    1.2 * cell,
                    cell,
                    component.equals("ez") ? "tm" : "te",
                    level,
                    ground,
                    component,
                    level + height))
        .column("p", "normalized")[0];
  }

  private static double error(String component, double cell, double level, double cells) {
    double power = power(component, "{type: dielectric, eps: 8}", cell, level * cell, cells * cell);
    return Math.abs(power / exactPower(component, 8, cells * cell) - 1);
  }

  /** A wavelength in the ground spans 14 cells. */
  @ParameterizedTest
  @CsvSource({
    "ey, 0, 0.75",
    "ey, 0, 1",
    "ey, 0.3, 0.25",
    "ey, 0.8, 0.5",
    "ex, 0.3, 0.25",
    "ez, 0.6, 0.25"
  })
  void aDipoleAboveGroundRadiatesItsPower(String component, double level, double cells) {
    assertThat(error(component, CELL, level, cells)).isLessThan(0.025);
  }

  @Test
  void theErrorOfTheWorstPlaceFallsWithTheCells() {
    double coarse = error("ey", CELL, 0, 0.25);
    double fine = error("ey", CELL / 2, 0, 0.25);

    assertThat(Example.figure("dipole a quarter cell above ground", coarse)).isLessThan(0.045);
    // The wide stencil's own error at the nearest samples is of first order.
    assertThat(Example.order(coarse, fine)).isGreaterThan(0.85);
  }

  @ParameterizedTest
  @CsvSource({"ey, 0", "ey, 0.25", "ey, 1", "ex, 0.5", "ez, 0.3"})
  void aDipoleAboveAConductorRadiatesItsPower(String component, double cells) {
    assertThat(power(component, "pec", CELL, 0, cells * CELL))
        .isCloseTo(exactPower(component, 1e12, cells * CELL), withinPercentage(0.5));
  }

  /** A field with the same D on both sides is static, and so known at any point. */
  @ParameterizedTest
  @CsvSource({"0.5, 0.2", "0.5, -0.2", "0.52, 0.1", "0.52, -0.6", "0.547, 0.9", "0.547, -0.1"})
  void aProbeReadsTheFieldOfItsOwnSide(double face, double cells) {
    Example run =
        Example.of(
            """
            units: natural
            domain: {size: [1, 0.3, 0.2], cells: [20, 3, 4], boundary: {y: periodic, z: periodic}}
            time: {end: 4}
            objects: [{shape: box, min: [%s, -1, -1], max: [2, 1, 1], medium: {type: dielectric, eps: 5}}]
            sources: [{type: current, component: ex, profile: 1, waveform: {type: formula, value: -1, end: 1}}]
            monitors: [{type: probe, name: p, at: [%s, 0.11, 0.07], fields: [ex]}]
            """
                .formatted(face, face + cells / 20));
    double far = cells < 0 ? 1 : 0.2;
    assertThat(run.results().scalars().get("p.ex")).isCloseTo(far, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({
    "0.79, 0.5, ex, true",
    "0.7, 0.72, ey, true",
    "0.79, 0.5, bz, false",
    "0.87, 0.5, ex, false",
    "0.1, 0.5, ex, false"
  })
  void onlyEAcrossACurvedSurfaceIsWarnedOf(double x, double y, String field, boolean warned) {
    String yaml =
        """
        units: natural
        domain: {size: [1, 1], cells: [25, 25]}
        time: {end: 1}
        objects:
          - {shape: circle, center: [0.5, 0.5], radius: 0.3, medium: {type: dielectric, eps: 6}}
          - {shape: box, min: [-1, -1], max: [0.11, 2], medium: {type: dielectric, eps: 6}}
        monitors: [{type: probe, name: p, at: [%s, %s], fields: [%s]}]
        """;
    assertThat(
            Plan.of(Example.text(yaml.formatted(x, y, field)).theCase())
                .problems()
                .toString()
                .contains("curved or slanted"))
        .isEqualTo(warned);
  }

  @Test
  void nothingReachesThroughAConductingSheet() {
    Example run =
        Example.of(
                """
            units: natural
            domain: {size: [2, 1], cells: [40, 10], polarization: tm}
            time: {end: 3}
            objects: [{shape: box, min: [1, -1], max: [1, 2], medium: pec}]
            sources: [{type: current, component: ez, at: [0.98, 0.43], waveform: {type: gaussian, frequency: 0.8, bandwidth: 2}}]
            monitors:
              - {type: probe, name: before, at: [0.97, 0.7], fields: [ez]}
              - {type: probe, name: behind, at: [1.02, 0.7], fields: [ez]}
            """)
            .quiet();
    assertThat(run.results().scalars().get("before.ez_peak")).isGreaterThan(1e-3);
    assertThat(run.results().scalars().get("behind.ez_peak")).isLessThan(1e-12);
  }
}
