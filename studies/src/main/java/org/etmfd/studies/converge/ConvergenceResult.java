package org.etmfd.studies.converge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.io.Csv;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.studies.Findings;
import org.etmfd.studies.TextTable;
import org.etmfd.studies.internal.Digits;
import org.jspecify.annotations.Nullable;

/** What a {@link Convergence} found. */
public final class ConvergenceResult implements Findings {
  static final String SCALARS = "converge.csv";
  static final String PARTS = "parts.csv";
  static final String ERRORS = "-errors.csv";

  private static final int MOST_NAMES = 5;
  private static final int MOST_ROWS = 60;

  private final CaseFile file;
  private final List<Level> levels;
  private final Goal goal;
  private final List<Result> results;
  private final List<Problem> problems;

  ConvergenceResult(CaseFile file, List<Level> levels, Goal goal, List<Problem> obstacles) {
    this.file = file;
    this.levels = levels;
    this.goal = goal;
    Problems found = new Problems();
    file.problems().forEach(found::add);
    // The cells and the step are the study's choice, so notes on them are left out.
    finest().problems().stream()
        .filter(p -> p.severity() != Problem.Severity.NOTE)
        .forEach(found::add);
    results = Alignment.of(levels, file.theCase().scene(), found);
    for (String name : goal.names()) {
      if (results.stream().noneMatch(result -> Goal.belongsTo(result.name(), name))) {
        found.warning(
            "",
            "--only names '" + name + "', but there is no such result",
            "choose from those in " + SCALARS + " and " + PARTS);
      }
    }
    if (!settled()) {
      obstacles.forEach(found::add);
    }
    tell(
        found,
        Estimate.Status.UNSETTLED,
        "not settled to " + percent(goal.tolerance()),
        levels.size() < Course.GRIDS
            ? "it takes "
                + Course.GRIDS
                + " grids to trust an error, and there are "
                + levels.size()
            : "the errors given are those reached; allow a larger --tolerance, or wait for fewer results with --only");
    tell(
        found,
        Estimate.Status.DIVERGING,
        "does not converge, or too slowly to tell, so its error may be far larger than given",
        "a field on a point source or at a sharp corner is infinite, and a spectrum needs a run that has decayed; move the monitor, or raise time.end");
    tell(
        found,
        Estimate.Status.VANISHING,
        "does not converge to a value, but falls towards zero",
        "take its value on the finest grid as an upper bound");
    problems = found.list();
  }

  private void tell(Problems found, Estimate.Status status, String message, String remedy) {
    List<Result> those = with(status);
    if (!those.isEmpty()) {
      String names =
          those.stream().limit(MOST_NAMES).map(Result::name).collect(Collectors.joining(", "));
      found.warning(
          "",
          names
              + (those.size() > MOST_NAMES ? " and " + (those.size() - MOST_NAMES) + " more" : "")
              + ": "
              + message,
          remedy);
    }
  }

  private List<Result> with(Estimate.Status status) {
    return shown().filter(result -> goal.status(result) == status).toList();
  }

  /** A spectrum of one frequency is the number of the same name. */
  private Stream<Result> shown() {
    return results.stream()
        .filter(
            result ->
                result.form() != Result.Form.CURVE
                    || result.abscissa().length > 1
                    || !finest().results().scalars.containsKey(result.name()));
  }

  boolean wantsFinerGrid() {
    return !with(Estimate.Status.UNSETTLED).isEmpty();
  }

  /** Returns whether every result that counts is within the tolerance. */
  public boolean settled() {
    return !with(Estimate.Status.SETTLED).isEmpty()
        && with(Estimate.Status.SETTLED).size() + with(Estimate.Status.MINOR).size()
            == shown().count();
  }

  /** Returns the numbers of {@code summary.json}, each from its coarsest grid to the finest. */
  public List<Estimate> scalars() {
    return shown().filter(r -> r.form() == Result.Form.SCALAR).flatMap(this::estimates).toList();
  }

  /** Returns the same for whole columns, for maps, and for each listed resonance. */
  public List<Estimate> parts() {
    return shown().filter(r -> r.form() != Result.Form.SCALAR).flatMap(this::estimates).toList();
  }

  private Stream<Estimate> estimates(Result result) {
    Estimate.Status status = goal.status(result);
    return IntStream.rangeClosed(0, result.last())
        .mapToObj(
            grid ->
                new Estimate(
                    result.name(),
                    levels.get(levels.size() - 1 - result.last() + grid).cellCount(),
                    result.value(grid),
                    result.relativeError(grid),
                    result.course().order(grid),
                    status));
  }

  /** Returns one line on how the study ended. */
  public String verdict() {
    return (settled() ? "The results have settled to " : "Not every result has settled to ")
        + percent(goal.tolerance())
        + " on "
        + finest().label()
        + " cells";
  }

  private static String percent(double share) {
    return Numbers.brief(100 * share) + " %";
  }

  private Level finest() {
    return levels.get(levels.size() - 1);
  }

  @Override
  public List<TextTable> tables() {
    List<TextTable> tables = new ArrayList<>();
    tables.add(
        new TextTable(
            "Grids",
            List.of("cells", "steps", "seconds"),
            levels.stream()
                .map(
                    level ->
                        List.of(
                            level.label(),
                            String.valueOf(level.steps()),
                            Digits.seconds(level.seconds())))
                .toList()));
    addTable(
        tables,
        "Results on the finest grid",
        "value",
        shown()
            .filter(r -> r.form() == Result.Form.SCALAR || r.form() == Result.Form.ITEM)
            .toList());
    addTable(
        tables,
        "Curves by their peak, and maps by their root mean square",
        "size",
        shown().filter(r -> r.form() == Result.Form.CURVE || r.form() == Result.Form.MAP).toList());
    return tables;
  }

  private void addTable(List<TextTable> tables, String caption, String value, List<Result> those) {
    if (!those.isEmpty()) {
      tables.add(
          new TextTable(
              caption + (those.size() > MOST_ROWS ? " (the first " + MOST_ROWS + ")" : ""),
              List.of("result", value, "±", "relative error", "order", "status"),
              those.stream()
                  .limit(MOST_ROWS)
                  .map(
                      r ->
                          List.of(
                              r.name(),
                              significant(r.value(r.last()), r.unit(), r.relativeError(r.last())),
                              new Quantity(r.error(r.last()), r.unit()).toString(2),
                              Digits.format("%.1e", r.relativeError(r.last())),
                              Digits.order(r.course().order(r.last()))
                                  + (r.course().steady() || Double.isNaN(r.course().order(r.last()))
                                      ? ""
                                      : " (erratic)"),
                              goal.status(r).toString()))
                  .toList()));
    }
  }

  /** Gives about two digits more than are sure. */
  private static String significant(double value, String unit, double error) {
    int digits = error > 0 ? (int) Math.max(3, Math.min(12, 2 + Math.ceil(-Math.log10(error)))) : 6;
    return new Quantity(value, unit).toString(digits);
  }

  @Override
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public Map<String, String> csvFiles() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(SCALARS, csv(scalars()));
    files.put(PARTS, csv(parts()));
    finest()
        .results()
        .tables
        .forEach((name, table) -> files.put(name + ERRORS, ErrorTable.csv(table, of(name))));
    return files;
  }

  private List<Result> of(String table) {
    return results.stream()
        .filter(
            r ->
                r.monitor().equals(table)
                    && (r.form() == Result.Form.CURVE || r.form() == Result.Form.ITEM))
        .toList();
  }

  private String csv(List<Estimate> estimates) {
    List<String> header =
        new ArrayList<>(List.of("result", "cells", "value", "error", "order", "status"));
    file.theCase().scene().grid().axes().forEach(axis -> header.add("cells_" + axis.key()));
    Map<Long, List<Integer>> grids =
        levels.stream().collect(Collectors.toMap(Level::cellCount, Level::cells));
    Csv csv = new Csv(header);
    for (Estimate row : estimates) {
      List<@Nullable Object> cells =
          new ArrayList<>(List.of(row.result(), row.cells(), row.value()));
      cells.add(Double.isNaN(row.error()) ? null : row.error());
      cells.add(Digits.cell(row.order()));
      cells.add(row.status());
      cells.addAll(Objects.requireNonNull(grids.get(row.cells())));
      csv.row(cells);
    }
    return csv.toString();
  }

  @Override
  public Report report(String subtitle) {
    Report report = new Report(file.name(), verdict()).problems(problems);
    report.text(
        "Each error is estimated from the changes between grids of "
            + subtitle
            + ". What all grids share is not in it: a run that ends too soon, the echo of a layer, or a medium's own error. The finest run's report is in the folder finest.");
    List<TextTable> tables = tables();
    tables.subList(1, tables.size()).forEach(table -> table.addTo(report));
    ConvergenceCharts charts = new ConvergenceCharts(levels, file.theCase().scene().units());
    charts.addBands(report, results);
    charts.addErrors(
        report,
        shown().filter(r -> goal.status(r) != Estimate.Status.MINOR).toList(),
        goal.tolerance());
    tables.get(0).addTo(report);
    return report;
  }
}
