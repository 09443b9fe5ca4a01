package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;

/** The echo of a plasma mirror, whose phase and delay are known in closed form. */
class EchoPhaseTest {
  private static final String MIRROR =
      """
      domain: {size: [400 mm], cell_size: 0.25 mm, boundary: pml}
      time: {end: 4 ns}
      objects: [{shape: box, min: [350 mm], max: [380 mm], medium: {type: cold-plasma, omega_p: 2.8e11}}]
      sources: [{type: plane-wave, center: 50 mm, size: 0, waveform: {type: gaussian, frequency: 20 GHz, bandwidth: 3e10}}]
      monitors:
        - {type: spectrum, name: behind, at: 30 mm, fields: [ey], frequencies: [14 GHz, 20 GHz, 26 GHz], harmonic: true}
        - {type: spectrum, name: ahead, at: 70 mm, fields: [ey], frequencies: [14 GHz, 20 GHz, 26 GHz], harmonic: true, scattered: true}
      """;

  @Test
  void phaseAndDelayFollowFresnelAcrossRowsTwelveTurnsApart() {
    Example run = Example.of(MIRROR).quiet();
    for (String name : List.of("behind", "ahead")) {
      double flight = (name.equals("behind") ? 0.62 : 0.58) / Units.SI.speedOfLight();
      DoubleUnaryOperator phase =
          f -> 2 * Math.PI * f * flight - 2 * Math.acos(2 * Math.PI * f / 2.8e11);
      double turns =
          phase.applyAsDouble(14e9) - Math.IEEEremainder(phase.applyAsDouble(14e9), 2 * Math.PI);
      assertThat(run.worst(name, "frequency", "ey_abs", f -> 1)).isLessThan(1e-3);
      assertThat(run.worst(name, "frequency", "ey_phase", f -> phase.applyAsDouble(f) - turns))
          .isLessThan(1e-2);
      assertThat(
              run.worst(
                  name,
                  "frequency",
                  "ey_delay",
                  f -> flight + 2 / Math.sqrt(2.8e11 * 2.8e11 - Math.pow(2 * Math.PI * f, 2))))
          .isLessThan(2e-13);
    }
  }
}
