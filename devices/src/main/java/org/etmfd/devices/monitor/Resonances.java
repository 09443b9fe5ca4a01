package org.etmfd.devices.monitor;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etmfd.devices.internal.harmonic.Inversion;
import org.etmfd.devices.internal.harmonic.Signal;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.math.Precision;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Gauge;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.MonitorMemory;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.RunLength;
import org.etmfd.monitor.Surroundings;
import org.etmfd.monitor.Table;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;
import org.etmfd.units.Units;

/**
 * The modes that ring at a point once the sources have ended. Of complex fields, those that vary as
 * exp(−iωt) with ω above 0: the others belong to −k.
 */
record Resonances(
    String name, Point at, Field field, Band band, double minQ, boolean listUnresolved)
    implements Monitor {
  @Override
  public Optional<Box> extent() {
    return Optional.of(Box.at(at));
  }

  @Override
  public void check(Scene scene, Problems problems) {
    scene.checkField("field", field, problems);
    Probe.checkPlace(scene, at, problems);
    SpectrumRequest.checkCarried("band", band.low(), scene, problems);
  }

  @Override
  public void checkSources(List<Waveform> waveforms, Problems problems) {
    if (waveforms.stream().anyMatch(waveform -> Double.isInfinite(waveform.end()))) {
      problems.error(
          "",
          "resonances are found after the sources end, and one never does",
          "use a gaussian waveform, or give the formula an end");
    }
  }

  @Override
  public MonitorMemory memory(Surroundings surroundings) {
    int parts = surroundings.scene().grid().bloch().isPresent() ? 2 : 1;
    return surroundings
        .length()
        .map(run -> memory(run, parts))
        .orElse(new MonitorMemory(Trace.BYTES, 0, 1));
  }

  private MonitorMemory memory(RunLength run, int parts) {
    double spacing = run.dt() * (double) interval(run.highestFrequency(), run.dt(), parts);
    double samples = Math.max(0, run.steps() * run.dt() - run.sourcesEnd()) / spacing;
    return new MonitorMemory(
        (long) (Trace.BYTES + parts * Signal.bytes(samples)),
        (long) Inversion.workspace(samples, spacing, band),
        1);
  }

  /**
   * Three samples a period, so that nothing folds over and the band's filter has room; five to keep
   * the signs of frequency apart.
   */
  private long interval(double highestFrequency, double dt, int parts) {
    int samples = parts == 1 ? 3 : 5;
    return Math.max(1, (long) (1 / (samples * Math.max(highestFrequency, band.high()) * dt)));
  }

  @Override
  public Recorder open(Recording recording) {
    return new Ringing(recording);
  }

  private final class Ringing implements Recorder {

    private final Recording recording;
    private final List<Gauge> gauges;
    private final long interval;
    private final double[][] value = new double[1][1];
    private final Signal signal = new Signal();
    private final Signal imaginary = new Signal();
    private List<Inversion.Doubt> doubts = List.of();

    Ringing(Recording recording) {
      this.recording = recording;
      gauges =
          Stream.concat(Stream.of(recording), recording.imaginary().stream())
              .map(part -> part.gauge(field, Lattice.at(at)))
              .toList();
      interval =
          Resonances.this.interval(recording.highestFrequency(), recording.dt(), gauges.size());
    }

    private boolean complex() {
      return gauges.size() > 1;
    }

    @Override
    public long interval() {
      return interval;
    }

    @Override
    public void record(long step, double time) {
      if (time >= recording.sourcesEnd()) {
        gauges.get(0).read(value);
        signal.add(value[0][0]);
        if (complex()) {
          gauges.get(1).read(value);
          imaginary.add(value[0][0]);
        }
      }
    }

    @Override
    public void finish(long step, double time) {
      Units units = recording.scene().units();
      Output output = recording.output();
      Table table =
          output.table(
              name,
              Table.Kind.LIST,
              List.of(
                  new Column("frequency", units.label("Hz")),
                  new Column("q", ""),
                  new Column("amplitude", units.label(field.siUnit())),
                  Wavelength.column(units)));
      List<Inversion.Mode> modes = analyze();
      modes.forEach(
          mode ->
              table.add(
                  new double[] {
                    mode.frequency(),
                    mode.q(),
                    mode.amplitude(),
                    Wavelength.of(mode.frequency(), units)
                  }));
      for (Inversion.Doubt doubt : doubts) {
        table.add(
            new double[] {
              doubt.frequency(),
              Double.NaN,
              doubt.amplitude(),
              Wavelength.of(doubt.frequency(), units)
            });
      }
      output.scalar(name + ".count", modes.size());
      modes.stream()
          .max(Comparator.comparingDouble(Inversion.Mode::amplitude))
          .ifPresent(
              strongest -> {
                output.scalar(name + ".frequency", strongest.frequency());
                output.scalar(name + ".q", strongest.q());
                output.scalar(name + ".amplitude", strongest.amplitude());
              });
    }

    private List<Inversion.Mode> analyze() {
      Problems problems = recording.problems();
      if (signal.length() < Inversion.FEWEST_SAMPLES) {
        problems.warning(
            "",
            "the run is too short to find resonances: the sources end at "
                + Numbers.brief(recording.sourcesEnd()),
            "raise time.end to at least "
                + Numbers.brief(
                    recording.sourcesEnd()
                        + Math.max(
                            20 / band.center(),
                            2 * recording.dt() * Inversion.FEWEST_SAMPLES * (double) interval)));
        return List.of();
      }
      Inversion inversion =
          new Inversion(
              signal, complex() ? imaginary : null, (double) interval * recording.dt(), band, minQ);
      if (listUnresolved) {
        doubts = inversion.doubts();
      } else if (!inversion.doubtful().isEmpty()) {
        problems.warning(
            "",
            "the signal near "
                + inversion.doubtful().stream()
                    .limit(5)
                    .map(Numbers::brief)
                    .collect(Collectors.joining(", "))
                + " is not resolved into modes, and is left out",
            "raise time.end");
      } else if (inversion.modes().isEmpty()) {
        problems.warning(
            "band",
            "no mode with a Q of " + Numbers.brief(minQ) + " or more rings in the band",
            "check that the sources cover the band, move the monitor off a node, or lower min_q");
      }
      if (!listUnresolved && inversion.modes().stream().anyMatch(Inversion.Mode::lossless)) {
        problems.note("", "some modes decay too slowly to measure, so their Q is a lower bound");
      }
      Precision precision = recording.surroundings().precision();
      inversion.modes().stream()
          .filter(
              mode ->
                  precision == Precision.SINGLE
                      && mode.q() > precision.highestQ(mode.frequency(), recording.dt()))
          .findFirst()
          .ifPresent(
              mode ->
                  problems.warning(
                      "",
                      "the Q of "
                          + Numbers.brief(mode.q())
                          + " at the frequency "
                          + Numbers.brief(mode.frequency())
                          + " is too high for single precision",
                      "use precision: double"));
      return inversion.modes();
    }

    @Override
    public void save(DataOutput out) throws IOException {
      Doubles.write(out, signal);
      if (complex()) {
        Doubles.write(out, imaginary);
      }
    }

    @Override
    public void restore(DataInput in) throws IOException {
      Doubles.read(in, signal);
      if (complex()) {
        Doubles.read(in, imaginary);
      }
    }
  }
}
