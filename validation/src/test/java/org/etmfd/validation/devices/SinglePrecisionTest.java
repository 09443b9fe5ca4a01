package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.etmfd.solver.Plan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What single precision keeps, and what it warns of. */
class SinglePrecisionTest {
  private static final String CASE =
      """
      units: natural
      precision: single
      parameters: {strength: 1}
      domain: {size: [3, 2], cells: [45, 36], boundary: {type: pml, cells: 8}}
      time: {end: 8}
      medium: {type: cold-plasma, omega_p: 1 + x*y/4, collision_rate: 0.1}
      objects: [{shape: circle, center: [1.71, 1.03], radius: 0.3, medium: {type: dielectric, eps: 4}}]
      x-dipole: &dipole {type: current, component: ey, at: [0.9, 1.1], waveform: {type: gaussian, frequency: 1, bandwidth: 2}}
      sources: [{<<: *dipole}, {<<: *dipole, component: ex, amplitude: strength}]
      monitors: [{type: probe, name: p, at: [2.3, 0.9], fields: [ey]}]
      """;

  @ParameterizedTest
  @ValueSource(doubles = {1e-60, 1, 1e60})
  void fieldsOfAnySizeKeepFiveDigits(double size) {
    String[] both = {
      "sources[0].amplitude=" + size, "parameters.strength=" + size, "precision=double"
    };
    double[] right = Example.of(CASE, both).column("p", "ey");
    double[] single = Example.of(CASE, Arrays.copyOf(both, 2)).column("p", "ey");

    assertThat(Example.distance(single, right) / Arrays.stream(right).max().orElseThrow())
        .isBetween(1e-9, 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time.end=1e5                      | rounding can change amplitudes
      time={end: 0.1, dt: 1e-5}         | little more than their rounding
      parameters.strength=1e-7          | lost in its rounding
      time.end={decay: 1e-7, latest: 9} | may never decay
      """)
  void roundingThatWouldShowGetsAWarning(String change, String words) {
    assertThat(problems(change)).contains(words);
    assertThat(problems(change, "precision=double")).doesNotContain("rounding");
    assertThat(problems()).doesNotContain(words);
  }

  private static String problems(String... changes) {
    return Plan.of(Example.text(CASE, changes).theCase()).problems().toString();
  }
}
