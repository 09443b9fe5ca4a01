package org.etmfd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.runs.Run;
import org.etmfd.solver.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Validates a case without running it. */
@Command(
    name = "check",
    header = "Validate a case, and say what a run would take.",
    description =
        "Prints the time step, the stability limit, the memory and the resolution. It writes nothing.",
    footer = {"", "Example:", "  etmfd check examples/cavity.yaml --set 'domain.cells=[512, 512]'"})
final class CheckCommand extends Subcommand {
  @Mixin private CaseOptions input = new CaseOptions();

  @Override
  public Integer call() {
    CaseFile file = input.read();
    file.problems().forEach(this::warn);
    Plan plan = Run.plan(file, input.runOptions());
    plan.problems().stream().map(file::locate).forEach(this::warn);
    out().println(file.name() + ": " + Run.describe(file));
    printTable(facts(plan));
    out().println("the case is valid");
    return DONE;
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
                + " bytes a cell), of "
                + Numbers.bytes((double) Runtime.getRuntime().maxMemory())
                + " available"));
    OptionalDouble resolution = plan.cellsPerWavelength();
    rows.add(
        List.of(
            "  cells per wavelength",
            resolution.isPresent()
                ? Numbers.brief(resolution.getAsDouble())
                : "unknown, as no source states its frequencies"));
    return rows;
  }
}
