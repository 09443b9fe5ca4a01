package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.etmfd.devices.source.Waveforms;
import org.etmfd.grid.Field;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WallsAndSourcesTest {
  private static final String PULSE = "waveform: {type: gaussian, frequency: 1, bandwidth: 4}";

  /** A sheet of current K radiates E = −K/2 each way, wherever it stands between samples. */
  @ParameterizedTest
  @ValueSource(strings = {"ey", "bz"})
  void aSheetRadiatesItsOwnWaveformAtFourthOrder(String component) {
    double[] errors =
        IntStream.of(96, 192, 384)
            .mapToDouble(
                cells -> {
                  MemoryOutput output = new MemoryOutput();
                  Cases.after(
                      Cases.of(
                          """
          domain: {size: [6, 0.3], cells: [%d, 2], boundary: {x: pec, y: periodic}}
          time: {end: 4.5, courant: 0.5}
          sources: [{type: current, component: %s, min: [2.5 + 1/48, 0], max: [2.5 + 1/48, 0.3], %s}]
          monitors: [{type: probe, name: p, at: [3.5 + 1/48, 0.1], fields: [ey, bz]}]
          """
                              .formatted(cells, component, PULSE)),
                      Cases.SCALAR,
                      output,
                      Simulation::step);
                  double[] exact =
                      Arrays.stream(output.column("p", "t"))
                          .map(t -> -Waveforms.gaussian(1, 4).at(t - 1) / 2)
                          .toArray();
                  return Math.max(
                      Cases.relativeError(output.column("p", "ey"), exact),
                      Cases.relativeError(output.column("p", "bz"), exact));
                })
            .toArray();
    assertThat(Cases.order(errors[1], errors[2])).isBetween(3.9, 4.2);
    assertThat(errors[0]).isLessThan(0.02);
  }

  /** Half of a symmetric case, behind the right kind of mirror, is the same as the whole. */
  @ParameterizedTest
  @CsvSource({"pec, 1, ey, te", "pmc, -1, ey, te", "pec, -1, ez, tm", "pmc, 1, ez, tm"})
  void aWallIsAMirror(String wall, int imageSign, String component, String polarization) {
    String source =
        "{type: current, component: "
            + component
            + ", at: [0.43, %s], amplitude: %d, "
            + PULSE
            + "}";
    String yaml =
        """
        domain: {size: [1, 1], cells: [20, 16], polarization: %s, boundary: {x: pec, y: %s}}
        time: {end: 3, dt: 0.02}
        medium: {type: cold-plasma, omega_p: 3 + y^2, eps_inf: 1 + x*y^2, collision_rate: 0.1}
        sources: [%s]
        """
            .formatted(polarization, wall, source.formatted("0.04", 1));
    Case half = Cases.of(yaml);
    Case whole =
        Cases.of(
            yaml,
            "domain.size=[1, 2]",
            "domain.origin=[0, -1]",
            "domain.cells=[20, 32]",
            "sources=["
                + source.formatted("0.04", 1)
                + ", "
                + source.formatted("-0.04", imageSign)
                + "]");
    Map<Field, double[][]> expected =
        Cases.after(
            whole,
            Cases.SCALAR,
            new MemoryOutput(),
            simulation -> Cases.fields(simulation, half.scene().grid()));
    assertThat(Cases.fields(half, Cases.SCALAR))
        .allSatisfy(
            (field, values) ->
                assertThat(Cases.relativeError(Cases.flat(values), Cases.flat(expected.get(field))))
                    .isLessThan(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"te, ey", "tm, ez"})
  void aConductorOneSampleThickLetsNothingThrough(String polarization, String component) {
    Case walled =
        Cases.of(
            """
        domain: {size: [2, 1], cells: [40, 20], polarization: %s}
        time: {end: 5}
        objects: [{shape: box, min: [0.99, -1], max: [1.01, 2], medium: pec}]
        sources: [{type: current, component: %s, at: [0.5, 0.4], %s}]
        """
                .formatted(polarization, component, PULSE));
    double[][] field =
        Cases.fields(walled, Cases.SCALAR).get(Field.valueOf(component.toUpperCase(Locale.ROOT)));
    assertThat(Cases.norm(Cases.flat(Arrays.copyOfRange(field, 20, 41))))
        .isLessThan(1e-14 * Cases.norm(Cases.flat(field)));
  }

  @Test
  void anInitialCurrentStartsAPlasmaOscillation() {
    Map<Field, double[][]> fields =
        Cases.fields(
            Cases.of(
                """
        domain: {size: [1, 1], cells: [8, 8], boundary: periodic}
        time: {end: 1}
        medium: {type: cold-plasma, omega_p: 2, eps_inf: 4}
        initial: {jx: 3}
        """),
            Cases.SCALAR);
    assertThat(fields.get(Field.JX)[3][5]).isCloseTo(3 * Math.cos(1), within(1e-13));
    assertThat(fields.get(Field.EX)[3][5]).isCloseTo(-0.75 * Math.sin(1), within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pml", "absorber"})
  void aRunUntilDecayStopsOnceThePulseHasLeft(String layer) {
    Case open =
        Cases.of(
            """
        domain: {size: [8, 8], cells: [96, 96], polarization: tm, boundary: {type: %s, cells: 24}}
        time: {end: decayed}
        sources: [{type: current, component: ez, at: [4, 4], waveform: {type: gaussian, frequency: 1, bandwidth: 1}}]
        """
                .formatted(layer));
    assertThat(Cases.after(open, Cases.SCALAR, new MemoryOutput(), Simulation::time))
        .isBetween(12.0, 45.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vacuum", "{type: cold-plasma, omega_p: 0.1, collision_rate: 9}"})
  void noSubnormalNumberArisesAheadOfAFrontOrInALongDecay(String medium) {
    Case front =
        Cases.of(
            """
        domain: {size: [400, 1], cells: [400, 1], boundary: {x: pec, y: periodic}}
        time: {end: 100, dt: 0.25}
        initial: {ey: exp(-(x - 10)^2)}
        """,
            "medium=" + medium);
    assertThat(Cases.fields(front, Cases.SCALAR).values())
        .allSatisfy(
            values ->
                assertThat(
                        Arrays.stream(Cases.flat(values))
                            .filter(v -> v != 0 && Math.abs(v) < 1e-250))
                    .isEmpty());
  }
}
