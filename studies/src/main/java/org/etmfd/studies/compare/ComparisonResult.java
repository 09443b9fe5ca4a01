package org.etmfd.studies.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Field;
import org.etmfd.report.LineChart;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.scene.Scene;
import org.etmfd.studies.Findings;
import org.etmfd.studies.TextTable;
import org.etmfd.studies.internal.Digits;
import org.etmfd.studies.internal.Series;

/** The rows of a comparison, and what each scheme costs to reach an error. */
public final class ComparisonResult implements Findings {
  /** The names of the CSV files. */
  public static final List<String> FILES = List.of("compare.csv", "cost.csv");

  private final Scene scene;
  private final double time;
  private final List<Row> rows;
  private final List<Cost> costs = new ArrayList<>();
  private final Optional<FinerRun> finerRun;
  private final List<Problem> problems;

  ComparisonResult(
      Scene scene,
      double time,
      List<Row> rows,
      List<Double> targets,
      Optional<FinerRun> finerRun,
      List<Problem> problems) {
    this.scene = scene;
    this.time = time;
    this.rows = List.copyOf(rows);
    this.finerRun = finerRun;
    this.problems = problems;
    for (double target : targets) {
      measured()
          .forEach(
              own ->
                  costs.add(
                      Cost.of(
                          own,
                          finerRun.map(FinerRun::uncertainty).orElse(0.0),
                          target,
                          (int)
                              scene.grid().axes().stream()
                                  .filter(axis -> scene.grid().cells(axis) > 1)
                                  .count())));
    }
  }

  /** Returns the rows, scheme by scheme and from coarse to fine. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the costs, target by target, of the schemes that ran. */
  public List<Cost> costs() {
    return List.copyOf(costs);
  }

  /** Returns the time at which all rows are compared. */
  public double time() {
    return time;
  }

  /** Returns the reference, unless that is the exact solution. */
  public Optional<FinerRun> finerRun() {
    return finerRun;
  }

  @Override
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public List<TextTable> tables() {
    String caption =
        "Relative errors at t = "
            + new Quantity(time, scene.units().label("s"))
            + ", against "
            + reference();
    return List.of(ComparisonTables.errors(caption, rows), ComparisonTables.costs(costs));
  }

  @Override
  public Map<String, String> csvFiles() {
    return Map.of(
        FILES.get(0),
        ComparisonTables.rowsCsv(this),
        FILES.get(1),
        ComparisonTables.costsCsv(costs));
  }

  @Override
  public Report report(String subtitle) {
    Report report = new Report("Schemes compared", subtitle);
    report
        .figure(convergence(Field.Kind.ELECTRIC, "E"))
        .figure(
            chart(
                "Error in E against time spent",
                Scale.log("stepping time", "s"),
                Row::seconds,
                Field.Kind.ELECTRIC));
    tables().forEach(table -> table.addTo(report));
    report
        .problems(problems)
        .heading("Memory and the other fields")
        .figure(
            chart(
                "Error in E against memory",
                Scale.log("memory", "MB"),
                row -> row.effort().orElseThrow().bytes() / 1e6,
                Field.Kind.ELECTRIC));
    if (has(Field.Kind.MAGNETIC)) {
      report.figure(convergence(Field.Kind.MAGNETIC, "B"));
    }
    if (has(Field.Kind.CURRENT)) {
      report.figure(convergence(Field.Kind.CURRENT, "J"));
    }
    return report;
  }

  private boolean has(Field.Kind kind) {
    return rows.stream().anyMatch(row -> row.error(kind) > 0);
  }

  private String reference() {
    return finerRun
        .map(
            run ->
                run.scheme().name()
                    + " on "
                    + run.cells()
                    + " cells, whose own error in E is "
                    + (Double.isNaN(run.uncertainty())
                        ? "unknown"
                        : "about " + Digits.format("%.1e", run.uncertainty())))
        .orElse("the exact solution");
  }

  private LineChart convergence(Field.Kind kind, String symbol) {
    LineChart chart =
        chart(
            "Error in " + symbol + " against resolution",
            Scale.log("cells along x", ""),
            Row::cells,
            kind);
    measured().stream()
        .map(own -> own.get(own.size() - 1).order(kind))
        .filter(order -> order > 0.5)
        .map(Math::rint)
        .distinct()
        .forEach(order -> chart.slopeGuide(-order));
    return chart;
  }

  private LineChart chart(String title, Scale scale, ToDoubleFunction<Row> x, Field.Kind kind) {
    LineChart chart = new LineChart(title, scale, Scale.log("relative error", ""));
    for (List<Row> own : measured()) {
      chart.line(
          own.get(0).scheme().name(), Series.of(own, x), Series.of(own, row -> row.error(kind)));
    }
    return chart;
  }

  /** The rows that ran, by scheme. */
  private Collection<List<Row>> measured() {
    return rows.stream()
        .filter(row -> row.status() == Row.Status.OK)
        .collect(Collectors.groupingBy(Row::scheme, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
