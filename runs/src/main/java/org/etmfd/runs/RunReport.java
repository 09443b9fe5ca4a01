package org.etmfd.runs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final Start start;
  private final RunResult result;
  private final Optional<String> failure;
  private final Scene scene;

  private final Report report;

  RunReport(CaseFile file, Start start, RunResult result, Optional<String> failure) {
    this.file = file;
    this.start = start;
    this.result = result;
    this.failure = failure;
    scene = start.plan().theCase().scene();

    report = new Report(file.name(), Run.describe(file));
  }

  Report build() {
    report.facts(facts());
    failure.ifPresent(message -> report.problems(List.of(Problem.error("", message, ""))));
    report.problems(result.problems());
    Inventory inventory = new Inventory(file);
    Overlays overlays = new Overlays(scene, inventory);
    new CasePicture(scene, inventory, overlays).addTo(report);
    TableFigures tables = new TableFigures(start.output(), start.exhibits(), scene.units());
    PowerBalance balance =
        new PowerBalance(file.theCase(), inventory, start.exhibits(), start.output());
    section(
        "Spectra",
        "",
        Stream.concat(balance.figure().stream(), tables.spectra(balance.names()).stream())
            .toList());
    tables.addLists(report);
    section("Traces", "", tables.traces());
    section(
        "Animation",
        "A coarse preview, which may miss waves that are only a few cells long.",
        start.preview().figures(overlays));
    section(
        "Field maps",
        start.exhibits().leftOut() ? "The HDF5 files hold more than is shown here." : "",
        start.exhibits().cuts().stream().map(cut -> cut.figure(scene, overlays)).toList());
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
      facts.put("share of the fields left", start.simulation().amplitudeLeft());
    }
    facts.put("steps", result.steps());
    facts.put("Δt", new Quantity(result.dt(), scene.units().label("s")));
    facts.put("Courant number", start.plan().courant());
    start.plan().cellsPerWavelength().ifPresent(cells -> facts.put("cells per wavelength", cells));
    facts.put("stepping", new Quantity(result.stepSeconds(), "s"));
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
    if (figures.size() >= TableFigures.MOST_CHARTS && text.isEmpty()) {
      report.text("A section shows only so many figures; the files hold everything.");
    }
  }

  /** Returns a frequency as titles and labels show it. */
  static String frequency(double value, Units units) {
    return (units == Units.SI ? "" : "f = ") + new Quantity(value, units.label("Hz"));
  }
}
