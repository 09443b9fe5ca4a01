package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.etmfd.validation.devices.Example.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.math.Complex;
import org.etmfd.solver.Plan;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns beside their series, and the boxes that give none. */
class FarFieldTest {
  private static final String LINE =
      """
      units: natural
      domain: {size: [4, 4], origin: [-2, -2], cells: [60, 72], polarization: tm, boundary: {type: pml, thickness: 0.8}}
      time: {end: 22}
      sources:
        - {type: current, component: ez, at: [0.113, 0.271], waveform: &pulse {type: gaussian, frequency: 1, bandwidth: 0.65}}
      monitors:
        - {type: far-field, name: far, min: [-0.71, -0.63], max: [0.82, 0.94], frequencies: [1], harmonic: true}
        - {type: flux, name: out, min: [-0.71, -0.63], max: [0.82, 0.94], frequencies: [1], harmonic: true}
      """;
  private static final String PULSE = "waveform: {type: gaussian, frequency: 1, bandwidth: 0.65}";
  private static final double K = 2 * Math.PI;

  /** Returns the largest error over the peak, given the exact value for a unit vector. */
  private static double error(
      Example run, String column, int dimensions, ToDoubleFunction<Point> exact) {
    double[] phi = run.column("far", dimensions == 2 ? "angle" : "phi");
    double[] theta =
        dimensions == 2
            ? Arrays.stream(phi).map(unused -> Math.PI / 2).toArray()
            : run.column("far", "theta");
    double[] expected =
        IntStream.range(0, phi.length)
            .mapToDouble(
                i ->
                    exact.applyAsDouble(
                        new Point(
                            Math.sin(theta[i]) * Math.cos(phi[i]),
                            Math.sin(theta[i]) * Math.sin(phi[i]),
                            Math.cos(theta[i]))))
            .toArray();
    return Example.distance(run.column("far", column), expected)
        / Arrays.stream(expected).max().orElseThrow();
  }

  private static double scalar(Example run, String name) {
    return run.results().scalars().get(name);
  }

  private static void assertMatches(String what, Example run, double error, int copies) {
    run.quiet();
    assertThat(figure(what + ", pattern", error)).isLessThan(5e-3);
    assertThat(
            figure(
                what + ", power over flux",
                Math.abs(scalar(run, "far.power") / (copies * scalar(run, "out.flux")) - 1)))
        .isLessThan(2e-3);
  }

  @ParameterizedTest
  @CsvSource({"tm,ez,1,0", "te,bz,1,0", "te,ey,0,1", "tm,by,0,1", "both,ey,0,1"})
  void aLineSourceHasItsPattern(String polarization, String component, int even, int dipole) {
    Example run =
        Example.of(
            LINE, "domain.polarization=" + polarization, "sources[0].component=" + component);
    assertMatches(
        "line " + component,
        run,
        error(run, "intensity", 2, u -> K / (16 * Math.PI) * (even + dipole * u.x() * u.x())),
        1);
    assertThat(scalar(run, "far.directivity")).isCloseTo(1 + dipole, withinPercentage(0.3));
  }

  @Test
  void aPhasedPairBeamsOneWayAndThePolarizationsAdd() {
    Example run =
        Example.of(
            LINE,
            "domain.polarization=both",
            "sources=[{type: current, component: ez, at: [0, 0.1], "
                + PULSE
                + "}, {type: current, component: ez, at: [0.15, 0.3], "
                + PULSE
                + "}, {type: current, component: by, at: [0, 0.1], "
                + PULSE
                + "}, {type: current, component: bz, at: [0.2, 0], "
                + PULSE
                + "}]");
    assertMatches(
        "array",
        run,
        error(
            run,
            "intensity",
            2,
            u ->
                K
                    / (16 * Math.PI)
                    * (1
                        + Math.pow(
                            Theory.phase(Complex.of(-K * u.dot(Point.of(0.15, 0.2))))
                                .plus(Complex.of(1 - u.x()))
                                .abs(),
                            2))),
        1);
  }

  @ParameterizedTest
  @CsvSource({"y_min,pec,ez,-1,-9", "y_min,pmc,ez,1,0.05", "y_max,pec,bz,1,9", "y_max,pmc,bz,-1,9"})
  void aMirrorIsUnfolded(String side, String wall, String component, int image, double end) {
    boolean low = side.equals("y_min");
    String other = low ? "y_max" : "y_min";
    double mirror = low ? -0.2 : 0.8;
    String corner =
        low ? "min=[-0.71, " + (end < 0 ? end : -0.05) + "]" : "max=[0.82, " + end + "]";
    Example run =
        Example.of(
            LINE,
            "domain={size: [4, 2.5], origin: [-2, "
                + (low ? -0.2 : -1.7)
                + "], cells: [60, 45], polarization: "
                + (component.equals("ez") ? "tm" : "te")
                + ", boundary: {x: {type: pml, thickness: 0.8}, "
                + other
                + ": {type: pml, thickness: 0.8}, "
                + side
                + ": "
                + wall
                + "}}",
            "sources[0].component=" + component,
            "monitors[0]." + corner,
            "monitors[1]." + corner);
    assertMatches(
        wall + " mirror",
        run,
        error(
            run,
            "intensity",
            2,
            u -> K / (8 * Math.PI) * (1 + image * Math.cos(2 * K * (0.271 - mirror) * u.y()))),
        2);
  }

  @Test
  void aLineCurrentWithAPhaseAlongItRadiatesOnACone() {
    Example run =
        Example.of(
            LINE,
            "domain.polarization=both",
            "domain.bloch=[0, 0, 2]",
            "sources[0].component=ex",
            "sources[0].waveform.bandwidth=0.4",
            "time.end=40");
    assertMatches(
        "cone",
        run,
        error(
            run, "intensity", 2, u -> K / (16 * Math.PI) * (1 - u.x() * u.x() * (1 - 4 / (K * K)))),
        1);
  }

  @Test
  void aContinuousWaveInGlassGivesWattsInSi() {
    Example run =
        Example.of(
            """
        domain: {size: [40 mm, 40 mm], cells: [60, 60], polarization: tm, boundary: pml}
        time: {end: 1.5 ns}
        medium: {type: dielectric, index: 1.5}
        sources:
          - {type: current, component: ez, at: [19.7 mm, 20.2 mm], waveform: {type: continuous, frequency: 20 GHz}}
        monitors:
          - {type: far-field, name: far, center: [20 mm, 20 mm], size: [13 mm, 15 mm], frequencies: [20 GHz], angles: [0, 45 deg]}
          - {type: flux, name: out, center: [20 mm, 20 mm], size: [13 mm, 15 mm], frequencies: [20 GHz]}
        """);
    assertThat(run.column("far", "angle")).containsExactly(0, Math.PI / 4);
    assertMatches("line in SI", run, error(run, "intensity", 2, u -> 20e9 * Units.SI.mu0() / 8), 1);
  }

  @Test
  @Tag("slow")
  void aDipoleInAPlasmaHasItsPattern() {
    String box =
        "min: [-0.43, -0.45, -0.41], max: [0.45, 0.39, 0.44], frequencies: [1], harmonic: true}";
    Example run =
        Example.run(
            "dipole",
            "domain.cells=[36, 40, 38]",
            "sources[0].component=ex",
            "monitors=[{type: far-field, name: far, "
                + box
                + ", {type: flux, name: out, "
                + box
                + "]");
    assertMatches(
        "dipole",
        run,
        error(run, "intensity", 3, u -> Math.sqrt(0.75) / 8 * (1 - u.x() * u.x())),
        1);
    assertThat(figure("dipole, directivity", scalar(run, "far.directivity")))
        .isCloseTo(1.5, withinPercentage(0.3));
  }

  @ParameterizedTest
  @CsvSource({"TM,0.3,120,140", "TM,0.6,120,140", "TE,0.6,180,210"})
  void aPlasmaCylinderMatchesItsSeries(Polarization polarization, double f, int nx, int ny) {
    String box = "min: [-1.4, -1.37], max: [1.43, 1.4], frequencies: [" + f + "], scattered: true}";
    Example run =
        Example.run(
            "plasma-cylinder",
            "domain.cells=" + List.of(nx, ny),
            "domain.polarization=" + polarization.key(),
            "domain.boundary.y.wall=" + (polarization == Polarization.TE ? "pec" : "pmc"),
            "objects[0].center=[0.013, -0.021]",
            "sources[0].amplitude=3",
            "monitors=[{type: far-field, name: far, "
                + box
                + ", {type: flux, name: out, "
                + box
                + "]");
    Complex eps = Theory.drude(K * f, 0.8 * Math.PI, 0.6);
    DoubleUnaryOperator series = Theory.cylinderPattern(K * f, eps, polarization);
    assertMatches(
        "cylinder, " + polarization + ", f = " + f,
        run,
        error(run, "cross_section", 2, u -> series.applyAsDouble(Math.atan2(u.y(), u.x()))),
        1);
    assertThat(scalar(run, "far.total_cross_section"))
        .isCloseTo(
            Theory.cylinder(Theory.Section.SCATTERING, K * f, eps, polarization),
            withinPercentage(0.5));
  }

  @Test
  void theExampleMatchesItsSeriesAlsoWithoutAReferenceRun() {
    DoubleUnaryOperator series =
        Theory.cylinderPattern(
            K * 0.45, Theory.drude(K * 0.45, 0.8 * Math.PI, 0.6), Polarization.TM);
    for (boolean scattered : new boolean[] {true, false}) {
      Example run =
          Example.run(
              "plasma-radar",
              "monitors[0].name=far",
              "monitors[0].frequencies=[0.45]",
              "monitors[0].scattered=" + scattered);
      assertThat(
              figure(
                  "plasma-radar, scattered " + scattered,
                  error(
                      run,
                      "cross_section",
                      2,
                      u -> series.applyAsDouble(Math.atan2(u.y(), u.x())))))
          .isLessThan(5e-3);
      assertThat(run.warnings().contains("outside the box")).isNotEqualTo(scattered);
    }
  }

  @Test
  void aSphereMatchesMiesSeries() {
    String box =
        "min: [-1.3, 0, 0], max: [1.33, 1.3, 1.27], frequencies: [0.35], scattered: true, harmonic: true}";
    Example run =
        Example.run(
            "mie-sphere",
            "domain.cells=[56, 28, 26]",
            "objects[0].center=[0.017, 0, 0]",
            "monitors=[{type: far-field, name: far, "
                + box
                + ", {type: flux, name: out, "
                + box
                + "]");
    assertMatches(
        "sphere",
        run,
        error(run, "cross_section", 3, Theory.spherePattern(K * 0.35, Complex.of(2.25))),
        4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      monitors[0].max=[-0.71, 0.94] | flat along x, so it is open
      monitors[0].max=[1.5, 0.94] | absorbing layer at x_max
      domain.boundary={x: pml, y: periodic} | along y are periodic
      domain.boundary={x: pml, y: pec} | both sides along y are mirrors
      objects=[{shape: circle, center: [0.8, 0], radius: 0.2, medium: {type: dielectric, eps: 2}}] | cuts objects[0]
      objects=[{shape: box, min: [-3, 0.5], max: [3, 3], medium: {type: dielectric, eps: 2}}] | cuts objects[0]
      objects=[{shape: box, min: [0, 0.013], max: [1, 0.013], medium: pec}] | cuts objects[0]
      objects=[{shape: circle, center: [1.05, 0], radius: 0.1, medium: pec}] | objects[0] has a surface outside the box
      medium={type: conductor, conductivity: 0.1} | lossy medium
      medium={type: dielectric, eps: 2 + x/10} | graded
      medium={type: cold-plasma, omega_p: 7, collision_rate: 0} | carries no wave
      domain.polarization=both; medium={type: cold-plasma, omega_p: 2, collision_rate: 0, omega_c: [1, 0, 0]} | magnetised
      monitors[0].scattered=true; reference.medium={type: dielectric, eps: 2} | reference run has another medium
      sources[0].at=[0.8, 0] | cuts or touches sources[0]
      monitors[0].theta=[1] | theta is for 3D
      monitors[0].angles={from: 0, to: 360, count: 10} | write 360 deg
      monitors[0].angles={from: 0, to: 1, count: 1} | one angle cannot span
      """)
  void aBoxWithoutAFarFieldIsRefused(String overrides, String reason) {
    assertThatThrownBy(() -> Plan.of(Example.text(LINE, overrides.split("; ")).theCase()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("monitors[0]", reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "medium={type: dielectric, eps: 1 + exp(-40*(x^2 + y^2))}",
        "objects=[{shape: box, min: [-3, -3], max: [3, 3], medium: {type: dielectric, eps: 1.2}}]",
        "objects=[{shape: box, min: [-0.3, -0.3], max: [3, 0], medium: pec}, {shape: box, min: [0.4, -1], max: [4, 1], medium: vacuum}]"
      })
  void whatLeavesOneMediumOutsideIsTaken(String override) {
    Example run = Example.of(LINE, override, "time.end=25").quiet();
    assertThat(scalar(run, "far.power")).isCloseTo(scalar(run, "out.flux"), withinPercentage(0.2));
  }
}
