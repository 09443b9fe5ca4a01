package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Table;
import org.etmfd.report.Figure;
import org.etmfd.report.LineChart;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.scene.Scene;

/** The report of one run. */
final class RunReport {
  private static final int MOST_CHARTS = 24;
  private static final int MOST_ROWS = 1000;
  private static final int MOST_COLUMNS = 32;

  private final CaseFile file;
  private final Start start;
  private final RunResult result;
  private final Optional<String> failure;
  private final Scene scene;
  private final Geometry geometry;
  private final Report report;

  RunReport(CaseFile file, Start start, RunResult result, Optional<String> failure) {
    this.file = file;
    this.start = start;
    this.result = result;
    this.failure = failure;
    scene = start.plan().theCase().scene();
    geometry = new Geometry(start.plan());
    report = new Report(file.name(), Run.describe(file));
  }

  Report build() {
    report.facts(facts());
    failure.ifPresent(message -> report.problems(List.of(Problem.error("", message, ""))));
    report.problems(result.problems());
    section("Spectra", "", charts(Table.Kind.SPECTRUM));
    // One point makes no chart.
    start.exhibits().tables(Table.Kind.SPECTRUM).stream()
        .filter(table -> rowCount(table) == 1)
        .forEach(this::list);
    start.exhibits().tables(Table.Kind.LIST).forEach(this::list);
    section("Traces", "", charts(Table.Kind.TRACE));
    section(
        "Animation",
        "A coarse preview, which may miss waves that are only a few cells long."
            + (scene.objects().isEmpty() ? "" : " Objects are shaded."),
        start.preview().figures(geometry));
    section(
        "Field maps",
        start.exhibits().leftOut() ? "The HDF5 files hold more than is shown here." : "",
        start.exhibits().cuts().stream().map(this::figure).toList());
    boolean conductors =
        scene.objects().stream().anyMatch(body -> body.medium().perfectConductor());
    section(
        "Geometry as gridded",
        conductors ? "Perfect conductors are grey." : "",
        geometry.figures());
    if (!result.scalars().isEmpty()) {
      report
          .heading("Results")
          .table(
              "",
              List.of("name", "value"),
              result.scalars().entrySet().stream()
                  .map(entry -> List.of(entry.getKey(), entry.getValue()))
                  .toList());
    }
    report.heading("Case").source(file.source().file(), file.source().yaml());
    if (!file.overrides().isEmpty()) {
      report.source("Changed with --set", String.join("\n", file.overrides()));
    }
    return report;
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("time reached", quantity(result.time(), scene.units().label("s")));
    facts.put("steps", result.steps());
    facts.put("Δt", quantity(result.dt(), scene.units().label("s")));
    facts.put("Courant number", start.plan().courant());
    start.plan().cellsPerWavelength().ifPresent(cells -> facts.put("cells a wavelength", cells));
    facts.put("stepping", quantity(result.stepSeconds(), "s"));
    facts.put("kernel", start.simulation().kernel());
    facts.put("threads", start.simulation().threads());
    Optional.ofNullable(result.scalars().get(Summary.errorKey(Field.Kind.ELECTRIC)))
        .ifPresent(error -> facts.put("error in E", error));
    return facts;
  }

  private void section(String heading, String text, List<Figure> figures) {
    if (!figures.isEmpty()) {
      report.heading(heading);
      if (!text.isEmpty()) {
        report.text(text);
      }
      figures.forEach(report::figure);
    }
    if (figures.size() >= MOST_CHARTS && text.isEmpty()) {
      report.text("A section shows only so many figures; the files hold everything.");
    }
  }

  /** Draws a trace's columns of one unit together, and each column of a spectrum by itself. */
  private List<Figure> charts(Table.Kind kind) {
    List<Figure> charts = new ArrayList<>();
    for (Exhibits.Listing table : start.exhibits().tables(kind)) {
      if (charts.size() >= MOST_CHARTS) {
        break;
      }
      List<Column> columns = table.columns().stream().limit(1 + MOST_COLUMNS).toList();
      List<Envelope> curves = columns.stream().map(unused -> new Envelope()).toList();
      start
          .output()
          .forEachRow(
              table.name(),
              row -> {
                for (int c = 1; c < columns.size(); c++) {
                  curves.get(c).add(row[0], row[c]);
                }
              });
      if (curves.get(curves.size() - 1).count() < (kind == Table.Kind.SPECTRUM ? 2 : 1)) {
        continue;
      }
      Map<String, List<Integer>> groups = new LinkedHashMap<>();
      for (int c = 1; c < columns.size(); c++) {
        groups
            .computeIfAbsent(
                kind == Table.Kind.TRACE ? columns.get(c).unit() : columns.get(c).name(),
                unused -> new ArrayList<>())
            .add(c);
      }
      for (List<Integer> group : groups.values()) {
        String label =
            group.stream().map(c -> columns.get(c).name()).collect(Collectors.joining(", "));
        LineChart chart =
            new LineChart(
                table.name() + ": " + label,
                Scale.linear(columns.get(0).name(), columns.get(0).unit()),
                Scale.linear(label, columns.get(group.get(0)).unit()));
        group.forEach(
            c -> chart.line(columns.get(c).name(), curves.get(c).xs(), curves.get(c).ys()));
        charts.add(chart);
      }
    }
    return charts;
  }

  private long rowCount(Exhibits.Listing table) {
    long[] count = {0};
    start.output().forEachRow(table.name(), row -> count[0]++);
    return count[0];
  }

  private void list(Exhibits.Listing table) {
    List<List<String>> rows = new ArrayList<>();
    start
        .output()
        .forEachRow(
            table.name(),
            row -> {
              if (rows.size() <= MOST_ROWS) {
                rows.add(
                    Arrays.stream(row)
                        .mapToObj(value -> String.format(Locale.ROOT, "%.7g", value))
                        .toList());
              }
            });
    report.heading(table.name());
    if (rows.isEmpty()) {
      report.text("Nothing was found.");
      return;
    }
    report.table(
        "",
        table.columns().stream()
            .map(
                column ->
                    column.name() + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")"))
            .toList(),
        rows.subList(0, Math.min(rows.size(), MOST_ROWS)));
    if (rows.size() > MOST_ROWS) {
      report.text("The other rows are in " + table.name() + ".csv.");
    }
  }

  private Figure figure(Exhibits.Cut cut) {
    Double frequency = cut.attributes().get("frequency");
    Double time = cut.attributes().get("time");
    String title =
        cut.set()
            + ": "
            + cut.name()
            + (frequency != null
                ? " at frequency " + quantity(frequency, scene.units().label("Hz"))
                : time != null ? " at t = " + quantity(time, scene.units().label("s")) : "");
    Scale scale = Scale.linear(cut.name(), cut.unit());
    Plane plane = cut.plane();
    double[][] values = cut.values();
    if (values.length > 1 && values[0].length > 1) {
      return geometry.shade(plane.map(title, scale, scene).frame("", values), plane);
    }
    Axis along = values.length > 1 ? plane.across() : plane.up();
    return new LineChart(title, Scale.linear(along.key(), scene.units().label("m")), scale)
        .line(
            cut.name(),
            plane.points().coordinates(along),
            Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray());
  }

  static String quantity(double value, String unit) {
    return (Numbers.brief(value) + " " + unit).strip();
  }
}
