package org.etmfd.devices.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etmfd.devices.source.Waveforms;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Recorder;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;
import org.junit.jupiter.api.Test;

class PointSpectrumTest {
  private static final Scene FLAT = Playback.vacuum(Grid.of(Point.of(2, 1), 40, 4));
  private static final Waveform PULSE = Waveforms.gaussian(1, 1.5);
  private static final List<Double> FAR_APART = List.of(0.62, 0.97, 1.01, 1.43);

  private static Monitor spectrum(List<Double> frequencies, SpectrumOption... options) {
    return Monitors.spectrum("s", Point.of(1, 0.5), List.of(), frequencies, Set.of(options));
  }

  private static Playback echoes(double end, double first, double second, double share) {
    return new Playback(
        FLAT,
        List.of(PULSE),
        end,
        (field, p, t) ->
            field == Field.EX ? 0 : PULSE.at(t - first) + share * PULSE.at(t - second));
  }

  @Property(tries = 25, seed = "15")
  void unwrapsTwoEchoesBetweenFrequenciesThatAreManyTurnsApart(@ForAll long seed) {
    Random random = new Random(seed);
    double first = 60 * random.nextDouble();
    double second = 60 * random.nextDouble();
    double share = 0.97 * (2 * random.nextDouble() - 1);
    Playback run =
        echoes(72, first, second, share).play(spectrum(FAR_APART, SpectrumOption.HARMONIC));
    double[] phases = run.results.column("s", "ey_phase");
    double offset = 0;
    for (int f = 0; f < phases.length; f++) {
      double omega = 2 * Math.PI * FAR_APART.get(f);
      Complex weaker = new Complex(0, omega * (second - first)).exp().times(share);
      Complex sum = weaker.plus(Complex.of(1));
      double phase = omega * first + sum.arg();
      offset = f == 0 ? phase - Math.IEEEremainder(phase, 2 * Math.PI) : offset;
      assertThat(phases[f]).isCloseTo(phase - offset, within(1e-5));
      assertThat(run.results.column("s", "ey_abs")[f]).isCloseTo(sum.abs(), within(1e-6));
      assertThat(run.results.column("s", "ey_re")[f])
          .isCloseTo(sum.abs() * Math.cos(phase), within(1e-6));
      assertThat(run.results.column("s", "ey_im")[f])
          .isCloseTo(sum.abs() * Math.sin(phase), within(1e-6));
      assertThat(run.results.column("s", "ey_delay")[f])
          .isCloseTo(first + (second - first) * weaker.over(sum).re(), within(1e-3));
    }
    assertThat(run.results.column("s", "ex_delay")[0]).isNaN();
    assertThat(run.said()).isEmpty();
  }

  @Test
  void withoutHarmonicTheDelayIsTheTimeOfArrival() {
    Playback run = echoes(60, 41, 0, 0).play(spectrum(FAR_APART));
    double[] phases = run.results.column("s", "bz_phase");
    assertThat(phases[3] - phases[0]).isCloseTo(2 * Math.PI * (1.43 - 0.62) * 45, within(1e-6));
    assertThat(run.results.scalars().get("s.bz_delay_mean")).isCloseTo(45, within(1e-5));
  }

  @Test
  void warnsWhereThePhaseCouldJumpEitherWay() {
    assertThat(echoes(30, 1, 11, 1).play(spectrum(FAR_APART, SpectrumOption.HARMONIC)).said())
        .contains("ey all but vanishes between 0.62 and 0.97")
        .doesNotContain("ex ");
  }

  @Test
  void warnsOfARunCutShortAndOfFrequenciesOutsideTheBand() {
    assertThat(echoes(6, 1, 0, 0).play(spectrum(List.of(1.0))).said()).contains("too early");
    assertThat(echoes(12, 1, 0, 0).play(spectrum(List.of(1.0, 2.2))).said())
        .contains("outside the sources' band");
  }

  @Test
  void givesTheAmplitudeOfAContinuousWaveAndNoDelay() {
    Waveform wave = Waveforms.continuous(1.1, 3, 0);
    Playback run =
        new Playback(FLAT, List.of(wave), 30, (field, p, t) -> 2 * wave.at(t - 0.2))
            .play(spectrum(List.of(1.1), SpectrumOption.HARMONIC));
    assertThat(run.results.scalars()).doesNotContainKey("s.ey_delay");
    assertThat(run.results.scalars().get("s.ey_abs")).isCloseTo(2, within(1e-5));
    assertThat(run.results.scalars().get("s.ey_phase")).isCloseTo(2 * Math.PI * 0.22, within(1e-5));
    assertThat(run.said()).isEmpty();
  }

  @Test
  void aResumedRunEndsWithTheSamePhaseAndDelay() throws IOException {
    Monitor monitor = spectrum(FAR_APART, SpectrumOption.HARMONIC);
    Playback early = echoes(20, 15, 25, 0.5);
    Recorder first = monitor.open(early);
    early.advance(first, 0);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    first.save(new DataOutputStream(saved));
    Playback late = echoes(40, 15, 25, 0.5);
    Recorder second = monitor.open(late);
    second.restore(new DataInputStream(new ByteArrayInputStream(saved.toByteArray())));
    late.advance(second, early.steps() + 1);
    assertThat(late.finish(second).results.scalars())
        .isEqualTo(echoes(40, 15, 25, 0.5).play(monitor).results.scalars());
  }
}
