package org.etmfd.devices.monitor;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.devices.internal.harmonic.Signal;
import org.etmfd.devices.internal.wave.FixedK;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.math.Complex;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Table;
import org.etmfd.units.Units;

/**
 * A {@link PointSpectrum} under way. Of a pulse it keeps every sample, for the phase and the delay.
 */
final class PointRecorder implements Recorder {
  /** A component under this share of the strongest is taken for an error of the grid. */
  private static final double STRAY = 1e-3;

  /** One under this share is rounding, and has no delay. */
  private static final double NOTHING = 1e-10;

  private record Part(Field field, Channel channel, Signal samples, Signal imaginary) {
    Complex sample(int n) {
      return new Complex(samples.get(n), channel.parts() > 1 ? imaginary.get(n) : 0);
    }
  }

  private final PointSpectrum monitor;
  private final Recording recording;
  private final Units units;
  private final List<Double> frequencies;
  private final List<Part> parts;
  private final Spectra spectra;
  private final boolean steady;

  PointRecorder(PointSpectrum monitor, Recording recording) {
    this.monitor = monitor;
    this.recording = recording;
    units = recording.scene().units();
    frequencies = monitor.frequencies();
    steady = SteadyState.suits(recording.waveforms());
    Recording subtracted = monitor.needsReference() ? recording.reference() : null;
    parts =
        monitor.fields().on(recording.scene().grid()).stream()
            .map(
                field ->
                    new Part(
                        field,
                        new Channel(
                            recording,
                            subtracted,
                            field,
                            Lattice.at(monitor.at()),
                            frequencies.size()),
                        new Signal(),
                        new Signal()))
            .toList();
    spectra =
        new Spectra(
            recording,
            monitor.request(),
            parts.stream().map(Part::channel).toList(),
            List.of(),
            this::write);
  }

  @Override
  public long interval() {
    return spectra.interval();
  }

  @Override
  public void record(long step, double time) {
    spectra.record(step, time);
    for (int p = 0; !steady && p < parts.size(); p++) {
      Part part = parts.get(p);
      part.samples().add(part.channel().latest(0, 0));
      if (part.channel().parts() > 1) {
        part.imaginary().add(part.channel().latest(1, 0));
      }
    }
  }

  @Override
  public void finish(long step, double time) {
    spectra.finish(step, time);
  }

  private void write(List<Complex> scales, boolean amplitudes, DoublePredicate excited) {
    Map<Column, double[]> columns = new LinkedHashMap<>();
    Map<Column, double[]> delays = new LinkedHashMap<>();
    columns.put(new Column("frequency", units.label("Hz")), byRow(frequencies::get));
    Optional<Phases> ofPulse = steady ? Optional.empty() : Optional.of(phases());
    double strongest = parts.stream().mapToDouble(this::strength).max().orElseThrow();
    for (Part part : parts) {
      String key = part.field().key();
      String unit = units.label(part.field().siUnit() + (amplitudes ? "" : " s"));
      // Adding zero drops its sign, which would give an absent component a phase.
      IntFunction<Complex> value =
          f -> part.channel().result(f, 0).times(scales.get(f)).plus(Complex.of(0));
      double[] phases = byRow(f -> value.apply(f).arg());
      columns.put(new Column(key + "_re", unit), byRow(f -> value.apply(f).re()));
      columns.put(new Column(key + "_im", unit), byRow(f -> value.apply(f).im()));
      columns.put(new Column(key + "_abs", unit), byRow(f -> value.apply(f).abs()));
      columns.put(new Column(key + "_phase", "rad"), phases);
      if (ofPulse.isPresent()) {
        double[] delay = byRow(f -> Double.NaN);
        if (strength(part) > NOTHING * strongest) {
          delay = ofPulse.get().delays(part::sample);
          OptionalInt doubt = ofPulse.get().unwrap(part::sample, phases, excited);
          if (doubt.isPresent() && strength(part) > STRAY * strongest) {
            warnOfNull(key, doubt.getAsInt());
          }
        }
        delays.put(new Column(key + "_delay", units.label("s")), delay);
      }
    }
    if (steady && frequencies.size() > 1) {
      recording
          .problems()
          .warning(
              "frequencies",
              "continuous waves do not tell how often the phase turns between their frequencies, so each phase is left between −π and π",
              "use a pulse with harmonic: true for an unwrapped phase and a group delay");
    }
    columns.put(Wavelength.column(units), byRow(f -> Wavelength.of(frequencies.get(f), units)));
    columns.putAll(delays);
    FixedK.first(recording.scene(), recording.surroundings().sources())
        .ifPresent(
            wave ->
                columns.put(
                    new Column("angle", "rad"), byRow(f -> wave.angle(frequencies.get(f)))));
    Table table =
        recording
            .output()
            .table(monitor.name(), Table.Kind.SPECTRUM, List.copyOf(columns.keySet()));
    for (int f = 0; f < frequencies.size(); f++) {
      int row = f;
      table.add(columns.values().stream().mapToDouble(values -> values[row]).toArray());
    }
    columns.forEach((column, values) -> summarize(column.name(), values));
  }

  private Phases phases() {
    return new Phases(
        frequencies,
        (double) interval() * recording.dt(),
        parts.get(0).samples().length(),
        recording.waveforms().stream()
            .findFirst()
            .filter(first -> monitor.request().has(SpectrumOption.HARMONIC)));
  }

  private double strength(Part part) {
    return part.channel().toElectric()
        * Arrays.stream(byRow(f -> part.channel().result(f, 0).abs())).max().orElseThrow();
  }

  private void warnOfNull(String key, int row) {
    recording
        .problems()
        .warning(
            "frequencies",
            key
                + " all but vanishes between "
                + Numbers.brief(frequencies.get(row - 1))
                + " and "
                + Numbers.brief(frequencies.get(row))
                + units.suffix("Hz")
                + ", so its phase from there on may be off by whole turns",
            "where a wave and its echo cancel, take the echo alone: behind a one-way sheet, or with scattered: true; else stay on one side of that frequency");
  }

  private void summarize(String column, double[] values) {
    String key = monitor.name() + "." + column;
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      return;
    }
    if (column.endsWith("_abs")) {
      Spectra.summarize(recording.output(), key, frequencies, values);
    } else if (column.contains("_") && values.length == 1) {
      recording.output().scalar(key, values[0]);
    } else if (column.endsWith("_phase") || column.endsWith("_delay")) {
      recording.output().scalar(key + "_mean", Arrays.stream(values).average().orElseThrow());
    }
  }

  private double[] byRow(IntToDoubleFunction value) {
    return IntStream.range(0, frequencies.size()).mapToDouble(value).toArray();
  }

  @Override
  public void save(DataOutput out) throws IOException {
    spectra.save(out);
    for (Part part : parts) {
      Doubles.write(out, part.samples());
      Doubles.write(out, part.imaginary());
    }
  }

  @Override
  public void restore(DataInput in) throws IOException {
    spectra.restore(in);
    for (Part part : parts) {
      Doubles.read(in, part.samples());
      Doubles.read(in, part.imaginary());
    }
  }
}
