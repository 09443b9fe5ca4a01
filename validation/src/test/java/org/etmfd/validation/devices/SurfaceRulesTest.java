package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.etmfd.validation.devices.Example.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.model.Case;
import org.etmfd.scene.Body;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Shape;
import org.etmfd.scene.SurfaceRule;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Which rule an object gets, what is said where none is good, and how the rules meet walls and
 * layers.
 */
class SurfaceRulesTest {
  private static final String BOX =
      """
      units: natural
      domain: {size: [40, 40], origin: [-20, -20], cell_size: 1}
      time: {end: 120}
      sources: [{type: current, component: ey, at: [-15, 0], waveform: {type: gaussian, frequency: 0.04, bandwidth: 0.06}}]
      monitors: [{type: probe, name: p, at: [14.2, 3.3], fields: [ey, bz]}, {type: energy, name: w, every: 20}]
      """;

  private static String objects(String text) {
    return "objects=["
        + text.replace("DISC", "shape: circle, center: [0.3, 0], radius")
            .replace("METAL", "{type: cold-plasma, omega_p: 0.5}")
            .replace("COPPER", "{type: conductor, conductivity: 1e9}")
        + "]";
  }

  private static Plan plan(String objects, String... overrides) {
    return Plan.of(
        Example.text(
                BOX,
                Stream.concat(Stream.of(objects(objects)), Stream.of(overrides))
                    .toArray(String[]::new))
            .theCase());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {DISC: 8, medium: {type: dielectric, eps: 4}} | average | 1 |
      {DISC: 8, medium: {type: conductor, eps_inf: 4, conductivity: 1e-3}} | tilted | 1 |
      {DISC: 8, medium: {type: lorentz, delta_eps: 8, omega_0: 1, gamma: 0}} | tilted | 0.9 | too coarse
      {DISC: 8, medium: METAL} | fitted | 0.8 |
      {DISC: 8, medium: METAL, surface: midpoint} | midpoint | 1 |
      {DISC: 8, medium: METAL}, {DISC: 4, medium: vacuum} | fitted fitted | 0.8 |
      {DISC: 8, medium: METAL}, {DISC: 4, medium: vacuum, surface: average} | average average | 1 |
      {DISC: 8, medium: METAL}, {DISC: 7, medium: vacuum} | midpoint midpoint | 1 | cells no larger than 0.666
      {shape: box, min: [0.2, -9], max: [0.9, 9], medium: METAL} | average | 1 | 0.7 cells thick
      {DISC: 5, medium: METAL}, {shape: circle, center: [11.1, 0], radius: 5, medium: METAL} | fitted fitted | 0.8 | a gap in the metal
      {DISC: 5, medium: METAL}, {shape: circle, center: [10, 0], radius: 5, medium: METAL} | fitted fitted | 0.8 | sharp crevice
      {DISC: 8, medium: {type: cold-plasma, omega_p: 0.9}} | fitted | 0.8 | the skin depth
      {DISC: 5, medium: METAL}, {shape: box, min: [5.3, -30], max: [30, 30], medium: {type: dielectric, eps: 12}} | fitted average | 0.8 | sharp crevice
      {DISC: 8, medium: {type: cold-plasma, omega_p: 0.35}, surface: lossy-wall} | lossy-wall | 1 | far too deep
      {DISC: 8, medium: pec} | conformal | 1 |
      {DISC: 8, medium: pec}, {DISC: 7, medium: vacuum} | staircase staircase | 1 | may leak
      {DISC: 8, medium: COPPER} | lossy-wall | 1 |
      {DISC: 8, medium: COPPER}, {DISC: 7.99, medium: vacuum} | sheet sheet | 1 | pec sheet
      """)
  void eachObjectGetsItsRule(String objects, String rules, double share, String warning) {
    Plan plan = plan(objects);
    assertThat(plan.surfaceRules().stream().map(SurfaceRule::key))
        .containsExactly(rules.split(" ", -1));
    assertThat(plan.surfaceStepShare()).isCloseTo(share, within(1e-6));
    if (warning == null) {
      assertThat(plan.problems().toString()).doesNotContain("warning");
    } else {
      assertThat(plan.problems().toString()).contains(warning);
    }
  }

  @Test
  void aStepThatRanIn10TakesTheNextBestRule() {
    Plan plan = plan("{DISC: 8, medium: METAL}", "time.courant=0.65");
    assertThat(plan.surfaceRules()).containsExactly(SurfaceRule.MIDPOINT);
    assertThat(plan.problems().toString()).contains("fitted needs a shorter step", "at most 0.56");
    assertThat(plan("{DISC: 8, medium: METAL}", "time.courant=0.56").surfaceRules())
        .containsExactly(SurfaceRule.FITTED);
    assertThatThrownBy(() -> plan("{DISC: 8, medium: METAL, surface: fitted}", "time.courant=0.65"))
        .hasMessageContaining("objects[0].surface: fitted needs a shorter step");
    assertThatThrownBy(() -> plan("{DISC: 8, medium: pec, surface: fitted}"))
        .hasMessageContaining("no rule for pec");
  }

  @Test
  void aConductorThatBuriesASourceIsNoWall() {
    String slab = "{shape: box, min: [-18, -30], max: [-10, 30], medium: COPPER}";
    String sheet =
        "sources=[{type: current, component: ey, min: [X, -20], max: [X, 20], waveform: {type: gaussian, frequency: 0.04, bandwidth: 0.06}}]";
    assertThat(plan(slab, sheet.replace("X", "-15")).surfaceRules())
        .containsExactly(SurfaceRule.AVERAGE);
    assertThat(plan(slab, sheet.replace("X", "0")).surfaceRules())
        .containsExactly(SurfaceRule.LOSSY_WALL);
  }

  @Test
  void aStrangersShapeAndMediumGetTheRules() {
    Shape blob =
        new Shape() {
          @Override
          public double signedDistance(double x, double y, double z) {
            return (Math.hypot(x / 9, y / 6) - 1) * 6;
          }

          @Override
          public Box bounds() {
            return new Box(Point.of(-9, -6), Point.of(9, 6));
          }
        };
    Medium own = (x, y, z) -> LinearSystem.of(1, new double[] {0, -1}, new double[] {0.25, -0.01});
    Case theCase =
        Example.text(BOX).theCase().toBuilder().objects(List.of(new Body(blob, own))).build();
    assertThat(Plan.of(theCase).surfaceRules()).containsExactly(SurfaceRule.FITTED);
    assertThat(Plan.of(theCase.toBuilder().revision(Revision.RELEASE_1_0).build()).surfaceRules())
        .containsExactly(SurfaceRule.AVERAGE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"METAL", "pec", "COPPER", "{type: conductor, eps_inf: 4, conductivity: 1e-9}"})
  void halfADiscOnAMirrorIsTheWholeAndKeepsItsEnergy(String medium) {
    String disc = objects("{DISC: 8.1, medium: " + medium + "}");
    Example whole = Example.of(BOX, disc, "time.end=400");
    Example half =
        Example.of(
            BOX,
            disc,
            "time.end=400",
            "domain.size=[40, 20]",
            "domain.origin=[-20, 0]",
            "sources[0].amplitude=0.5");
    double[] field = whole.column("p", "bz");
    assertThat(Example.distance(half.column("p", "bz"), field))
        .isLessThan(1e-6 * Arrays.stream(field).max().orElseThrow());
    DoubleSummaryStatistics energy =
        Arrays.stream(whole.column("w", "total")).skip(10).summaryStatistics();
    assertThat(energy.getMax() / energy.getMin()).isLessThan(1.01);
  }

  /**
   * Between plates that lie off the grid, a TM mode runs into the pml and leaves nothing behind.
   */
  @Test
  void aConformalGuideHasItsWavelengthAndNoEcho() {
    Example run =
        Example.of(
            """
        units: natural
        domain: {size: [90, 20], origin: [0, -10], cell_size: 1, polarization: tm, boundary: {x: {type: pml, cells: 20}}}
        time: {end: 1500}
        objects:
          - {shape: box, min: [-inf, -inf], max: [inf, inf], medium: pec}
          - {shape: box, min: [-inf, -6.35], max: [inf, 6.35], medium: vacuum}
        sources: [{type: current, component: ez, min: [25, -6.35], max: [25, 6.35], profile: cos(pi*y/12.7), waveform: {type: gaussian, frequency: 0.07, bandwidth: 0.03}}]
        monitors: [{type: field-map, name: m, min: [40, 0], max: [65, 0], fields: [ez, by], frequencies: [0.07]}]
        """);
    double beta = Math.sqrt(Math.pow(0.14 * Math.PI, 2) - Math.pow(Math.PI / 12.7, 2));
    Map<Point, Complex> wave = run.map("m", Field.EZ);
    Complex first = wave.values().iterator().next();
    wave.forEach(
        (at, value) ->
            assertThat(
                    value.over(first).minus(Theory.phase(Complex.of(beta * (at.x() - 40)))).abs())
                .isLessThan(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"METAL", "pec"})
  void aBoxThatEndsOnAPeriodicSideActsAsAnywhereElse(String medium) {
    IntFunction<double[]> moved =
        shift ->
            Example.of(
                    BOX,
                    "domain.boundary=periodic",
                    "domain.origin=[%d, %d]".formatted(-20 + shift, -10 - shift),
                    objects(
                        "{shape: box, min: [-4.3, -10], max: [3.1, 5.4], medium: " + medium + "}"))
                .column("p", "bz");
    double[] inside = moved.apply(4);
    assertThat(Example.distance(moved.apply(0), inside))
        .isLessThan(1e-3 * Arrays.stream(inside).max().orElseThrow());
  }

  /** A sheet of unit current sends a TEM wave of intensity 1/8 each way. */
  @ParameterizedTest
  @ValueSource(doubles = {0.545, 0.51, 0.525})
  void aFluxAcrossAConformalWallCountsTheOpenPartAlone(double wall) {
    Example run =
        Example.of(
            """
        units: natural
        domain: {size: [8, 2], cell_size: 0.05, boundary: {x: {type: pml, cells: 20}, y: pec}}
        time: {end: 40}
        objects: [{shape: box, min: [-1, -1], max: [9, %s], medium: pec}, {shape: box, min: [-1, 1.455], max: [9, 3], medium: pec}]
        sources: [{type: current, component: ey, min: [2, 0], max: [2, 2], waveform: {type: gaussian, band: [0.2, 0.5]}}]
        monitors: [{type: flux, name: f, min: [5, 0], max: [5, 2], frequencies: [0.35], harmonic: true}]
        """
                .formatted(wall));
    assertThat(run.column("f", "flux")[0]).isCloseTo((1.455 - wall) / 8, withinPercentage(0.2));
  }

  @Test
  void aThinFilmOfAluminiumLetsItsShareThrough() {
    double exact = Math.pow(1 + 3.7e7 * 1e-7 * 376.73 / 2, -2);
    double error =
        Offsets.worst(
            Offsets.ALL,
            offset ->
                Example.of(
                                """
        domain: {size: [100 mm, 1 mm], origin: [%s mm, 0], cell_size: 1 mm, boundary: {x: pml, y: periodic}}
        time: {end: decayed}
        objects: [{shape: box, min: [50 mm, -1], max: [50.0001 mm, 1], medium: {type: conductor, conductivity: 3.7e7}}]
        sources: [{type: plane-wave, min: [25 mm, 0], max: [25 mm, 1 mm], waveform: {type: gaussian, frequency: 6 GHz, bandwidth: 15 GHz}}]
        monitors: [{type: flux, name: t, min: [75 mm, 0], max: [75 mm, 1 mm], frequencies: [10 GHz], normalize: true}]
        """
                                    .formatted(offset.x()))
                            .column("t", "normalized")[0]
                        / exact
                    - 1);
    assertThat(figure("100 nm of aluminium", error)).isLessThan(0.05);
  }

  @Test
  void anOpaqueShellLetsNothingThrough() {
    Example run =
        Example.of(
            BOX,
            objects("{DISC: 8, medium: COPPER}, {DISC: 7.99, medium: vacuum}"),
            "monitors[0].at=[2, 1]");
    assertThat(Arrays.stream(run.column("p", "bz")).map(Math::abs).max().orElseThrow()).isZero();
  }

  /** A quarter of a half-wave dipole, with 73 Ω across its feed. */
  @Test
  @Tag("slow")
  void aThinWiresFeedAgreesWithYee() {
    List<Complex> impedances =
        Stream.of("mfd-symmetric", "yee")
            .map(
                space -> {
                  Complex field =
                      Example.of(
                              """
          domain: {size: [22 mm, 22 mm, 190 mm], origin: [0, 0, 5 mm], cell_size: 1 mm, boundary: {type: pml, cells: 10, x_min: pmc, y_min: pmc}}
          time: {end: 7 ns}
          objects:
            - {shape: box, min: [-0.5 mm, -0.5 mm, 100 mm], max: [0.5 mm, 0.5 mm, 101 mm], medium: {type: conductor, conductivity: 1/73e-3}}
            - {shape: box, min: [0, 0, 25 mm], max: [0, 0, 100 mm], medium: pec}
            - {shape: box, min: [0, 0, 101 mm], max: [0, 0, 175 mm], medium: pec}
          sources: [{type: current, component: ez, at: [0, 0, 100.5 mm], amplitude: 1e-3/4, waveform: {type: ricker, frequency: 1 GHz}}]
          monitors: [{type: field-map, name: gap, min: [0, 0, 100.5 mm], max: [0, 0, 100.5 mm], fields: [ez], frequencies: [0.95 GHz], harmonic: true}]
          """,
                              "space=" + space)
                          .map("gap", Field.EZ)
                          .values()
                          .iterator()
                          .next();
                  return Theory.ONE.over(Complex.of(-1e3).over(field).minus(Complex.of(1 / 73.0)));
                })
            .toList();
    assertThat(
            figure(
                "wire dipole, Ω from yee's " + impedances.get(1),
                impedances.get(0).minus(impedances.get(1)).abs()))
        .isLessThan(1);
  }
}
