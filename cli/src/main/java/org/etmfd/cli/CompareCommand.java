package org.etmfd.cli;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.io.OutputFolder;
import org.etmfd.solver.RunOptions;
import org.etmfd.studies.Scheme;
import org.etmfd.studies.compare.Comparison;
import org.etmfd.studies.compare.ComparisonResult;
import org.etmfd.studies.compare.Row;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs one case under several schemes and grids. */
@Command(
    name = "compare",
    header = "Run a case under several schemes and grids.",
    description =
        "Gives the error, observed order, time and memory of each, and what each scheme costs to reach an error. The reference is the exact solution, or else a finer run. Writes compare.csv, cost.csv and report.html.",
    footer = {
      "",
      "Example:",
      "  etmfd compare examples/cavity.yaml --schemes yee+etd,mfd+etd --cells 16,32,64"
    })
final class CompareCommand extends StudyCommand {
  @Mixin private CaseOptions input = new CaseOptions();
  @Mixin private SchemeOptions pairings = new SchemeOptions();

  @Option(
      names = "--cells",
      paramLabel = "N",
      split = ",",
      order = 2,
      description =
          "Cells along x, with the other axes in proportion (default: the case's, a half and a quarter of that).")
  private List<Integer> cells = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "ERROR",
      split = ",",
      order = 3,
      description = "The errors in E to give the cost of (default: 1e-3,1e-6).")
  private List<Double> targets = new ArrayList<>();

  @Option(
      names = "--reference",
      paramLabel = "SCHEME",
      order = 4,
      description = "The pairing of the finer run (default: " + SchemeOptions.BEST + ").")
  private String reference = SchemeOptions.BEST;

  @Option(
      names = "--reference-cells",
      paramLabel = "N",
      order = 5,
      description = "Its cells along x (default: twice the most in --cells).")
  private @Nullable Integer referenceCells;

  @Option(
      names = "--no-warm-up",
      order = 6,
      description =
          "Run each row once, without warming Java's compiler up. The errors are the same, but the times mislead.")
  private boolean noWarmUp;

  @Override
  public Integer call() {
    RunOptions options = input.runOptions();
    CaseFile file = input.read();
    Parts parts = input.parts(file);
    Comparison comparison =
        Comparison.of(
                file.theCase(),
                pairings.schemes(file, parts),
                cells.isEmpty() ? usualCells(file) : cells)
            .withOptions(options)
            .withReferenceScheme(option("--reference", () -> referenceScheme(file, parts)))
            .withFairTiming(!noWarmUp);
    comparison = targets.isEmpty() ? comparison : comparison.withTargets(targets);
    comparison =
        referenceCells == null ? comparison : comparison.withReferenceCells(referenceCells);
    file.problems().forEach(this::warn);
    try (OutputFolder folder =
        open("compare", input.fileName(), file.inputs(), ComparisonResult.FILES)) {
      ComparisonResult result;
      try {
        result = comparison.run(this::progress);
      } catch (InputException e) {
        throw file.locate(e);
      }
      publish(result, folder, file);
      return result.rows().stream().anyMatch(row -> row.status() == Row.Status.OK) ? DONE : FAILED;
    }
  }

  private Scheme referenceScheme(CaseFile file, Parts parts) {
    List<Scheme> named = Scheme.parse(reference, parts, Scheme.of(file));
    if (named.size() > 1) {
      throw new InputException("", "there can be only one reference", "name one pairing");
    }
    return named.get(0);
  }

  private static List<Integer> usualCells(CaseFile file) {
    int own = Math.max(file.theCase().scene().grid().cells(Axis.X), 2);
    return own < 16 ? List.of(own, 2 * own, 4 * own) : List.of(own / 4, own / 2, own);
  }
}
