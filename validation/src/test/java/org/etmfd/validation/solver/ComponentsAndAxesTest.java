package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.etmfd.grid.Field;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.validation.devices.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One engine serves every number of axes and set of components. */
class ComponentsAndAxesTest {
  private static final String DEVICE =
      """
      units: natural
      domain: {size: [3, 2], cells: [40, 22], boundary: {x_min: {type: pml, cells: 5}, x_max: {type: absorber, cells: 5}, y_min: pmc}}
      time: {end: 4}
      medium: {type: cold-plasma, omega_p: '2*x*max(0, x - 2)', collision_rate: 0.3}
      objects:
        - {shape: box, min: [0.8, 0.3], max: [1.9, 1.7], medium: vacuum}
        - {shape: circle, center: [1.3, 1.03], radius: 0.31, medium: {type: dielectric, eps: 5}}
        - {shape: circle, center: [2.1, 0.4], radius: 0.2, medium: pec}
      monitors:
        - {type: probe, name: p, at: [1.63, 1.11]}
        - {type: energy, name: energy}
        - {type: flux, name: f, min: [0.6, 0.2], max: [2.4, 1.8], frequencies: [1]}
      """;
  private static final String TE =
      "{type: current, component: ey, at: [0.93, 1.2], waveform: {type: ricker, frequency: 0.9}}";
  private static final String TM =
      "{type: current, component: bx, at: [1.1, 0.5], waveform: {type: ricker, frequency: 1}}";

  private static void assertSame(double[] found, double[] expected) {
    double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(peak).isPositive();
    assertThat(Example.distance(found, expected) / peak).isLessThan(1e-11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"space=mfd-symmetric", "space=yee"})
  void bothIsTheTwoPolarizationsTogether(String space) {
    String[] all = {space, "domain.polarization=both", "sources=[" + TE + ", " + TM + "]"};
    Example both = Example.of(DEVICE, all);
    Example te = Example.of(DEVICE, space, "sources=[" + TE + "]");
    Example tm = Example.of(DEVICE, space, "domain.polarization=tm", "sources=[" + TM + "]");
    List.of("ex", "ey", "bz").forEach(f -> assertSame(both.column("p", f), te.column("p", f)));
    List.of("ez", "bx", "by").forEach(f -> assertSame(both.column("p", f), tm.column("p", f)));
    for (String[] sum : new String[][] {{"energy", "total"}, {"f", "flux"}}) {
      double[] parts = te.column(sum[0], sum[1]);
      Arrays.setAll(parts, i -> parts[i] + tm.column(sum[0], sum[1])[i]);
      assertSame(both.column(sum[0], sum[1]), parts);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"vacuum", "{type: cold-plasma, omega_p: 30}"})
  void bothHasTheSameStabilityLimit(String medium) {
    Function<String, Double> limit =
        polarization ->
            Plan.of(
                    Example.text(
                            DEVICE,
                            "medium=" + medium,
                            "objects=[]",
                            "domain.polarization=" + polarization)
                        .theCase())
                .courantLimit();
    assertThat(limit.apply("both"))
        .isCloseTo(limit.apply("te"), within(1e-6))
        .isCloseTo(limit.apply("tm"), within(1e-6));
  }

  private static final String LINE =
      """
      units: natural
      domain: {size: [6%1$s], cells: [150%1$s], boundary: {x_min: pml, x_max: absorber%3$s}}
      time: {end: 25}
      medium: {type: cold-plasma, omega_p: 2*exp(-4*(x - 4)^2)}
      objects: [{shape: box, min: [2.51%2$s], max: [2.93%1$s], medium: {type: lorentz, delta_eps: 2, omega_0: 9, gamma: 1}}]
      sources: [{type: plane-wave, min: [1%2$s], max: [1%1$s], waveform: {type: gaussian, frequency: 0.6, bandwidth: 0.8}}]
      monitors:
        - {type: probe, name: p, at: [2.95%2$s]}
        - {type: energy, name: energy}
        - {type: flux, name: r, min: [1.5%2$s], max: [1.5%1$s], frequencies: [0.6], normalize: true, scattered: true}
      """;

  @ParameterizedTest
  @CsvSource({"te, ey, bz", "tm, ez, by"})
  void aLineIsAStripOfOneCell(String polarization, String e, String b) {
    Example line = Example.of(LINE.formatted("", "", ""), "domain.polarization=" + polarization);
    Example strip =
        Example.of(
            LINE.formatted(", 1", ", 0", ", y: periodic"), "domain.polarization=" + polarization);
    for (String[] column :
        new String[][] {
          {"p", e}, {"p", b}, {"energy", "total"}, {"r", "flux"}, {"r", "normalized"}
        }) {
      assertSame(line.column(column[0], column[1]), strip.column(column[0], column[1]));
    }
  }

  @Test
  void aWaveWithSixComponentsTakesAPolarization() {
    String line = LINE.formatted("", "", "");
    assertThatThrownBy(() -> Example.of(line, "domain.polarization=both"))
        .hasMessageContaining("give polarization");
    Example both =
        Example.of(line, "domain.polarization=both", "sources[0].polarization=[0, 3, 4]");
    double[] alone = Example.of(line).column("p", "ey");
    assertSame(both.column("p", "ey"), Arrays.stream(alone).map(v -> 0.6 * v).toArray());
    assertSame(both.column("p", "ez"), Arrays.stream(alone).map(v -> 0.8 * v).toArray());
  }

  private static Map<Field.Kind, Double> errors(String polarization, int cells) {
    String cavity =
        """
        units: natural
        domain: {size: [1], cells: [%d], polarization: %s}
        time: {end: 3, courant: 0.6}
        medium: {type: cold-plasma, omega_p: 3, collision_rate: 1}
        initial: {type: cavity-mode, mode: [2]}
        """;
    try (Simulation simulation =
        Plan.of(Example.text(cavity.formatted(cells, polarization)).theCase())
            .start(RunOptions.defaults(), new MemoryOutput())) {
      simulation.run();
      return simulation.errors();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"te", "tm", "both"})
  void aLineConvergesAtFourthOrder(String polarization) {
    Map<Field.Kind, Double> fine = errors(polarization, 60);
    assertThat(errors(polarization, 30))
        .hasSize(3)
        .allSatisfy(
            (kind, error) -> assertThat(Example.order(error, fine.get(kind))).isGreaterThan(3.9));
  }
}
