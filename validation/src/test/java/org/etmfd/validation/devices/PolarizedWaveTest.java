package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.math.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Waves whose E turns, where no magnetic field is. */
class PolarizedWaveTest {
  private static final String LINE =
      """
      units: natural
      domain: {size: [6], origin: [-3], cell_size: 1/48, polarization: both, boundary: {type: pml, thickness: 1}}
      time: {end: decayed}
      sources:
        - {type: plane-wave, center: 0, size: 0, polarization: right-circular, waveform: {type: gaussian, frequency: 1, bandwidth: 1}}
      monitors:
        - {type: spectrum, name: up, at: 0.5, fields: [ey, ez], frequencies: &f [0.7, 1, 1.3], harmonic: true}
        - {type: spectrum, name: down, at: -0.5, fields: [ey, ez], frequencies: *f, harmonic: true}
      """;

  static Complex value(Example run, String name, String field, int row) {
    return new Complex(run.column(name, field + "_re")[row], run.column(name, field + "_im")[row]);
  }

  /**
   * The largest miss of (Ey, Ez) = (y, z) exp(iω/2) at the monitor ahead, and of nothing at the one
   * behind.
   */
  private static double miss(Example run, boolean up, Complex y, Complex z) {
    double worst = 0;
    double[] frequencies = run.column("up", "frequency");
    for (int f = 0; f < frequencies.length; f++) {
      Complex flight = new Complex(0, Math.PI * frequencies[f]).exp();
      for (String field : List.of("ey", "ez")) {
        worst =
            Math.max(
                worst,
                value(run, up ? "up" : "down", field, f)
                    .minus(flight.times(field.equals("ey") ? y : z))
                    .abs());
        worst = Math.max(worst, value(run, up ? "down" : "up", field, f).abs());
      }
    }
    return worst;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {type: gaussian, frequency: 1, bandwidth: 1}                | [0.7, 1, 1.3]
      {type: gaussian, band: [0.15, 1.5]}                         | [0.15, 0.8, 1.5]
      {type: ricker, frequency: 0.6}                              | [0.13, 0.6, 1.3]
      {type: formula, value: "sin(2*pi*t)*sin(pi*t/4)^2", end: 4} | [0.7, 1, 1.3]
      {type: continuous, frequency: 1}                            | [1]
      {type: formula, value: "cos(2*pi*t)*tanh(t/3)^4", frequency: 1} | [1]
      """)
  void isCircularAcrossTheBandOfEveryWaveform(String waveform, String frequencies) {
    Example run =
        Example.of(
            LINE.replace("[0.7, 1, 1.3]", frequencies),
            "sources[0].waveform=" + waveform,
            "time.end=" + (frequencies.equals("[1]") ? "40" : "decayed"));
    assertThat(run.warnings()).doesNotContain("sources[0]");
    double half = Math.sqrt(0.5);
    assertThat(
            Example.figure(
                "circular, " + waveform, miss(run, true, Complex.of(half), new Complex(0, half))))
        .isLessThan(1e-3);
  }

  @Test
  void handednessIsAboutTheDirection() {
    double half = Math.sqrt(0.5);
    assertThat(
            miss(
                Example.of(LINE, "sources[0].polarization=left-circular"),
                true,
                Complex.of(half),
                new Complex(0, -half)))
        .isLessThan(1e-4);
    assertThat(
            miss(
                Example.of(LINE, "sources[0].direction=[-1]"),
                false,
                Complex.of(-half),
                new Complex(0, half)))
        .isLessThan(1e-4);
  }

  @Test
  void anEllipseHasItsMajorAxisAlongThePolarization() {
    Example run =
        Example.of(
            LINE,
            "sources[0].polarization=[0, 0, 3]",
            "sources[0].ellipticity=0.75",
            "sources[0].amplitude=5");
    assertThat(miss(run, true, new Complex(0, -3), Complex.of(4))).isLessThan(5e-4);
  }

  @Test
  void aCircularBeamCarriesThePowerOfALinearOneAndTurnsAboutItsAxis() {
    String beam =
        """
        units: natural
        domain: {size: [4, 12], origin: [-2, -6], cell_size: 1/10, polarization: both, boundary: {type: pml, cells: 8}}
        time: {end: 24}
        sources:
          - {type: gaussian-beam, min: [-0.7, -6], max: [-0.7, 6], focus: [0, 0], angle: 0.3, waist: 2, polarization: [0, 0, 1], waveform: {type: gaussian, frequency: 1, bandwidth: 1}}
        monitors:
          - {type: spectrum, name: focus, at: [0, 0], fields: [ey, ez], frequencies: [1], harmonic: true}
          - {type: flux, name: power, min: [0.5, -6], max: [0.5, 6], frequencies: [1], harmonic: true}
        """;
    Example circular = Example.of(beam, "sources[0].polarization=right-circular");
    assertThat(circular.column("power", "flux")[0] / Example.of(beam).column("power", "flux")[0])
        .isBetween(0.995, 1.005);
    Complex ratio =
        value(circular, "focus", "ez", 0)
            .over(value(circular, "focus", "ey", 0))
            .times(Math.cos(0.3));
    assertThat(ratio.minus(Complex.I).abs()).isLessThan(1e-2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sources[0].waveform={type: formula, value: "exp(-(t-4)^2)", end: 8} | too near to zero
      sources[0].waveform={type: formula, value: "sin(6*t)"}              | an end or a frequency
      domain.polarization=te                                              | set domain.polarization: both
      sources[0].polarization=x-mode                                      | meets no magnetised plasma
      sources[0].polarization=right-circle                                | right-circular
      sources[0].ellipticity=0.5                                          | give polarization as a vector
      """)
  void refusesWhatCannotBeRight(String change, String words) {
    assertThatThrownBy(() -> Example.of(LINE, change))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
