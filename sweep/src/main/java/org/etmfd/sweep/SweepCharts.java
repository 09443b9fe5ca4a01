package org.etmfd.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.RunException;
import org.etmfd.report.LineChart;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.units.Units;

/** Plots every result that changes against every varied key, and the runs' spectra together. */
final class SweepCharts {
  /** As many as there are colours. */
  private static final int MOST_CURVES = 9;

  private static final int MOST_CHARTS = 24;

  private final List<Variation> variations;
  private final List<SweepRow> rows;
  private final String hertz;

  /** Takes the rows that are done, of which there is at least one. */
  SweepCharts(List<Variation> variations, List<SweepRow> rows) {
    this.variations = variations;
    this.rows = rows;
    hertz = rows.get(0).member().si() ? "Hz" : "";
  }

  void addResults(Report report) {
    List<Abscissa> all =
        IntStream.range(0, variations.size())
            .mapToObj(v -> Abscissa.of(v, variations.get(v).key(), rows))
            .toList();
    List<Abscissa> varied = all.stream().filter(axis -> axis.positions().size() > 1).toList();
    List<Abscissa> numeric = varied.stream().filter(Abscissa::numeric).toList();
    List<String> results = plotted();
    for (Abscissa axis :
        varied.isEmpty() ? all.subList(0, 1) : numeric.isEmpty() ? varied : numeric) {
      List<String> others = new ArrayList<>(variations.stream().map(Variation::key).toList());
      report.heading("Against " + others.remove(axis.index()));
      Map<String, List<SweepRow>> curves =
          rows.stream()
              .collect(Collectors.groupingBy(axis::curve, LinkedHashMap::new, Collectors.toList()));
      if (curves.size() > 1) {
        report.text(
            (curves.size() > MOST_CURVES ? "There is a curve for each " : "The colours stand for ")
                + String.join(", ", others)
                + ".");
      }
      results.stream().limit(MOST_CHARTS).forEach(name -> report.figure(chart(axis, name, curves)));
      if (results.size() > MOST_CHARTS) {
        report.text("The other results are in " + Sweep.TABLE + ".");
      }
    }
  }

  private List<String> plotted() {
    List<String> all = SweepTable.results(rows);
    List<String> own =
        all.stream()
            .filter(name -> !name.equals("steps") && !name.equals("dt"))
            .sorted(Comparator.comparing(name -> !name.contains(".normalized")))
            .toList();
    List<String> changing =
        own.stream()
            .filter(
                name -> rows.stream().map(row -> row.scalars().get(name)).distinct().count() > 1)
            .toList();
    return !changing.isEmpty() ? changing : own.isEmpty() ? all : own;
  }

  private LineChart chart(Abscissa axis, String name, Map<String, List<SweepRow>> curves) {
    ToDoubleFunction<SweepRow> result = row -> row.scalars().getOrDefault(name, Double.NaN);
    java.util.DoubleSummaryStatistics range =
        rows.stream().mapToDouble(result).filter(Double::isFinite).summaryStatistics();
    boolean log =
        range.getMin() > 0
            && range.getMax() > (name.startsWith("error_") ? 10 : 100) * range.getMin();
    LineChart chart =
        new LineChart(
            name, axis.scale(), new Scale(name, name.endsWith("frequency") ? hertz : "", log));
    curves.forEach(
        (label, members) -> {
          List<SweepRow> sorted =
              members.stream().sorted(Comparator.comparingDouble(axis::at)).toList();
          double[] x = sorted.stream().mapToDouble(axis::at).toArray();
          double[] y = sorted.stream().mapToDouble(result).toArray();
          String curve = label.isEmpty() || curves.size() > MOST_CURVES ? name : label;
          if (axis.numeric()) {
            chart.line(curve, x, y);
          } else {
            chart.points(curve, x, y);
          }
        });
    return chart;
  }

  void addSpectra(Report report, Path folder) {
    int shown = Math.min(MOST_CURVES, rows.size());
    Units units = rows.get(0).member().si() ? Units.SI : Units.NATURAL;
    Map<String, LineChart> charts = new LinkedHashMap<>();
    for (int i = 0; i < shown; i++) {
      SweepRow row = rows.get(i * (rows.size() - 1) / Math.max(1, shown - 1));
      for (String file : row.outcome().files().keySet()) {
        List<String[]> table =
            table(folder.resolve(row.member().folder()).resolve(file), "frequency,");
        for (int shownColumn : table.size() > 2 ? spectra(table) : List.<Integer>of()) {
          String quantity = table.get(0)[shownColumn];
          charts
              .computeIfAbsent(
                  file + ": " + quantity,
                  title ->
                      new LineChart(
                              title, Scale.linear("frequency", hertz), Scale.linear(quantity, ""))
                          .offerLog()
                          .offerReciprocal(
                              Scale.linear("wavelength", units.label("m")), units.speedOfLight()))
              .line(String.join(", ", row.values()), column(table, 0), column(table, shownColumn));
        }
      }
    }
    if (!charts.isEmpty()) {
      report
          .heading("Spectra")
          .text(
              "The colours stand for "
                  + variations.stream().map(Variation::key).collect(Collectors.joining(", "))
                  + (shown < rows.size() ? ", in " + shown + " runs spread over the sweep." : "."));
      charts.values().stream().limit(MOST_CHARTS).forEach(report::figure);
    }
  }

  /**
   * The columns to chart: a flux or rather its ratio, or the magnitude, phase and delay of fields.
   */
  private static List<Integer> spectra(List<String[]> table) {
    List<String> header = List.of(table.get(0));
    int flux =
        Stream.of("flux", "power", "normalized").mapToInt(header::indexOf).max().orElseThrow();
    return IntStream.range(0, header.size())
        .filter(
            c ->
                c == flux
                    || (header.get(c).matches("[ebj][xyz]_(abs|phase|delay)")
                        && Arrays.stream(column(table, c)).anyMatch(value -> Math.abs(value) > 0)))
        .boxed()
        .toList();
  }

  /** Returns the cells of a table whose header has this start, or none for any other file. */
  static List<String[]> table(Path file, String start) {
    if (!file.toString().endsWith(".csv")) {
      return List.of();
    }
    try (java.io.BufferedReader in = Files.newBufferedReader(file)) {
      String header = in.readLine();
      return header == null || !header.startsWith(start)
          ? List.of()
          : Stream.concat(Stream.of(header), in.lines()).map(line -> line.split(",", -1)).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new RunException(
          "cannot read " + file + " back: " + e.getMessage() + "\n  run the sweep again", e);
    }
  }

  static double[] column(List<String[]> table, int index) {
    return table.stream()
        .skip(1)
        .mapToDouble(
            cells ->
                index < cells.length
                    ? Amount.parse(cells[index])
                        .map(amount -> amount.number().doubleValue())
                        .orElse(Double.NaN)
                    : Double.NaN)
        .toArray();
  }
}
