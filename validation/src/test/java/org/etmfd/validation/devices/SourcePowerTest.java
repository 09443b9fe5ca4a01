package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.etmfd.validation.devices.Example.figure;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The work of the sources, beside theory and beside the flux that leaves them. */
class SourcePowerTest {
  private static final String PLANE =
      """
      units: natural
      domain: {size: [4, 4], origin: [-2, -2], cells: [60, 72], polarization: both, boundary: {type: pml, thickness: 0.8}}
      time: {end: 24}
      sources:
        - {type: current, component: ez, at: [0.113, 0.271], waveform: {type: gaussian, frequency: 1, bandwidth: 0.65}}
      monitors:
        - {type: source-power, name: given, frequencies: [1], harmonic: true}
        - {type: flux, name: out, min: [-0.91, -0.93], max: [0.92, 0.94], frequencies: [1], harmonic: true}
      """;
  private static final String HALF =
      "domain={size: [4, 2], origin: [-2, 0], cells: [60, 36], polarization: both, boundary: {x: {type: pml, thickness: 0.8}, y_max: {type: pml, thickness: 0.8}, y_min: pec}}";
  private static final double K = 2 * Math.PI;

  private static double power(Example run) {
    return run.quiet().column("given", "power")[0];
  }

  /** Makes currents of some entries, all with one pulse. */
  private static String sources(String entries) {
    return "sources="
        + Stream.of(entries.split("; "))
            .map(
                entry ->
                    "{type: current, waveform: {type: gaussian, frequency: 1, bandwidth: 0.65}, "
                        + entry
                        + "}")
            .toList();
  }

  private static double parallel(double u) {
    return 1 - 1.5 * (Math.sin(u) / u + Math.cos(u) / (u * u) - Math.sin(u) / (u * u * u));
  }

  private static double upright(double u) {
    return 1 + 3 * (Math.sin(u) / (u * u * u) - Math.cos(u) / (u * u));
  }

  @ParameterizedTest
  @CsvSource({"ez,8", "bz,8", "ex,16", "by,16"})
  void aLineCurrentGivesItsPower(String component, double share) {
    assertThat(
            figure(
                "line " + component,
                power(Example.of(PLANE, "sources[0].component=" + component)) / (K / share) - 1))
        .isBetween(-1e-3, 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      component: ex, min: [-0.31, 0.1], max: [0.22, 0.1] | time.end=24
      component: by, min: [-0.31, -0.2], max: [0.22, 0.13], profile: 1 + x | time.end=24
      component: ex, min: [-0.31, 0.1], max: [0.22, 0.1], delay: 0.4 + x | time.end=24
      component: ex, at: [0.01, 0.02]; component: ey, at: [0.05, 0.06], delay: 0.25; component: bz, at: [0.03, 0] | time.end=24
      component: ex, at: [0.01, 0.02]; component: ey, at: [0.05, 0.06], delay: 0.25 | domain.cells=[120, 144]
      component: ex, at: [0.01, 0.02]; component: by, at: [0.3, 0] | medium={type: cold-plasma, omega_p: 2, collision_rate: 0}
      component: ex, at: [0.01, 0.02] | time.integrator=leapfrog
      component: ex, min: [-0.05, 0], max: [0.05, 0] | objects=[{shape: box, min: [0.05, -0.06], max: [0.3, 0.06], medium: pec}, {shape: box, min: [-0.3, -0.06], max: [-0.05, 0.06], medium: pec}]
      component: ey, at: [0.01, 0.04] | objects=[{shape: box, min: [-0.4, -0.3], max: [0.4, 0.01], medium: {type: dielectric, eps: 2}}]
      """)
  void whatTheSourcesGiveLeavesTheBox(String currents, String override) {
    Example run = Example.of(PLANE, sources(currents), override);
    assertThat(figure(currents, power(run) / run.column("out", "flux")[0] - 1))
        .isBetween(-1e-3, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"pec,ey,0,4", "pmc,ez,0,2", "pec,bz,0,2", "pmc,by,0,4", "pec,ey,0.02,4"})
  void aCurrentOnAMirrorGivesTwiceItsPowerToHalfTheSpace(
      String wall, String component, double y, double share) {
    Example run =
        Example.of(
            PLANE,
            HALF,
            "domain.boundary.y_min=" + wall,
            sources("component: " + component + ", at: [0.113, " + y + "]"));
    assertThat(power(run))
        .isCloseTo(K / (2 * share), withinPercentage(1))
        .isCloseTo(run.column("out", "flux")[0], withinPercentage(0.3));
  }

  @Test
  void aSheetAndAPlaneWaveGiveWattsInSi() {
    String line =
        """
        domain: {size: [100 mm], cells: [200], boundary: pml}
        time: {end: 3 ns}
        sources: [{type: current, component: ey, at: [43.3 mm], waveform: {type: continuous, frequency: 20 GHz}}]
        monitors: [{type: source-power, name: given, frequencies: [20 GHz]}]
        """;
    double impedance = Units.SI.mu0() * Units.SI.speedOfLight();
    assertThat(power(Example.of(line))).isCloseTo(impedance / 4, withinPercentage(0.1));
    assertThat(
            power(
                Example.of(
                    line,
                    "sources[0]={type: plane-wave, min: [43.3 mm], max: [43.3 mm], waveform: {type: continuous, frequency: 20 GHz}}")))
        .isCloseTo(0.5 / impedance, withinPercentage(0.1));
    assertThat(
            Example.of(
                    line, "domain.boundary={x_min: pec, x_max: pml}", "monitors[0].normalize=true")
                .quiet()
                .column("given", "normalized")[0])
        .isCloseTo(
            1 - Math.cos(2 * K * 20e9 * 43.3e-3 / Units.SI.speedOfLight()), withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "component: ez, at: [0.02, 0.1]; component: bx, at: [0.3, 0]",
        "component: ex, min: [0, 0.1], max: [0.4, 0.1]",
        "component: ez, min: [0, 0.1], max: [0.4, 0.1]; component: ey, at: [0.39, 0]"
      })
  void complexFieldsBalanceToo(String currents) {
    Example run =
        Example.of(
            PLANE,
            "domain={size: [0.4, 4], origin: [0, -2], cells: [8, 72], polarization: both, bloch: [1.3, 0, 0.9], boundary: {x: periodic, y: {type: pml, thickness: 0.8}}}",
            sources(currents),
            "time.end=30");
    assertThat(power(run)).isCloseTo(run.column("out", "flux")[0], withinPercentage(0.1));
  }

  @Test
  void singlePrecisionWillDo() {
    assertThat(power(Example.of(PLANE, "precision=single", "sources[0].component=ex")))
        .isCloseTo(K / 16, withinPercentage(0.1));
  }

  @Test
  void aDipoleAlongAMirrorHasItsPurcellFactor() {
    assertThat(
            figure(
                "purcell",
                Example.run("purcell")
                    .quiet()
                    .worst("dipole", "frequency", "normalized", f -> parallel(2 * K * f * 0.31))))
        .isLessThan(5e-3);
  }

  @Test
  @Tag("slow")
  void aDipoleAcrossAMirrorOffTheGridHasItsPurcellFactor() {
    Example run =
        Example.run(
                "purcell",
                "domain.cells=[20, 22, 47]",
                "domain.boundary.x_min=pmc",
                "domain.boundary.x_max.wall=pmc",
                "sources[0].component=ez",
                "sources[0].at=[0, 0, 0.17]")
            .quiet();
    assertThat(
            figure(
                "purcell, upright",
                run.worst("dipole", "frequency", "normalized", f -> upright(2 * K * f * 0.17))))
        .isLessThan(1e-2);
  }

  @Test
  void aMagneticDipoleGivesItsPower() {
    Example run =
        Example.run(
                "purcell",
                "objects=[]",
                "domain.boundary.x_min=pmc",
                "domain.boundary.y_min=pec",
                "sources[0].component=bx",
                "monitors[0].normalize=false")
            .quiet();
    // Its two images make the moment 4, of whose power a quarter is in the domain.
    assertThat(
            figure(
                "magnetic dipole",
                Example.distance(
                        run.column("dipole", "power"),
                        Arrays.stream(run.column("dipole", "frequency"))
                            .map(f -> Math.pow(K * f, 2) / (3 * Math.PI))
                            .toArray())
                    / (Math.pow(K * 1.3, 2) / (3 * Math.PI))))
        .isLessThan(3e-3);
  }

  @Test
  @Tag("slow")
  void aBareWallIsComparedWithOpenSpace() {
    Example run =
        Example.run(
                "dipole",
                "domain={size: [2, 2, 1.4], origin: [-1, -1, 0], cells: [32, 34, 26], boundary: {x: {type: pml, cells: 9}, y: {type: pml, cells: 9}, z_max: {type: pml, cells: 9}, z_min: pec}}",
                "medium=vacuum",
                "sources[0].component=ex",
                "sources[0].at=[0.013, -0.021, 0.33]",
                "monitors=[{type: source-power, name: dipole, frequencies: [0.9, 1.1], normalize: true}]")
            .quiet();
    assertThat(
            figure(
                "purcell, wall",
                run.worst("dipole", "frequency", "normalized", f -> parallel(2 * K * f * 0.33))))
        .isLessThan(5e-3);
    assertThat(run.problems().toString()).contains("only walls");
  }

  @Test
  void aPhasedStripBeforeAWallIsComparedWithItsFreePower() {
    Example run =
        Example.of(
                PLANE,
                HALF,
                sources("component: ez, min: [-0.4, 0.3], max: [0.45, 0.3], delay: 0.2 + x/2"),
                "monitors[0].normalize=true")
            .quiet();
    DoubleUnaryOperator free =
        a -> Math.pow(Math.sin(K * 0.425 * (Math.cos(a) - 0.5)) / (Math.cos(a) - 0.5), 2);
    assertThat(run.column("given", "normalized")[0])
        .isCloseTo(
            Theory.integral(
                    Math.PI,
                    200,
                    a -> 2 * free.applyAsDouble(a) * Math.pow(Math.sin(K * 0.3 * Math.sin(a)), 2))
                / Theory.integral(Math.PI, 200, free),
            withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      component: ex, at: [0, 0] | true
      component: bz, at: [0, 0] | true
      component: ez, at: [0, 0] | false
      component: ex, min: [0, 0], max: [0.3, 0.3] | false
      """)
  void aLossAtTheSourceIsWarnedOfWhereThePowerDiverges(String current, boolean diverges) {
    String lossy = "medium={type: conductor, conductivity: 1}";
    Example coarse = Example.of(PLANE, lossy, sources(current));
    double growth =
        Example.of(PLANE, lossy, sources(current), "domain.cells=[120, 144]")
                .column("given", "power")[0]
            / coarse.column("given", "power")[0];
    assertThat(coarse.warnings().contains("grows without end")).isEqualTo(diverges);
    assertThat(figure("growth, " + current, growth) > 1.05).isEqualTo(diverges);
  }

  @Test
  void aReferenceThatIsCutOffGivesNoRatio() {
    Example run =
        Example.of(
            PLANE,
            "monitors[0].normalize=true",
            "reference.medium={type: cold-plasma, omega_p: 14, collision_rate: 0}");
    assertThat(run.column("given", "normalized")[0]).isNaN();
    assertThat(run.warnings()).contains("no ratio");
  }

  @Test
  void aDipoleBesideALayerIsWarnedOf() {
    assertThat(Example.of(PLANE, sources("component: ex, at: [1.17, 0]")).warnings())
        .contains("so near the layer at x_max");
  }

  @Test
  void withoutASourceItIsRefused() {
    assertThatThrownBy(() -> Example.of(PLANE, "sources=[]"))
        .hasMessageContaining("no power to measure");
  }
}
