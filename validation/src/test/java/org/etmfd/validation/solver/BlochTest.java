package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Complex fields between Bloch sides. */
class BlochTest {
  private static final double TAU = 2 * Math.PI;

  private static final String MAGNETISED =
      "{type: cold-plasma, omega_p: 4, collision_rate: 0.3, omega_c: [2, -1, 3]}";

  private static Complex last(MemoryOutput output, String probe, String field) {
    double[] re = output.column(probe, field);
    return new Complex(re[re.length - 1], output.column(probe, field + "_im")[re.length - 1]);
  }

  private static MemoryOutput run(Case theCase) {
    MemoryOutput output = new MemoryOutput();
    Cases.after(theCase, Cases.VECTOR.withThreads(1), output, Simulation::step);
    return output;
  }

  static Stream<Arguments> fillings() {
    return Stream.of(
        Arguments.of("vacuum", "{type: dielectric, eps: 6}", "etd"),
        Arguments.of("vacuum", "{type: drude, omega_p: 14, gamma: 1}", "etd"),
        Arguments.of("vacuum", "{type: lorentz, delta_eps: 4, omega_0: 20, gamma: 1}", "etd"),
        Arguments.of("vacuum", "pec", "etd"),
        Arguments.of("vacuum", "{type: conductor, conductivity: 1e5}", "test-rk4"),
        Arguments.of(MAGNETISED, "pec", "etd"));
  }

  /**
   * At the phase 2π/3, three cells in a row repeat. Their real field, driven with the weights
   * cos(2πn/3), is the real part of the one cell's complex one, whatever crosses the side.
   */
  @ParameterizedTest
  @MethodSource("fillings")
  void aCellEqualsItsSupercell(String background, String rod, String integrator) {
    String yaml =
        """
        domain: {size: [%d, 1], cells: [%d, 10], polarization: both, boundary: periodic%s}
        time: {end: 1.5, dt: 0.015, integrator: %s}
        medium: %s
        objects: [{shape: circle, center: [0.11, 0.47], radius: 0.27, medium: %s, wrap: true, repeat: {count: [%1$d, 1], step: [1, 1]}}]
        sources: [%s]
        monitors:
          - {type: probe, name: p, at: [0.983, 0.81], fields: [ex, ey, ez, bx, bz, jx]}
          - {type: snapshot, name: s, fields: [ey, bz]}
        """;
    IntFunction<String> source =
        n ->
            Stream.of("ex", "ez")
                .map(
                    component ->
                        "{type: current, component: %s, at: [%s, 0.77], amplitude: %s, waveform: {type: gaussian, frequency: 1, bandwidth: 8}}"
                            .formatted(component, n + 0.02, Math.cos(TAU * n / 3)))
                .collect(Collectors.joining(", "));
    MemoryOutput cell =
        run(
            Cases.of(
                yaml.formatted(
                    1, 16, ", bloch: [2*pi/3, 0]", integrator, background, rod, source.apply(0))));
    MemoryOutput three =
        run(
            Cases.of(
                yaml.formatted(
                    3,
                    48,
                    "",
                    integrator,
                    background,
                    rod,
                    IntStream.range(0, 3).mapToObj(source).collect(Collectors.joining(", ")))));

    for (String field : List.of("ex", "ey", "ez", "bx", "bz", "jx")) {
      double[] expected = three.column("p", field);
      assertThat(cell.column("p", field))
          .as(field)
          .containsExactly(expected, within(1e-7 * Cases.norm(expected) + 1e-300));
    }
    for (int n = 0; n < 2; n++) {
      double[][] expected = Arrays.copyOf(three.fields("s").arrays().get(n).values(), 16);
      assertThat(
              Cases.relativeError(
                  Cases.flat(cell.fields("s").arrays().get(2 * n).values()), Cases.flat(expected)))
          .isLessThan(1e-7);
    }
  }

  /** A 3D grid of one short cell has the same k_z, but for an error of the order of that cell. */
  @ParameterizedTest
  @MethodSource("fillings")
  void aWavenumberOutOfThePlaneEqualsAThinSolid(String background, String rod, String integrator) {
    String yaml =
        """
        domain: {%s, boundary: periodic, bloch: [1, -2, 1.5]}
        time: {end: 1, dt: 0.01, integrator: %s}
        medium: %s
        objects: [{%s, radius: 0.27, medium: %s}]
        sources: [{type: current, component: ex, %s, waveform: {type: gaussian, frequency: 1, bandwidth: 12}}]
        monitors: [{type: probe, name: p, at: %s, fields: [ex, ez, bx, bz]}]
        """;
    MemoryOutput flat =
        run(
            Cases.of(
                yaml.formatted(
                    "size: [1, 1], cells: [20, 18], polarization: both",
                    integrator,
                    background,
                    "shape: circle, center: [0.41, 0.47]",
                    rod,
                    "at: [0.9, 0.8]",
                    "[0.02, 0.17]")));
    MemoryOutput solid =
        run(
            Cases.of(
                yaml.formatted(
                    "size: [1, 1, 0.05], cells: [20, 18, 1]",
                    integrator,
                    background,
                    "shape: cylinder, center: [0.41, 0.47, 0], height: 9",
                    rod,
                    "min: [0.9, 0.8, -1], max: [0.9, 0.8, 1]",
                    "[0.02, 0.17, 0]")));

    double size =
        Stream.of("ex", "ez", "bx", "bz")
            .mapToDouble(field -> last(solid, "p", field).abs())
            .max()
            .orElseThrow();
    for (String field : List.of("ex", "ez", "bx", "bz")) {
      assertThat(last(flat, "p", field).minus(last(solid, "p", field)).abs() / size)
          .as(field)
          .isLessThan(2e-3);
    }
  }

  /**
   * A current that fills the cell drives one wave vector, whose fields a small matrix gives
   * exactly.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {type: cold-plasma, omega_p: 4, collision_rate: 0.3}                      | 1, 0.8      | 2, -3, 0
      {type: cold-plasma, omega_p: 4, collision_rate: 0.3}                      | 1, 0.8      | 2, -3, 4
      {type: cold-plasma, omega_p: 4, collision_rate: 0.3, omega_c: [2, -1, 3]} | 1, 0.8      | 2, -3, 4
      {type: cold-plasma, omega_p: 4, collision_rate: 0.3, omega_c: [2, -1, 3]} | 1, 0.8, 0.7 | 2, -3, 4
      """)
  void aUniformPlasmaHasFourthOrderAtAnyK(String medium, String size, String bloch) {
    boolean solid = size.split(",", -1).length == 3;
    double[] errors =
        IntStream.of(8, 16)
            .mapToDouble(
                cells -> {
                  Case theCase =
                      Cases.of(
                          """
          domain: {size: [%s], cells: %s, boundary: periodic, bloch: [%s]%s}
          time: {end: 1, dt: %s}
          medium: %s
          sources: [{type: current, component: ez, profile: 1, waveform: {type: formula, value: sin(3*t)}}]
          monitors: [{type: probe, name: p, at: %s, fields: [ex, ey, ez, bx, by]}]
          """
                              .formatted(
                                  size,
                                  Collections.nCopies(solid ? 3 : 2, cells),
                                  bloch,
                                  solid ? "" : ", polarization: both",
                                  0.25 / cells,
                                  medium,
                                  Collections.nCopies(solid ? 3 : 2, 0)));
                  LinearSystem system = theCase.scene().background().at(Point.ZERO);
                  Matrix rates =
                      Waves.in(system).rates(theCase.scene().grid().bloch().orElseThrow());
                  int n = rates.size();
                  double[][] driven =
                      Matrix.of(n + 2, (i, j) -> i < n && j < n ? rates.get(i, j) : 0).rows();
                  driven[2][n] = -1;
                  driven[n][n + 1] = 3;
                  driven[n + 1][n] = -3;
                  double[] exact = Matrix.of(driven).exp().column(n + 1);
                  MemoryOutput output = run(theCase);
                  return IntStream.range(0, 5)
                      .mapToDouble(
                          c ->
                              last(output, "p", List.of("ex", "ey", "ez", "bx", "by").get(c))
                                  .minus(
                                      c < 3
                                          ? Complex.of(exact[c])
                                          : new Complex(0, exact[n - 6 + c]))
                                  .abs())
                      .max()
                      .orElseThrow();
                })
            .toArray();

    System.out.println("figure: order at k = " + bloch + ": " + Cases.order(errors[0], errors[1]));
    assertThat(Cases.order(errors[0], errors[1])).isBetween(3.8, 4.3);
  }

  @Test
  void aStartIsRealAndItsEnergyIsKept() {
    MemoryOutput output =
        run(
            Cases.of(
                """
        domain: {size: [1, 1], cells: [40, 48], polarization: both, boundary: periodic, bloch: [1, 2, 3]}
        time: {end: 2}
        medium: {type: cold-plasma, omega_p: 4, omega_c: [2, -1, 3]}
        initial: {ez: (sin(pi*x)*sin(pi*y))^6, bz: (sin(pi*x)*sin(pi*y))^6}
        monitors: [{type: probe, name: p, at: [0.5, 0.5], fields: [ez, bz]}, {type: energy, name: w}]
        """));

    assertThat(
            Stream.of("ez", "ez_im", "bz", "bz_im")
                .mapToDouble(column -> output.column("p", column)[0])
                .toArray())
        .containsExactly(new double[] {1, 0, 1, 0}, within(1e-3));
    assertThat(Arrays.stream(output.column("w", "total")))
        .allSatisfy(
            energy ->
                assertThat(energy).isCloseTo(Math.pow(231.0 / 1024, 2), withinPercentage(0.1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      domain.boundary=pec                           | domain.bloch        | not periodic
      domain.bloch=[1]                              | domain.bloch        | one for each axis
      domain.bloch=[1, 0, 2]                        | domain.polarization | both
      domain.bloch=source                           | domain.bloch        | no plane wave
      domain.bloch=sauce                            | domain.bloch        | the word source
      """)
  void mistakesAreRefused(String mistake, String key, String words) {
    assertThatThrownBy(
            () ->
                Plan.of(
                    Cases.of(
                        "domain: {size: [1, 1], cells: [8, 8], boundary: periodic, bloch: [1, 0]}\ntime: {end: 1}",
                        mistake)))
        .hasMessageContaining(key)
        .hasMessageContaining(words);
  }
}
