package org.etmfd.devices.internal.plugin;

import static org.etmfd.devices.internal.plugin.SampledPlugin.COLUMN;
import static org.etmfd.devices.internal.plugin.SampledPlugin.FILE;
import static org.etmfd.devices.internal.plugin.SampledPlugin.SCALE;
import static org.etmfd.devices.internal.plugin.SampledPlugin.TIME_COLUMN;
import static org.etmfd.devices.internal.plugin.SampledPlugin.TIME_UNIT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.etmfd.data.Columns;
import org.etmfd.data.DataTable;
import org.etmfd.data.Label;
import org.etmfd.data.Samples;
import org.etmfd.data.Span;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;

/** Finds the times and the values of a recorded signal in its table, with their units. */
final class RecordedSignal {
  private final Arguments in;
  private final DataTable table;
  private final Columns columns;
  private final int time;
  private final int value;

  RecordedSignal(Arguments in) {
    this.in = in;
    table = DataTable.read(in.get(FILE), in.problems());
    columns = new Columns(table);
    if (table.headings().size() < 2) {
      throw table.refusal("a waveform needs two columns", "give the time, then the value");
    }
    Optional<Integer> chosen = named(COLUMN, Dimension.NUMBER);
    time = named(TIME_COLUMN, Dimension.TIME).orElseGet(() -> timeColumn(chosen.stream().toList()));
    value = chosen.orElseGet(this::valueColumn);
    if (time == value) {
      throw table.refusal(
          "'" + columns.title(time) + "' cannot hold both the times and the values",
          "name two different columns");
    }
  }

  Samples samples() {
    return table.samples(time, value, in.problems());
  }

  Span times(Samples samples) {
    Label label = timeLabel(time).asCoordinate();
    String name = label.name().isEmpty() || label.name().equals(label.unit()) ? "t" : label.name();
    if (in.given(TIME_UNIT)) {
      double unit = in.get(TIME_UNIT);
      label.checkAgainst(unit, Dimension.TIME, in.units(), TIME_UNIT.name(), in.problems());
      return Span.of(name, samples.positions(), Numbers.brief(unit) + in.units().label(" s"), unit);
    }
    double unit =
        columns.scale(time, label, Dimension.TIME, in.units(), TIME_UNIT.name(), in.problems());
    return Span.of(name, samples.positions(), label.unit(), unit);
  }

  Span values(Samples samples) {
    Label label = columns.signal(value);
    String name = label.name().isEmpty() ? "values" : label.name();
    if (in.given(SCALE)) {
      return Span.of(name, samples.values(), Numbers.brief(in.get(SCALE)), in.get(SCALE));
    }
    double scale;
    try {
      scale = label.signalScale();
    } catch (InputException e) {
      throw columns.inHeading(value, e, SCALE.name());
    }
    if (scale != 1) {
      in.problems()
          .note(
              FILE.name(),
              "the values under '"
                  + columns.title(value)
                  + "' are multiplied by "
                  + Numbers.brief(scale));
    }
    return Span.of(name, samples.values(), label.unit(), scale);
  }

  private Optional<Integer> named(Parameter<String> key, Dimension dimension) {
    return in.find(key)
        .map(
            name ->
                columns
                    .named(name, dimension)
                    .orElseThrow(
                        () ->
                            in.refusal(
                                key,
                                in.get(FILE) + " has no column '" + name + "'",
                                choose(key, columns.data(List.of()), dimension))));
  }

  private int timeColumn(List<Integer> taken) {
    List<Integer> free = columns.data(taken);
    if (free.isEmpty()) {
      throw table.refusal("a waveform needs two columns", "give the time, then the value");
    }
    List<Predicate<Label>> signs =
        List.of(
            label -> label.name().matches("(?i)t|times?") && label.measures(Dimension.TIME),
            label -> label.name().matches("t|(?i:times?)"),
            label -> label.measures(Dimension.TIME),
            label ->
                label.name().matches("(?i)t|t[ _].+|time.*|.+[ _]time|zeit|temps|tiempo|tempo"));
    for (Predicate<Label> sign : signs) {
      List<Integer> found = free.stream().filter(c -> sign.test(timeLabel(c))).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
      // Copies of one column, as where each channel has its own, are as good as one.
      if (found.size() > 1) {
        int first = found.get(0);
        if (found.stream()
            .allMatch(
                c ->
                    Arrays.equals(table.column(c), table.column(first))
                        && timeLabel(c).unit().equals(timeLabel(first).unit()))) {
          return first;
        }
        throw table.refusal(
            "several columns may hold the time", choose(TIME_COLUMN, found, Dimension.TIME));
      }
    }
    // A column of times that holds text is refused with its line.
    return IntStream.range(0, table.headings().size())
        .filter(c -> !taken.contains(c) && signs.get(1).test(timeLabel(c)))
        .findFirst()
        .orElseGet(() -> unlabelledTime(free, taken));
  }

  /** Where no heading shows the time, it comes first, unless the numbers speak against that. */
  private int unlabelledTime(List<Integer> free, List<Integer> taken) {
    boolean indexed = columns.countsRows(0) && !taken.contains(0);
    int first = free.get(0);
    if (indexed && (first == 0 || free.size() + taken.size() == 1)) {
      if (in.given(TIME_UNIT)) {
        return 0;
      }
      throw table.refusal(
          "the first column numbers the rows, and no column holds the time",
          "add the times, or give the time between two rows as time_unit");
    }
    double[] numbers = table.column(first);
    boolean counts =
        free.size() + taken.size() > 2
            && IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
    if ((counts || !isOrdered(first)) && free.stream().skip(1).anyMatch(this::isOrdered)) {
      throw table.refusal(
          "no heading shows the time, and another column looks more like it than the first",
          choose(TIME_COLUMN, free, Dimension.TIME));
    }
    return first;
  }

  private boolean isOrdered(int column) {
    double[] numbers = Arrays.stream(table.column(column)).filter(Double::isFinite).toArray();
    return numbers.length > 1
        && numbers[0] != numbers[numbers.length - 1]
        && (IntStream.range(1, numbers.length).allMatch(i -> numbers[i] >= numbers[i - 1])
            || IntStream.range(1, numbers.length).allMatch(i -> numbers[i] <= numbers[i - 1]));
  }

  private Label timeLabel(int column) {
    return columns.label(column, Dimension.TIME);
  }

  private int valueColumn() {
    List<Integer> others = columns.data(List.of(time));
    if (others.isEmpty() || (others.equals(List.of(0)) && columns.countsRows(0))) {
      throw table.refusal("the table has times but no values", "add a column of values");
    }
    if (others.size() > 1) {
      throw table.refusal(
          "the table has " + others.size() + " columns of values",
          choose(COLUMN, others, Dimension.NUMBER));
    }
    return others.get(0);
  }

  private String choose(Parameter<String> key, List<Integer> among, Dimension dimension) {
    return "set " + key.name() + " to one of " + columns.choices(among, dimension);
  }
}
