package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.io.FolderOutput;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Table;
import org.etmfd.report.Figure;
import org.etmfd.report.LineChart;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.units.Units;

/** Shows the monitors' tables in a run's report. */
final class TableFigures {
  static final int MOST_CHARTS = 24;
  static final String NORMALIZED = "normalized";
  private static final String WAVELENGTH = "wavelength";
  private static final int MOST_ROWS = 1000;
  private static final int MOST_COLUMNS = 48;

  private final FolderOutput output;
  private final Exhibits exhibits;
  private final Units units;
  private final Map<String, String> unitsByColumn = new HashMap<>();

  TableFigures(FolderOutput output, Exhibits exhibits, Units units) {
    this.output = output;
    this.exhibits = exhibits;
    this.units = units;
    for (Table.Kind kind : Table.Kind.values()) {
      for (Exhibits.Listing table : exhibits.tables(kind)) {
        unitsByColumn.putAll(PatternCharts.totalUnits(table));
        table
            .columns()
            .forEach(
                column ->
                    unitsByColumn.putIfAbsent(table.name() + "." + column.name(), column.unit()));
      }
    }
  }

  /** Draws a trace's columns of one unit together. */
  List<Figure> traces() {
    List<Figure> charts = new ArrayList<>();
    for (Exhibits.Listing table : exhibits.tables(Table.Kind.TRACE)) {
      if (charts.size() >= MOST_CHARTS) {
        break;
      }
      Map<String, Map<String, Envelope>> byUnit = new LinkedHashMap<>();
      curves(table, 1)
          .forEach(
              (column, curve) ->
                  byUnit
                      .computeIfAbsent(column.unit(), unused -> new LinkedHashMap<>())
                      .put(column.name(), curve));
      byUnit.forEach(
          (unit, curves) -> {
            String label = String.join(", ", curves.keySet());
            LineChart chart =
                new LineChart(
                    table.name() + ": " + label, abscissa(table), Scale.linear(label, unit));
            curves.forEach((name, curve) -> chart.line(name, curve.xs(), curve.ys()));
            charts.add(chart.offerLog());
          });
    }
    return charts;
  }

  /**
   * Draws each column of a spectrum by itself, but for complex fields; all normalized values come
   * before the rest.
   *
   * @param shownElsewhere the tables whose normalized values need no chart of their own
   */
  List<Figure> spectra(Set<String> shownElsewhere) {
    List<Figure> ratios = new ArrayList<>();
    List<Figure> rest = new ArrayList<>();
    for (Exhibits.Listing table : exhibits.tables(Table.Kind.SPECTRUM)) {
      if (ratios.size() + rest.size() >= MOST_CHARTS) {
        break;
      }
      if (PatternCharts.shows(table)) {
        ratios.addAll(new PatternCharts(table, output, units).figures());
        continue;
      }
      // One point makes no chart.
      Map<Column, Envelope> curves = curves(table, 2);
      rest.addAll(new PhaseCharts(table.name(), curves, units).figures());
      curves.forEach(
          (column, curve) -> {
            boolean ratio = column.name().equals(NORMALIZED);
            if (!column.name().equals(WAVELENGTH)
                && !PhaseCharts.shows(column)
                && !(ratio && shownElsewhere.contains(table.name()))) {
              LineChart chart =
                  new LineChart(
                      table.name() + ": " + column.name(),
                      abscissa(table),
                      Scale.linear(column.name(), column.unit()));
              (ratio ? ratios : rest)
                  .add(switchable(chart, units).line(column.name(), curve.xs(), curve.ys()));
            }
          });
    }
    return Stream.of(ratios, OrderCharts.of(output, exhibits, units), rest)
        .flatMap(List::stream)
        .toList();
  }

  /** Lets the reader of a chart by frequency see it by wavelength, and on a log axis. */
  static LineChart switchable(LineChart chart, Units units) {
    return chart
        .offerLog()
        .offerReciprocal(Scale.linear(WAVELENGTH, units.label("m")), units.speedOfLight());
  }

  private static Scale abscissa(Exhibits.Listing table) {
    return Scale.linear(table.columns().get(0).name(), table.columns().get(0).unit());
  }

  /** Each column against the first, unless there are too few rows. */
  private Map<Column, Envelope> curves(Exhibits.Listing table, int fewestRows) {
    List<Column> columns = table.columns().stream().skip(1).limit(MOST_COLUMNS).toList();
    List<Envelope> curves = columns.stream().map(unused -> new Envelope()).toList();
    output.forEachRow(
        table.name(),
        row -> {
          for (int c = 0; c < curves.size(); c++) {
            curves.get(c).add(row[0], row[c + 1]);
          }
        });
    Map<Column, Envelope> byColumn = new LinkedHashMap<>();
    for (int c = 0; c < curves.size() && curves.get(c).count() >= fewestRows; c++) {
      byColumn.put(columns.get(c), curves.get(c));
    }
    return byColumn;
  }

  /** Adds the lists, and the spectra at one frequency, as tables. */
  void addLists(Report report) {
    for (Table.Kind kind : List.of(Table.Kind.SPECTRUM, Table.Kind.LIST)) {
      for (Exhibits.Listing table : exhibits.tables(kind)) {
        List<double[]> rows = new ArrayList<>();
        output.forEachRow(
            table.name(),
            row -> {
              if (rows.size() <= MOST_ROWS) {
                rows.add(row.clone());
              }
            });
        if (kind == Table.Kind.SPECTRUM
            && rows.size() == 1
            && table.columns().stream().anyMatch(PhaseCharts::shows)) {
          PhaseCharts.list(report.heading(table.name()), table.columns(), rows.get(0), units);
        } else if (kind == Table.Kind.LIST
            || rows.size() == 1
            || (PatternCharts.shows(table)
                && rows.size() < PatternCharts.FEWEST * PatternCharts.FEWEST)) {
          list(report.heading(table.name()), table, rows);
        }
      }
    }
  }

  private static void list(Report report, Exhibits.Listing table, List<double[]> rows) {
    if (rows.isEmpty()) {
      report.text("Nothing was found.");
      return;
    }
    List<Column> columns = table.columns();
    List<Integer> order =
        IntStream.range(0, columns.size())
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    c ->
                        c == 0 || columns.get(c).name().equals(WAVELENGTH)
                            ? 0
                            : columns.get(c).name().equals(NORMALIZED) ? 1 : 2))
            .toList();
    report.table(
        "",
        order.stream().map(c -> columns.get(c).name()).toList(),
        rows.stream()
            .limit(MOST_ROWS)
            .map(
                row ->
                    order.stream()
                        .map(c -> new Quantity(row[c], columns.get(c).unit()).toString(7))
                        .toList())
            .toList());
    if (rows.size() > MOST_ROWS) {
      report.text("The other rows are in " + table.name() + ".csv.");
    }
  }

  /** Returns a single result with the unit of the column that it sums up, if there is one. */
  Quantity withUnit(String name, double value) {
    String unit =
        name.endsWith("_peak_frequency")
            ? units.label("Hz")
            : unitsByColumn.getOrDefault(name.replaceFirst("_(mean|peak)$", ""), "");
    return new Quantity(value, unit);
  }
}
