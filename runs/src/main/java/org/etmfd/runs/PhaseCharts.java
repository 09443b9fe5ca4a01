package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.etmfd.monitor.Column;
import org.etmfd.report.Figure;
import org.etmfd.report.LineChart;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.units.Units;

/** The magnitude, the phase and the group delay of a table of complex fields by frequency. */
final class PhaseCharts {
  /** The phase of a component under this share of the strongest would only swamp the others'. */
  private static final double STRAY = 1e-6;

  private final String name;
  private final Map<Column, Envelope> curves;
  private final Units units;

  PhaseCharts(String name, Map<Column, Envelope> curves, Units units) {
    this.name = name;
    this.curves = curves;
    this.units = units;
  }

  /** Returns whether a column is one that these charts stand for. */
  static boolean shows(Column column) {
    return column.name().matches("[ebj][xyz]_(re|im|abs|phase|delay)");
  }

  /** Adds the values at a single frequency, in a row for each field. */
  static void list(Report report, List<Column> columns, double[] values, Units units) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    Set<String> header = new LinkedHashSet<>(List.of("field"));
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      if (shows(column)) {
        header.add(column.name().substring(3));
        rows.computeIfAbsent(key(column), key -> new ArrayList<>(List.of(key)))
            .add(Double.isNaN(values[c]) ? "" : new Quantity(values[c], column.unit()).toString(7));
      }
    }
    report.table(
        "At " + RunReport.frequency(values[0], units),
        List.copyOf(header),
        List.copyOf(rows.values()));
  }

  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    Set<String> strong = new HashSet<>();
    double strongest = ending("_abs").stream().mapToDouble(this::strength).max().orElse(0);
    ending("_abs").stream()
        .filter(column -> strength(column) >= (key(column).startsWith("j") ? 0 : STRAY * strongest))
        .collect(
            Collectors.groupingBy(
                column -> column.name().charAt(0), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            kind -> {
              kind.forEach(column -> strong.add(key(column)));
              figures.add(chart("magnitude", kind).offerLog());
            });
    for (String suffix : List.of("_phase", "_delay")) {
      List<Column> columns =
          ending(suffix).stream().filter(column -> strong.contains(key(column))).toList();
      if (!columns.isEmpty()) {
        figures.add(chart(suffix.equals("_phase") ? "phase" : "group delay", columns));
      }
    }
    return figures;
  }

  private List<Column> ending(String suffix) {
    return curves.keySet().stream()
        .filter(column -> shows(column) && column.name().endsWith(suffix))
        .toList();
  }

  private static String key(Column column) {
    return column.name().substring(0, 2);
  }

  /** In the units of E; a current has no such measure. */
  private double strength(Column column) {
    double peak = Arrays.stream(curve(column).ys()).filter(Double::isFinite).max().orElse(0);
    return switch (column.name().charAt(0)) {
      case 'e' -> peak;
      case 'b' -> peak * units.speedOfLight();
      default -> 0;
    };
  }

  private Envelope curve(Column column) {
    return Objects.requireNonNull(curves.get(column));
  }

  private LineChart chart(String quantity, List<Column> columns) {
    LineChart chart =
        new LineChart(
            name
                + ": "
                + quantity
                + " of "
                + columns.stream().map(PhaseCharts::key).collect(Collectors.joining(", ")),
            Scale.linear("frequency", units.label("Hz")),
            Scale.linear(quantity, columns.get(0).unit()));
    columns.forEach(column -> chart.line(key(column), curve(column).xs(), curve(column).ys()));
    return chart.offerReciprocal(
        Scale.linear("wavelength", units.label("m")), units.speedOfLight());
  }
}
