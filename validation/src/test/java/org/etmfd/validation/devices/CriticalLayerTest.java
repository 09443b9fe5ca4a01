package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etmfd.validation.devices.Example.figure;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Resonant absorption where the layer is far thinner than a cell. */
class CriticalLayerTest {
  private static final String RAMP =
      """
      units: natural
      domain: {size: [9.5, 1/0.7], origin: [%s, 0], cells: [190, 12], boundary: {x: {type: pml, thickness: 1.5}, y: pec}}
      time: {end: decayed}
      objects: [{shape: box, min: [0, -1], max: [7, 3], medium: {type: cold-plasma, omega_p: "2*pi*sqrt(min(max(x, 0), 4)/2)", collision_rate: 0.02}}]
      sources: [{type: current, component: ey, min: [-2, 0], max: [-2, 1/0.7], profile: cos(0.7*pi*y), waveform: {type: gaussian, frequency: 1, bandwidth: 0.5}}]
      monitors: [{type: flux, name: r, min: [-1, 0], max: [-1, 1/0.7], frequencies: [0.985, 0.99], normalize: true, scattered: true}]
      """;

  /** The exact shares are from integrating the wave equation across the ramp. */
  @Test
  void aRampAlongTheGridAbsorbsItsShare() {
    double error =
        Offsets.worst(
            Offsets.ALL.subList(0, 3),
            offset ->
                Example.distance(
                    Example.of(RAMP.formatted(-4 + 0.05 * offset.x())).column("r", "normalized"),
                    new double[] {1 - 0.4967, 1 - 0.4960}));
    assertThat(figure("critical layer, along the grid", error)).isLessThan(0.01);
  }

  /**
   * Round a column the layer has every slant. The share is of the power that falls on its width.
   */
  @Test
  @Tag("slow")
  void soDoesAColumn() {
    double[] frequencies = {0.97, 0.985, 1, 1.015};
    double[] exact =
        Arrays.stream(frequencies)
            .map(
                f ->
                    Theory.gradedCylinder(
                            4 * Math.PI * f,
                            r ->
                                Theory.drude(
                                    2 * Math.PI * f, 2 * Math.PI * Math.sqrt(2 * (1 - r)), 0.02))
                        / 2)
            .toArray();
    double error =
        Offsets.worst(
            Offsets.ALL.subList(0, 2),
            offset ->
                Example.distance(
                    exact,
                    Arrays.stream(
                            Example.of(
                                    """
            units: natural
            domain: {size: [7, 7], origin: [%s, %s], cell_size: 0.05, boundary: pml}
            time: {end: 700}
            medium: {type: cold-plasma, omega_p: "2*pi*sqrt(max(0, 2 - sqrt(x^2 + y^2)))", collision_rate: 0.02}
            sources: [{type: plane-wave, min: [-2.6, -4], max: [-2.6, 4], waveform: {type: gaussian, frequency: 1, bandwidth: 0.5}}]
            monitors: [{type: flux, name: net, min: [-2.3, -2.3], max: [2.3, 2.3], frequencies: %s, harmonic: true}]
            """
                                        .formatted(
                                            -3.5 + 0.05 * offset.x(),
                                            -3.5 + 0.05 * offset.y(),
                                            Arrays.toString(frequencies)))
                                .column("net", "flux"))
                        .map(flux -> -flux / 2)
                        .toArray()));
    assertThat(figure("critical layer, round a column that absorbs " + exact[2], error))
        .isLessThan(0.01);
  }

  private static Plan plan(String... overrides) {
    return Plan.of(Example.text(RAMP.formatted(-4), overrides).theCase());
  }

  @Test
  void aResolvedLayerNeedsNoneAndAHopelessOneIsWarnedOf() {
    assertThat(plan().criticalLayers()).isBetween(8, 12);
    assertThat(plan("objects[0].medium.collision_rate=0.5").criticalLayers()).isOne();
    assertThat(plan("objects[0].surface=average").criticalLayers()).isOne();
    assertThat(plan("objects[0].medium.collision_rate=0").problems().toString())
        .contains("false echo", "collision rate of at least 0.00");
    assertThat(plan("objects[0].medium.collision_rate=0.01").problems().toString())
        .doesNotContain("false echo");
  }

  @Test
  void aRunThatIsResumedToALaterEndKeepsItsLayers() throws IOException {
    Plan first = plan("time={end: 100, dt: 0.04}");
    Plan longer = plan("time={end: 200, dt: 0.04}");
    assertThat(longer.criticalLayers()).isGreaterThan(first.criticalLayers());
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    Lattice place = Lattice.at(Point.of(2, 0.3));
    double[][] expected;
    try (Simulation run = first.start(RunOptions.defaults(), new MemoryOutput())) {
      run.advance(500);
      run.save(new DataOutputStream(saved));
      run.advance(100);
      expected = run.read(Field.EX, place);
    }
    try (Simulation run =
        longer.resume(
            RunOptions.defaults(),
            new MemoryOutput(),
            new DataInputStream(new ByteArrayInputStream(saved.toByteArray())))) {
      run.advance(100);
      assertThat(run.read(Field.EX, place)).isDeepEqualTo(expected);
      assertThat(run.problems().toString()).contains("false echo");
    }
  }
}
