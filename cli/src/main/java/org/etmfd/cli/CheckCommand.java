package org.etmfd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Grid;
import org.etmfd.plugin.Parameter;
import org.etmfd.runs.Run;
import org.etmfd.runs.SurfaceFacts;
import org.etmfd.solver.Plan;
import org.etmfd.studies.dispersion.PhaseError;
import org.etmfd.units.Dimension;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Validates a case without running it. */
@Command(
    name = "check",
    header = "Validate a case, and say what a run would take.",
    description =
        "Prints the time step, the stability limit, the memory, the resolution, the predicted phase error and the range of each data file. It writes nothing.",
    footer = {"", "Example:", "  etmfd check examples/cavity.yaml --set 'domain.cells=[512, 512]'"})
final class CheckCommand extends Subcommand {
  @Mixin private CaseOptions input = new CaseOptions();

  @Option(
      names = "--tolerance",
      paramLabel = "ANGLE",
      order = 1,
      description =
          "The phase error to name the cell size for, in radians or as '1 deg' (default: 0.01).")
  private String tolerance = "0.01";

  @Override
  public Integer call() {
    CaseFile file = input.read();
    double radians =
        StudyCommand.option(
            "--tolerance",
            () ->
                input
                    .parts(file)
                    .value(
                        Parameter.number("tolerance", Dimension.ANGLE, "an angle").above(0),
                        tolerance));
    file.problems().forEach(this::warn);
    Plan plan = Run.plan(file, input.runOptions());
    plan.problems().stream().map(file::locate).forEach(this::warn);
    out().println(file.name() + ": " + Run.describe(file));
    printTable(
        Stream.of(facts(plan), phaseError(plan, radians), dataRanges(file))
            .flatMap(List::stream)
            .toList());
    out().println("the case is valid");
    return DONE;
  }

  private static List<List<String>> dataRanges(CaseFile file) {
    List<List<String>> rows = new ArrayList<>();
    file.dataRanges()
        .forEach(
            (name, uses) -> uses.forEach(use -> rows.add(List.of("  data", name + ": " + use))));
    return rows;
  }

  private static List<List<String>> phaseError(Plan plan, double tolerance) {
    String label = "  predicted phase error";
    PhaseError error = PhaseError.of(plan).orElse(null);
    if (error == null) {
      return List.of(
          List.of(label, "unknown, as no wave is known to travel; see etmfd dispersion"));
    }
    Grid grid = plan.theCase().scene().grid();
    String metres = plan.theCase().scene().units().label(" m");
    String span =
        plan.theCase().timing().decay().isPresent() ? "across the domain" : "over the run";
    OptionalDouble scale = error.cellScale(tolerance);
    String size = "none within reach";
    if (scale.isPresent()) {
      double factor = scale.getAsDouble();
      size =
          Numbers.atMost(factor * error.longestSide())
              + metres
              + " (cells: "
              + grid.axes().stream()
                  .map(
                      axis ->
                          plan.varyingAxes().contains(axis)
                              ? (long) Math.ceil(grid.cells(axis) / factor)
                              : grid.cells(axis))
                  .toList()
              + ")";
    }
    return List.of(
        List.of(
            label,
            Numbers.brief(error.radians())
                + " rad "
                + span
                + ", in the worst direction, at the wavelength "
                + Numbers.brief(error.wave().wavelength())
                + metres),
        List.of("  cell size for " + Numbers.brief(tolerance) + " rad", size));
  }

  private static List<List<String>> facts(Plan plan) {
    String seconds = plan.theCase().scene().units().label(" s");
    long cells = plan.theCase().scene().grid().cellCount();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "  time step Δt",
            Numbers.brief(plan.dt())
                + seconds
                + " (courant "
                + Numbers.brief(plan.courant())
                + ")"));
    rows.add(
        List.of(
            "  stability limit",
            Numbers.atMost(plan.dt() * plan.courantLimit() / plan.courant())
                + seconds
                + " (courant "
                + Numbers.atMost(plan.courantLimit())
                + ")"));
    rows.add(
        List.of(
            "  steps",
            (plan.theCase().timing().decay().isPresent()
                    ? "until the fields have decayed, at most "
                    : "")
                + plan.steps()
                + ", to t = "
                + Numbers.brief(plan.steps() * plan.dt())
                + seconds));
    rows.add(
        List.of(
            "  memory",
            Numbers.bytes((double) plan.bytes())
                + " ("
                + Math.round((double) plan.bytes() / cells)
                + " bytes per cell), of "
                + Numbers.bytes((double) Runtime.getRuntime().maxMemory())
                + " available"));
    OptionalDouble resolution = plan.cellsPerWavelength();
    rows.add(
        List.of(
            "  cells per wavelength",
            resolution.isPresent()
                ? Numbers.brief(resolution.getAsDouble())
                : "unknown, as no source states its frequencies"));
    SurfaceFacts.of(plan).forEach(row -> rows.add(List.of("  " + row.get(0), row.get(1))));
    return rows;
  }
}
