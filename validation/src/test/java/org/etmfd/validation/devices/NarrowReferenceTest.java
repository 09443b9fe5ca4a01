package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.etmfd.solver.Plan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plane wave's reference runs on a strip, and gives what the whole grid would. */
class NarrowReferenceTest {
  private static final String CASE =
      """
      units: natural
      domain: {size: [4, 3], cells: [60, 50], boundary: {x: {type: pml, cells: 8}, y: %s}}
      time: {end: 14, dt: 0.03}
      objects:
        - {shape: box, min: [2.53, -inf], max: [inf, inf], medium: {type: dielectric, eps: 2}, reference: true}
        - {shape: circle, center: [1.91, 1.43], radius: 0.3, medium: {type: dielectric, eps: 4}}
      sources: [{type: plane-wave, center: [0.9, 0], size: [0, inf], waveform: &pulse {type: gaussian, frequency: 0.8, bandwidth: 2}}%s]
      monitors: [{type: flux, name: box, center: [1.9, 1.4], size: [1, 1], frequencies: [0.6, 0.9], scattered: true, harmonic: true}]
      """;

  /** Too faint to show, but with it the reference is no plane wave. */
  private static final String SPECK =
      ", {type: current, component: ey, at: [1.1, 1.2], amplitude: 1e-14, waveform: *pulse}";

  @ParameterizedTest
  @ValueSource(strings = {"periodic", "pec", "{type: pml, cells: 8}"})
  void itTakesLessMemoryForTheSameResult(String sides) {
    String narrow = CASE.formatted(sides, "");
    String whole = CASE.formatted(sides, SPECK);

    assertThat(Example.of(narrow).column("box", "flux"))
        .containsExactly(Example.of(whole).column("box", "flux"), within(1e-10));
    assertThat((double) Plan.of(Example.text(narrow).theCase()).bytes())
        .isLessThan(0.8 * Plan.of(Example.text(whole).theCase()).bytes());
  }
}
