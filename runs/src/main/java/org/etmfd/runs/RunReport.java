package org.etmfd.runs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Field;
import org.etmfd.report.Figure;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.scene.Scene;
import org.etmfd.units.Units;

/** The report of one run. */
final class RunReport {

  private final CaseFile file;
  private final Remains remains;
  private final RunResult result;
  private final Optional<String> failure;
  private final Scene scene;

  private final Report report;

  RunReport(CaseFile file, Remains remains, RunResult result, Optional<String> failure) {
    this.file = file;
    this.remains = remains;
    this.result = result;
    this.failure = failure;
    scene = remains.plan().theCase().scene();

    report = new Report(file.name(), Run.describe(file));
  }

  Report build() {
    report.facts(facts());
    failure.ifPresent(message -> report.problems(List.of(Problem.error("", message, ""))));
    report.problems(result.problems());
    if (remains.exhibits().lackedRoom() || remains.preview().lackedRoom()) {
      report.text(
          "Some pictures of the fields are missing, as memory or the disk ran short. The files hold all results.");
    }
    Inventory inventory = new Inventory(file);
    Overlays overlays = new Overlays(scene, inventory);
    new CasePicture(scene, inventory, overlays).addTo(report);
    TableFigures tables = new TableFigures(remains.output(), remains.exhibits(), scene.units());
    PowerBalance balance =
        new PowerBalance(file.theCase(), inventory, remains.exhibits(), remains.output());
    charts(
        "Spectra",
        Stream.concat(balance.figure().stream(), tables.spectra(balance.names()).stream())
            .toList());
    tables.addLists(report);
    charts("Traces", tables.traces());
    section(
        "Animation",
        "A coarse preview, which may miss waves that are only a few cells long.",
        remains.preview().figures(overlays));
    section(
        "Field maps",
        remains.exhibits().leftOut() ? "The HDF5 files hold more than is shown here." : "",
        remains.exhibits().cuts().stream()
            .<Supplier<Figure>>map(cut -> () -> cut.read().figure(scene, overlays))
            .toList());
    if (!result.scalars().isEmpty()) {
      report
          .heading("Results")
          .table(
              "",
              List.of("name", "value"),
              result.scalars().entrySet().stream()
                  .sorted(
                      Comparator.comparing(
                          entry -> !entry.getKey().contains("." + TableFigures.NORMALIZED)))
                  .map(
                      entry ->
                          List.of(
                              entry.getKey(), tables.withUnit(entry.getKey(), entry.getValue())))
                  .toList());
    }
    return withCase(report, file);
  }

  /** Ends a report with the case's text. */
  static Report withCase(Report report, CaseFile file) {
    report.heading("Case").source(file.source().file(), file.source().yaml());
    if (!file.overrides().isEmpty()) {
      report.source("Changed with --set", String.join("\n", file.overrides()));
    }
    return report;
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("time reached", new Quantity(result.time(), scene.units().label("s")));
    if (file.theCase().timing().decay().isPresent()) {
      facts.put("share of the fields left", remains.amplitudeLeft());
    }
    facts.put("steps", result.steps());
    facts.put("Δt", new Quantity(result.dt(), scene.units().label("s")));
    facts.put("Courant number", remains.plan().courant());
    remains
        .plan()
        .cellsPerWavelength()
        .ifPresent(cells -> facts.put("cells per wavelength", cells));
    SurfaceFacts.of(remains.plan()).forEach(row -> facts.put(row.get(0), row.get(1)));
    facts.put("stepping", new Quantity(result.stepSeconds(), "s"));
    facts.put("kernel", remains.kernel());
    facts.put("threads", remains.threads());
    Optional.ofNullable(result.scalars().get(Summary.errorKey(Field.Kind.ELECTRIC)))
        .ifPresent(error -> facts.put("error in E", error));
    return facts;
  }

  private void charts(String heading, List<Figure> charts) {
    section(heading, "", charts.stream().<Supplier<Figure>>map(chart -> () -> chart).toList());
  }

  /** Makes one figure at a time: the page keeps far less of it than the making takes. */
  private void section(String heading, String text, List<Supplier<Figure>> figures) {
    if (!figures.isEmpty()) {
      report.heading(heading);
      if (!text.isEmpty()) {
        report.text(text);
      }
      figures.forEach(figure -> report.figure(figure.get()));
    }
    if (figures.size() >= TableFigures.MOST_CHARTS && text.isEmpty()) {
      report.text("A section shows only so many figures; the files hold everything.");
    }
  }

  /** Returns a frequency as titles and labels show it. */
  static String frequency(double value, Units units) {
    return (units == Units.SI ? "" : "f = ") + new Quantity(value, units.label("Hz"));
  }
}
