package org.etmfd.devices.internal.plugin;

import java.nio.file.Path;
import java.util.Arrays;
import org.etmfd.data.Samples;
import org.etmfd.data.Span;
import org.etmfd.devices.source.Waveforms;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.source.Waveform;
import org.etmfd.units.Dimension;

/** Declares the waveform {@code sampled}. */
public final class SampledPlugin extends Plugin<Waveform> {
  static final Parameter<Path> FILE = Parameter.file("file", "a table of times and values");
  static final Parameter<String> COLUMN =
      Parameter.text("column", "the heading or number of the values' column, if there are several")
          .optional();
  static final Parameter<String> TIME_COLUMN =
      Parameter.text("time_column", "the same for the times, if their heading does not show them")
          .optional();
  static final Parameter<Double> TIME_UNIT =
      Parameter.number(
              "time_unit",
              Dimension.TIME,
              "what 1 among the times stands for; by default the unit in their heading")
          .above(0)
          .optional();
  static final Parameter<Double> SCALE =
      Parameter.number(
              "scale",
              Dimension.NUMBER,
              "what 1 among the values stands for; by default 0.001 under a heading in mV, and so on")
          .optional();

  /** The share of the peak above which an end of the record counts as a jump. */
  private static final double JUMP = 0.01;

  public SampledPlugin() {
    super(
        Kind.WAVEFORM,
        "sampled",
        "a recorded signal, joined by a cubic spline and zero outside",
        FILE,
        COLUMN,
        TIME_COLUMN,
        TIME_UNIT,
        SCALE);
  }

  @Override
  public Waveform create(Arguments in) {
    RecordedSignal table = new RecordedSignal(in);
    Samples samples = table.samples();
    Span times = table.times(samples);
    Span signal = table.values(samples);
    in.describe(FILE, times.describe(in.units().label("s")) + "; " + signal.describe(""));
    double unit = times.scale();
    double start = Math.min(0, samples.first());
    if (start < 0) {
      in.problems()
          .note(
              FILE.name(),
              "the record starts before t = 0, so it is delayed by "
                  + Numbers.brief(-start * unit));
    }
    double[] values = Arrays.stream(samples.values()).map(v -> v * signal.scale()).toArray();
    double peak = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    if (Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1])) > JUMP * peak) {
      in.warn(
          FILE,
          "the record does not start and end near zero, so the source jumps",
          "taper its ends, or remove its offset");
    }
    return Waveforms.sampled(
        Arrays.stream(samples.positions()).map(t -> (t - start) * unit).toArray(), values);
  }
}
