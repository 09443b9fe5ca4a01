package org.etmfd.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.OutputFolder;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.runs.Run;
import org.jspecify.annotations.Nullable;

/** The page of a sweep. */
final class SweepReport {
  private static final int MOST_ROWS = 500;
  private static final int MOST_MESSAGES = 20;

  private SweepReport() {}

  static void write(Roster roster, List<SweepRow> rows, OutputFolder folder) {
    List<Variation> variations = roster.variations();
    Report report =
        new Report(
            roster.text().name(),
            "A sweep over "
                + variations.stream().map(Variation::key).collect(Collectors.joining(" and ")));
    Map<String, Object> facts = new LinkedHashMap<>(Map.of("runs", rows.size()));
    rows.stream()
        .collect(Collectors.groupingBy(SweepRow::status, TreeMap::new, Collectors.counting()))
        .forEach((status, count) -> facts.put(status.toString(), count));
    report.facts(facts).problems(problems(rows));
    List<SweepRow> done =
        rows.stream().filter(row -> row.status() == SweepRow.Status.DONE).toList();
    if (!done.isEmpty()) {
      SweepCharts charts = new SweepCharts(variations, done);
      BScans.addTo(report, roster, done, folder.path());
      charts.addSpectra(report, folder.path());
      charts.addResults(report);
    }
    List<String> results = SweepTable.results(rows);
    report
        .heading("Runs")
        .table(
            rows.size() > MOST_ROWS ? "The first " + MOST_ROWS + "; all are in " + Sweep.TABLE : "",
            withoutFolder(SweepTable.header(variations, results), variations),
            rows.stream()
                .limit(MOST_ROWS)
                .map(row -> withoutFolder(withPrefixes(row, results, variations), variations))
                .toList());
    report.heading("Case").source(roster.text().file(), roster.text().yaml());
    if (!roster.settings().isEmpty()) {
      report.source("--set", String.join("\n", roster.settings()));
    }
    report.writeTo(folder);
  }

  /** Returns a row's cells, with units on the step and the frequencies. */
  private static List<@Nullable Object> withPrefixes(
      SweepRow row, List<String> results, List<Variation> variations) {
    List<String> header = SweepTable.header(variations, results);
    List<@Nullable Object> cells = new ArrayList<>(SweepTable.cells(row, results));
    for (int c = variations.size(); c < cells.size() && row.member().si(); c++) {
      if (cells.get(c) instanceof Double value) {
        cells.set(
            c,
            new Quantity(
                value,
                header.get(c).equals("dt")
                    ? "s"
                    : header.get(c).endsWith("frequency") ? "Hz" : ""));
      }
    }
    return cells;
  }

  /** The folder's long name would push the results out of sight. It is in the CSV file. */
  private static <T extends @Nullable Object> List<T> withoutFolder(
      List<T> cells, List<Variation> variations) {
    cells.remove(variations.size() + 1);
    return cells;
  }

  /** Returns each failure and warning once, with the runs that had it. */
  static List<Problem> problems(List<SweepRow> rows) {
    Map<String, List<SweepRow>> found = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> !row.message().isEmpty())
        .forEach(row -> found.computeIfAbsent(row.message(), text -> new ArrayList<>()).add(row));
    int failures = found.size();
    rows.forEach(
        row ->
            row.warnings().stream()
                .filter(text -> text.contains("warning: "))
                .forEach(
                    warning -> found.computeIfAbsent(warning, text -> new ArrayList<>()).add(row)));
    List<Problem> problems = new ArrayList<>();
    found.forEach(
        (text, those) -> {
          if (problems.size() < MOST_MESSAGES) {
            String which =
                those.get(0).label()
                    + (those.size() > 1 ? " and " + (those.size() - 1) + " more" : "");
            problems.add(
                new Problem(
                    problems.size() < failures ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                    "",
                    "with " + which,
                    text,
                    null));
          }
        });
    if (found.size() > MOST_MESSAGES) {
      problems.add(
          new Problem(
              Problem.Severity.NOTE,
              "",
              "more messages are in " + Sweep.TABLE + " and in each run's " + Run.SUMMARY,
              "",
              null));
    }
    return problems;
  }
}
