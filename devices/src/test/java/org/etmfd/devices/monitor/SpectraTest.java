package org.etmfd.devices.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etmfd.devices.source.Waveforms;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Recorder;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraTest {
  private static final Scene FLAT = Playback.vacuum(Grid.of(Point.of(2, 1), 40, 4));
  private static final Box LINE = new Box(Point.of(1, 0), Point.of(1, 1));
  private static final Waveform PULSE = Waveforms.gaussian(1, 1.5);
  private static final Waveform WAVE = Waveforms.continuous(1.1, 3, 0);

  /** A wave along x, with an echo of some amplitude. */
  private static Playback.Known wave(Waveform waveform, double echo) {
    return (field, p, t) ->
        field == Field.EX
            ? 0
            : waveform.at(t - p.x())
                + (field == Field.EY ? echo : -echo) * waveform.at(t + p.x() - 3);
  }

  private static Playback play(Waveform waveform, double end, Monitor monitor) {
    return new Playback(FLAT, List.of(waveform), end, wave(waveform, 0)).play(monitor);
  }

  private static Monitor flux(double frequency, SpectrumOption... options) {
    return Monitors.flux("f", LINE, List.of(frequency), Set.of(options));
  }

  @Test
  void fluxAddsUpToTheEnergyThatPassed() {
    List<Double> frequencies = IntStream.range(1, 60).mapToObj(i -> i * 0.04).toList();
    Playback run = play(PULSE, 12, Monitors.flux("f", LINE, frequencies, Set.of()));
    double energy = Math.sqrt(Math.PI) / 1.5 / 2 * -Math.expm1(-Math.pow(2 * Math.PI / 1.5, 2));
    assertThat(Arrays.stream(run.results.column("f", "flux")).sum() * 0.04)
        .isCloseTo(energy, within(1e-7));
    assertThat(run.said()).contains("outside the sources' band").doesNotContain("too early");
  }

  @Test
  void skipsStepsAndStillGivesTheHarmonicPower() {
    Monitor monitor = flux(1.2, SpectrumOption.HARMONIC);
    Playback run = play(PULSE, 12, monitor);
    assertThat(monitor.open(run).interval()).isGreaterThan(20);
    assertThat(run.results.scalars().get("f.flux")).isCloseTo(0.5, within(1e-6));
    assertThat(run.said()).isEmpty();
  }

  @Test
  void reflectanceComesFromTheScatteredField() {
    Playback run =
        new Playback(FLAT, List.of(PULSE), 14, wave(PULSE, 0.3), wave(PULSE, 0), new double[1])
            .play(flux(0.9, SpectrumOption.SCATTERED, SpectrumOption.NORMALIZE));
    assertThat(run.results.column("f", "normalized")[0]).isCloseTo(0.09, within(1e-7));
    assertThat(run.results.column("f", "flux")[0]).isNegative();
  }

  @Test
  void aContinuousWaveGivesItsSettledPower() {
    Playback run = play(WAVE, 20, flux(1.1));
    assertThat(run.results.scalars().get("f.flux")).isCloseTo(0.5, within(1e-5));
    assertThat(run.said()).isEmpty();
    assertThat(play(WAVE, 12, flux(1.1)).said()).contains("has not settled");
    assertThat(play(WAVE, 4, flux(1.1)).said()).contains("within a whole window");
    assertThat(play(WAVE, 20, flux(1.0)).said()).contains("outside the sources' band");
  }

  @Property(seed = "4", tries = 25)
  void aContinuousWaveIsNotAliasedHoweverSlowlyItRises(@ForAll long seed) {
    Random random = new Random(seed);
    double frequency = 0.5 + 3 * random.nextDouble();
    double rise = (1 + 150 * random.nextDouble()) / frequency;
    Playback run =
        play(Waveforms.continuous(frequency, rise, 1), rise + 1 + 20 / frequency, flux(frequency));
    assertThat(run.results.scalars().get("f.flux")).isCloseTo(0.5, within(1e-5));
  }

  @Test
  void warnsWhenCutOff() {
    assertThat(play(PULSE, 7, flux(1)).said()).contains("cut off too early");
    assertThat(play(Waveforms.formula(Math::sin, Double.POSITIVE_INFINITY), 9, flux(0.2)).said())
        .contains("never ends");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void mapsHoldThePhaseOfTheWave(boolean continuous) {
    FieldSet map =
        play(
                continuous ? WAVE : PULSE,
                20,
                Monitors.fieldMap(
                    "m",
                    List.of(Field.EY),
                    Monitors.EVERYWHERE.with(Axis.Y, 0.3, 0.3),
                    List.of(1.1),
                    Set.of(SpectrumOption.HARMONIC)))
            .results
            .fields("m");
    double[] x = map.array("ey_re").points().coordinates(Axis.X);
    assertThat(x).hasSize(41);
    for (int i = 0; i < x.length; i++) {
      Complex found =
          new Complex(map.array("ey_re").values()[i][0], map.array("ey_im").values()[i][0]);
      assertThat(found.minus(new Complex(0, 2 * Math.PI * 1.1 * x[i]).exp()).abs())
          .isLessThan(continuous ? 1e-5 : 1e-6);
    }
  }

  @Test
  void aClosedBoxOffTheGridConvergesAtFourthOrder() {
    assertThat(Math.log(boxError(2) / boxError(4)) / Math.log(2)).isGreaterThan(3.8);
  }

  /**
   * With these fields the Poynting vector is exp(x + 2y − z) (0, 1, 1), whose divergence is known.
   */
  private static double boxError(int refinement) {
    Scene scene =
        Playback.vacuum(
            Grid.of(Point.of(1, 1, 1), 10 * refinement, 20 * refinement, 10 * refinement));
    Playback.Known fields =
        (field, p, t) ->
            PULSE.at(t)
                * (field == Field.EX
                    ? Math.exp(p.x() + 2 * p.y() - p.z())
                    : field == Field.BY ? 1 : field == Field.BZ ? -1 : 0);
    Monitor monitor =
        Monitors.flux(
            "f",
            new Box(Point.of(0.13, 0.21, 0.04), Point.of(0.93, 0.61, 0.84)),
            List.of(1.0),
            Set.of(SpectrumOption.HARMONIC));
    double exact =
        0.5
            * (Math.exp(0.93) - Math.exp(0.13))
            * (Math.exp(1.22) - Math.exp(0.42))
            / 2
            * (Math.exp(-0.04) - Math.exp(-0.84));
    return Math.abs(
        new Playback(scene, List.of(PULSE), 8, fields).play(monitor).results.column("f", "flux")[0]
            - exact);
  }

  @ParameterizedTest
  @CsvSource({"flux,false", "flux,true", "probe,false", "resonances,false"})
  void aResumedAndExtendedRunEndsBitForBitTheSame(String kind, boolean continuous)
      throws IOException {
    Monitor monitor =
        switch (kind) {
          case "flux" -> flux(1.1, SpectrumOption.NORMALIZE, SpectrumOption.HARMONIC);
          case "probe" -> Monitors.probe("f", Point.of(1, 0.5));
          default -> Monitors.resonances("f", Point.of(1, 0.5), Field.EY, new Band(0.5, 1.5), 10);
        };
    List<Waveform> waveforms = List.of(continuous ? WAVE : PULSE);
    Playback.Known ringing = (field, p, t) -> Math.exp(-0.05 * t) * Math.sin(7 * t - p.x());
    Playback whole = new Playback(FLAT, waveforms, 20, ringing).play(monitor);

    Playback first = new Playback(FLAT, waveforms, 13.37, ringing);
    Recorder stopped = monitor.open(first);
    first.advance(stopped, 0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    stopped.save(new DataOutputStream(bytes));
    Playback second = new Playback(FLAT, waveforms, 20, ringing);
    Recorder resumed = monitor.open(second);
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    resumed.restore(in);
    second.advance(resumed, 1338);
    second.finish(resumed);

    assertThat(in.available()).isZero();
    assertThat(second.results.scalars()).hasSizeGreaterThan(1).isEqualTo(whole.results.scalars());
    assertThat(second.said()).isEqualTo(whole.said());
  }
}
