package org.etmfd.devices.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.math.Complex;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WaveformsTest {
  private static double spectrum(Waveform waveform, double frequency) {
    Complex sum = Complex.of(0);
    for (int n = -1000; n < 3000; n++) {
      double t = waveform.end() * n / 2000;
      sum = sum.plus(new Complex(0, 2 * Math.PI * frequency * t).exp().times(waveform.at(t)));
    }
    return sum.abs();
  }

  static Stream<Waveform> pulses() {
    return Stream.of(
        Waveforms.gaussian(12e9, 25e9),
        Waveforms.gaussian(0.01, 3),
        Waveforms.gaussian(5, 1),
        Waveforms.ricker(3e8));
  }

  @ParameterizedTest
  @MethodSource("pulses")
  void declarationsMatchTheSpectrum(Waveform pulse) {
    Band band = pulse.band().orElseThrow();
    double peak =
        IntStream.range(0, 60)
            .mapToDouble(i -> spectrum(pulse, band.low() + (band.high() - band.low()) * i / 60))
            .max()
            .orElseThrow();
    assertThat(spectrum(pulse, band.low()) / peak).isCloseTo(0.1, within(1e-3));
    assertThat(spectrum(pulse, band.high()) / peak).isCloseTo(0.1, within(1e-3));
    assertThat(spectrum(pulse, pulse.highestFrequency()) / peak).isCloseTo(1e-7, within(1e-8));
    assertThat(Math.abs(pulse.at(0)) + Math.abs(pulse.at(pulse.end()))).isLessThan(4e-8);
    Band measured = Waveforms.formula(pulse::at, pulse.end()).band().orElseThrow();
    assertThat(measured.high()).isCloseTo(band.high(), withinPercentage(0.5));
    assertThat(measured.low()).isCloseTo(band.low(), withinPercentage(2));
  }

  @Test
  void gaussianFollowsItsFormula() {
    assertThat(Waveforms.gaussian(2, 3).at(2.1))
        .isCloseTo(Math.exp(-0.045) * Math.sin(0.4 * Math.PI), within(1e-14));
  }

  @Test
  void continuousWaveStartsWithoutAKink() {
    Waveform wave = Waveforms.continuous(1, 4, Math.PI / 2);
    assertThat(wave.at(0.02) / wave.at(0.01)).isCloseTo(32, within(0.5));
    assertThat(wave.at(2)).isCloseTo(0.5, within(1e-14));
    assertThat(wave.at(3.99)).isCloseTo(Math.cos(2 * Math.PI * 3.99), within(1e-10));
  }

  @Test
  void samplesAreJoinedAtFourthOrder() {
    assertThat(Math.log(splineError(100) / splineError(200)) / Math.log(2)).isGreaterThan(3.9);
    assertThatThrownBy(() -> Waveforms.sampled(new double[] {0, 2, 1}, new double[3]))
        .hasMessageContaining("t = 1");
    assertThatThrownBy(() -> Waveforms.sampled(new double[] {0, 1, 2}, new double[3]))
        .hasMessageContaining("zero at all times");
  }

  private static double splineError(int count) {
    Waveform exact = Waveforms.ricker(1);
    double[] times = IntStream.rangeClosed(0, count).mapToDouble(i -> 3.0 * i / count).toArray();
    Waveform sampled = Waveforms.sampled(times, Arrays.stream(times).map(exact::at).toArray());
    return IntStream.range(-100, 4000)
        .mapToDouble(i -> Math.abs(sampled.at(i * 1e-3) - exact.at(i * 1e-3)))
        .max()
        .orElseThrow();
  }
}
