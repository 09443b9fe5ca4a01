package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Objects whose faces coincide with samples, with each other or with the domain's sides. */
class ObjectsTest {
  private static final String SCREEN =
      """
      domain: {size: [2, 1], cells: [40, 20], polarization: %s, boundary: periodic}
      time: {end: 1.5}
      sources: [{type: current, component: %s, at: [0.5, 0.45], waveform: {type: gaussian, frequency: 1, bandwidth: 16}}]
      """;

  private static String box(double x0, double y0, double x1, double y1, String medium) {
    return "{shape: box, min: [%s, %s], max: [%s, %s], medium: %s}"
        .formatted(x0, y0, x1, y1, medium);
  }

  private static void assertSameFields(List<String> objects, List<String> expected) {
    for (String yaml : List.of(SCREEN.formatted("te", "ey"), SCREEN.formatted("tm", "ez"))) {
      Map<Field, double[][]> wanted =
          Cases.fields(Cases.of(yaml, "objects=" + expected), Cases.SCALAR);
      assertThat(Cases.fields(Cases.of(yaml, "objects=" + objects), Cases.SCALAR))
          .allSatisfy((field, values) -> assertThat(values).isDeepEqualTo(wanted.get(field)));
    }
  }

  @ParameterizedTest
  @CsvSource({"1.2, 1, 1.2", "1.2, 0.9, 1.3", "1, 0.9, 1.1"})
  void aHoleInAScreenIsOpenAndItsRimConducts(double back, double from, double to) {
    assertSameFields(
        List.of(box(1, -1, back, 2, "pec"), box(from, 0.3, to, 0.7, "vacuum")),
        List.of(box(1, -1, back, 0.3, "pec"), box(1, 0.7, back, 2, "pec")));
  }

  @Test
  void holesThatShareAFaceOrEndOnAPeriodicSideLeaveNoWall() {
    assertSameFields(
        List.of(
            box(-1, -1, 3, 2, "pec"), box(0, 0.2, 1, 0.8, "vacuum"), box(1, 0.2, 2, 0.8, "vacuum")),
        List.of(box(-1, -1, 3, 0.2, "pec"), box(-1, 0.8, 3, 2, "pec")));
  }

  @Test
  void aConductorAtTheFarPeriodicSideHoldsTheSamplesOnTheNearOne() {
    assertSameFields(List.of(box(2, -1, 2, 2, "pec")), List.of(box(0, -1, 0, 2, "pec")));
    assertSameFields(
        List.of(box(1.8, -1, 2, 2, "pec")),
        List.of(box(1.8, -1, 2, 2, "pec"), box(0, -1, 0, 2, "pec")));
  }

  @Test
  void aSheetOnALaterSubstrateStays() {
    String substrate = box(1, -1, 1.5, 2, "{type: dielectric, eps: 2}");
    String sheet = box(1, 0.3, 1, 0.7, "pec");
    assertSameFields(List.of(sheet, substrate), List.of(substrate, sheet));
  }

  @Test
  void aJointBetweenObjectsOfOneMaterialIsNoInterface() {
    String glass = "{type: dielectric, eps: 6}";
    List<double[]> fields =
        Stream.of(
                box(0.81, -1, 1.21, 2, glass),
                box(0.81, -1, 1.21, 0.51, glass) + ", " + box(0.81, 0.51, 1.21, 2, glass))
            .map(objects -> Cases.of(SCREEN.formatted("te", "ey"), "objects=[" + objects + "]"))
            .map(slab -> Cases.flat(Cases.fields(slab, Cases.SCALAR).get(Field.BZ)))
            .toList();
    assertThat(Cases.relativeError(fields.get(1), fields.get(0))).isLessThan(1e-8);
  }

  @Test
  void aSourceOnACurvedSurfaceIsReciprocal() {
    String onSurface = "[17/24, 16.5/24]";
    String away = "[3/24, 4.5/24]";
    assertThat(Cases.relativeError(received(onSurface, away), received(away, onSurface)))
        .isLessThan(1e-10);
  }

  private static double[] received(String from, String at) {
    MemoryOutput output = new MemoryOutput();
    Cases.after(
        Cases.of(
            """
            domain: {size: [1, 1], cells: [24, 24]}
            space: yee
            time: {end: 4}
            objects: [{shape: circle, center: [0.55, 0.53], radius: 0.23, medium: {type: dielectric, eps: 6}}]
            sources: [{type: current, component: ey, at: %s, waveform: {type: gaussian, frequency: 1, bandwidth: 4}}]
            monitors: [{type: probe, name: p, at: %s, fields: [ey]}]
            """
                .formatted(from, at)),
        Cases.SCALAR,
        output,
        Simulation::step);
    return output.column("p", "ey");
  }

  /** A film as thick as a share of a cell holds that share, along it and across it. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.4",
    "1, 0.04",
    "0.98, 0.4",
    "1.007, 1e-3",
    "1.025, 1e-3",
    "1.025, 0.3",
    "1.031, 1e-6"
  })
  void aThinFilmCountsInFullWhereverItStands(double from, double share) {
    Case film =
        Cases.of(
            SCREEN.formatted("te", "ey"),
            "objects=[" + box(from, -1, from + share / 20, 2, "{type: dielectric, eps: 5}") + "]");
    Plan plan = Plan.of(film);
    Grid grid = film.scene().grid();
    assertThat(
            Arrays.stream(plan.materialAt(Field.EY, grid.samples(Field.EY)))
                .mapToDouble(column -> 1 / column[3] - 1)
                .sum())
        .isCloseTo(4 * share, within(1e-8));
    assertThat(
            Arrays.stream(plan.materialAt(Field.EX, grid.samples(Field.EX)))
                .mapToDouble(column -> 1 - column[3])
                .sum())
        .isCloseTo(0.8 * share, within(1e-8));
  }

  /** The energy of a current is J²/2ω_p² times the area that the plasma fills. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      shape: circle, center: [0.4, 0.5], radius: 0.23 | 0.166190 | type: cold-plasma, omega_p: 5
      shape: box, min: [0.19, -1], max: [0.59, 2]     | 0.4      | type: lorentz, delta_eps: 1, omega_0: 5, gamma: 0, eps_inf: 2
      """)
  void anInitialCurrentFillsOnlyTheObjectsShareOfACell(String shape, double area, String medium) {
    MemoryOutput output = new MemoryOutput();
    Cases.after(
        Cases.of(
            """
            domain: {size: [1, 1], cells: [32, 32]}
            time: {end: 0.01}
            initial: {jx: 1}
            objects: [{%s, medium: {%s}}]
            monitors: [{type: energy, name: w}]
            """
                .formatted(shape, medium),
            "domain.boundary=periodic"),
        Cases.SCALAR,
        output,
        Simulation::step);
    assertThat(output.column("w", "total")[0]).isCloseTo(area / 50, withinPercentage(0.1));
  }
}
