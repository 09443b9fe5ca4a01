package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.etmfd.devices.monitor.Monitors;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.junit.jupiter.api.Test;

/** Fourth order where everything varies in space, with sources and arbitrary initial fields. */
class GradedPlasmaTest {
  /**
   * A third of a cell from a node on both grids, so that the interpolation error has the same
   * constant on each.
   */
  private static final List<Point> PROBES =
      Stream.of(
              Point.of(61, 148),
              Point.of(1, 100),
              Point.of(127, 191),
              Point.of(167, 25),
              Point.of(86, 74))
          .map(p -> p.times(1.0 / 192))
          .toList();

  @Test
  void te() {
    assertFourthOrder(Cases.example("graded-plasma"), 41, 500, 64);
  }

  @Test
  void tm() {
    assertFourthOrder(
        Cases.example(
            "graded-plasma",
            "domain.polarization=tm",
            "monitors=[]",
            "sources[0].component=ez",
            "sources[1].component=ez",
            "initial={ez: cos(2*pi*(x + y)), bx: sin(2*pi*x)*sin(4*pi*y + 0.3), by: cos(2*pi*x + 1)}"),
        41,
        500,
        64);
  }

  @Test
  void threeDimensions() {
    assertFourthOrder(
        Cases.of(
            """
        domain: {size: [1, 1, 1], cells: [8, 8, 8], boundary: periodic}
        time: {courant: 0.5, end: 0.5}
        medium:
          type: cold-plasma
          eps_inf: 1.5 + 0.15*sin(2*pi*(x - z))
          omega_p: sqrt(30*(1 + 0.5*sin(2*pi*y)*cos(2*pi*z)))
          collision_rate: 1 + 0.5*cos(2*pi*x)
        initial: {ex: sin(2*pi*y + 1), ey: cos(2*pi*(x + z)), bz: sin(2*pi*x)*sin(2*pi*y + 0.3)}
        sources:
          - {type: current, component: ez, profile: 3*sin(2*pi*x)*cos(2*pi*y), waveform: {type: formula, value: cos(7*t + 0.4)}}
        """),
        15,
        100,
        20);
  }

  @Test
  void constantFormulasEqualTheUniformMedium() {
    Case uniform =
        Cases.example(
            "graded-plasma",
            "medium={type: cold-plasma, eps_inf: 1.5, omega_p: 7, collision_rate: 1}");
    Case graded =
        Cases.example(
            "graded-plasma",
            "medium={type: cold-plasma, eps_inf: 1.5 + 0*x, omega_p: 7 + 0*y, collision_rate: 1 + 0*x*y}");
    assertThat(graded.scene().background().uniform()).isFalse();
    Map<Field, double[][]> expected = Cases.fields(uniform, Cases.SCALAR);
    assertThat(Cases.fields(graded, Cases.SCALAR))
        .allSatisfy((field, values) -> assertThat(values).isDeepEqualTo(expected.get(field)));
  }

  private static void assertFourthOrder(Case theCase, int points, int steps, int cells) {
    SpectralSolution exact = new SpectralSolution(theCase, points, steps);
    Map<String, Double> coarse = errors(theCase, cells, exact);
    Map<String, Double> fine = errors(theCase, 2 * cells, exact);
    fine.forEach(
        (name, error) ->
            System.out.printf(
                Locale.ROOT,
                "graded plasma %s, %s: %.2e at %d cells, order %.2f%n",
                theCase.scene().grid().polarization(),
                name,
                error,
                2 * cells,
                Cases.order(coarse.get(name), error)));
    assertThat(fine)
        .allSatisfy(
            (name, error) ->
                assertThat(Cases.order(coarse.get(name), error)).as(name).isBetween(3.9, 4.3));
  }

  private static Map<String, Double> errors(Case theCase, int cells, SpectralSolution exact) {
    Grid grid =
        theCase
            .scene()
            .grid()
            .withCells(theCase.scene().grid().axes().stream().mapToInt(axis -> cells).toArray());
    Field[] all =
        Arrays.stream(Field.values()).filter(grid.polarization()::has).toArray(Field[]::new);
    List<Point> probes = grid.dimensions() == 2 ? PROBES : List.of();
    Case refined =
        theCase.toBuilder()
            .grid(grid)
            .monitors(
                probes.stream().map(p -> Monitors.probe("p" + probes.indexOf(p), p, all)).toList())
            .build();
    MemoryOutput output = new MemoryOutput();
    Map<Field, double[][]> fields =
        Cases.after(refined, Cases.VECTOR, output, simulation -> Cases.fields(simulation, grid));
    Map<String, Double> errors = new LinkedHashMap<>();
    for (Field.Kind kind : Field.Kind.values()) {
      errors.put(kind.name(), exact.error(kind, grid, fields));
    }
    DoubleStream.Builder got = DoubleStream.builder();
    DoubleStream.Builder want = DoubleStream.builder();
    for (Point p : probes) {
      for (Field field : all) {
        double[] trace = output.column("p" + probes.indexOf(p), field.key());
        got.add(trace[trace.length - 1]);
        want.add(exact.at(field, Lattice.at(p))[0]);
      }
    }
    if (!probes.isEmpty()) {
      errors.put("probes", Cases.relativeError(got.build().toArray(), want.build().toArray()));
    }
    return errors;
  }
}
