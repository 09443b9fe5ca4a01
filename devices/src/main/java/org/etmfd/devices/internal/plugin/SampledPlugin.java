package org.etmfd.devices.internal.plugin;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.etmfd.data.DataTable;
import org.etmfd.data.Heading;
import org.etmfd.data.Samples;
import org.etmfd.devices.source.Waveforms;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.source.Waveform;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/** Declares the waveform {@code sampled}. */
public final class SampledPlugin extends Plugin<Waveform> {
  private static final Parameter<Path> FILE =
      Parameter.file("file", "a table with the time in its first column");
  private static final Parameter<String> COLUMN =
      Parameter.text("column", "the heading of the values, if there are more than two columns")
          .optional();
  private static final Parameter<Double> TIME_UNIT =
      Parameter.number(
              "time_unit",
              Dimension.TIME,
              "what 1 in the first column stands for; by default the unit in its heading")
          .above(0)
          .optional();

  private static final Map<String, Double> SECONDS =
      Map.of(
          "s", 1.0, "ms", 1e-3, "us", 1e-6, "μs", 1e-6, "ns", 1e-9, "ps", 1e-12, "fs", 1e-15, "as",
          1e-18);

  /** The share of the peak above which an end of the record counts as a jump. */
  private static final double JUMP = 0.01;

  public SampledPlugin() {
    super(
        Kind.WAVEFORM,
        "sampled",
        "a recorded signal, joined by a cubic spline and zero outside",
        FILE,
        COLUMN,
        TIME_UNIT);
  }

  @Override
  public Waveform create(Arguments in) {
    DataTable table = DataTable.read(in.get(FILE), in.problems());
    Samples samples = table.samples(0, valueColumn(table, in), in.problems());
    double unit = in.find(TIME_UNIT).orElseGet(() -> headingUnit(table, in));
    double start = Math.min(0, samples.first());
    if (start < 0) {
      in.problems()
          .note(
              FILE.name(),
              "the record starts before t = 0, so it is delayed by "
                  + Numbers.brief(-start * unit));
    }
    double[] values = samples.values();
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

  private static int valueColumn(DataTable table, Arguments in) {
    List<Heading> headings = table.headings();
    if (headings.size() < 2) {
      throw table.refusal("a waveform needs two columns", "give the time, then the value");
    }
    String choices =
        headings.stream()
            .skip(1)
            .map(Heading::name)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", "));
    String remedy =
        choices.isEmpty()
            ? "give the file a header, and name one of its columns"
            : "set column to one of " + choices;
    if (in.given(COLUMN)) {
      return table
          .find(in.get(COLUMN))
          .orElseThrow(
              () -> in.refusal(COLUMN, "the file has no column '" + in.get(COLUMN) + "'", remedy));
    }
    if (headings.size() > 2) {
      throw in.refusal(FILE, "the file has " + headings.size() + " columns", remedy);
    }
    return 1;
  }

  private static double headingUnit(DataTable table, Arguments in) {
    String unit = table.headings().get(0).unit();
    if (unit.isEmpty()) {
      return 1;
    }
    Double seconds = SECONDS.get(unit);
    if (seconds == null || in.units() != Units.SI) {
      throw in.refusal(
          FILE,
          "the first column is in '" + unit + "', which is no unit of time in this case",
          "put the time first, or say with time_unit what 1 stands for");
    }
    return seconds;
  }
}
