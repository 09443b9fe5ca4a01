package org.etmfd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.io.OutputFolder;
import org.etmfd.solver.RunOptions;
import org.etmfd.studies.converge.Convergence;
import org.etmfd.studies.converge.ConvergenceResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Refines a case's grid until its results settle. */
@Command(
    name = "converge",
    header = "Refine the grid until the results settle, and give their errors.",
    description =
        "Writes converge.csv, parts.csv, each table with its errors, report.html, and the finest run in finest/. The default folder is out/<name of the case>-converge. The exit status is 1 if a result has not settled.",
    footer = {"", "Example:", "  etmfd converge examples/plasma-slab.yaml --tolerance 1e-3"})
final class ConvergeCommand extends StudyCommand {
  private static final String FINEST = "finest";

  @Mixin private CaseOptions input = new CaseOptions();

  @Option(
      names = "--tolerance",
      paramLabel = "ERROR",
      order = 1,
      description = "The relative error at which a result has settled (default: 0.01).")
  private @Nullable Double tolerance;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      order = 2,
      description = "Start no grid that would end later than this (default: 300).")
  private @Nullable Double budget;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      order = 3,
      description =
          "Wait only for these monitors or results, as in modes.frequency (default: all).")
  private List<String> only = new ArrayList<>();

  @Override
  public Integer call() {
    RunOptions options = input.runOptions();
    CaseFile file = input.read();
    Convergence study = Convergence.of(file, input.catalog()).withOptions(options).withOnly(only);
    study = tolerance == null ? study : study.withTolerance(tolerance);
    study = budget == null ? study : study.withBudget(budget);
    List<String> files = Stream.concat(study.files().stream(), Stream.of(FINEST)).toList();
    try (OutputFolder folder =
        open("converge", file.name() + "-converge.yaml", file.inputs(), files)) {
      ConvergenceResult result =
          study.run(
              () -> folder.subfolder(FINEST),
              this::progress,
              sofar -> sofar.csvFiles().forEach(folder::write));
      publish(result, folder, file);
      out().println(result.verdict() + ".");
      return result.settled() ? DONE : FAILED;
    }
  }
}
