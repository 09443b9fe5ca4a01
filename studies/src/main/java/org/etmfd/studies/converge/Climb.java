package org.etmfd.studies.converge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.RunException;
import org.etmfd.io.OutputFolder;
import org.etmfd.monitor.Output;
import org.etmfd.runs.Diagnosis;
import org.etmfd.runs.Run;
import org.etmfd.runs.RunObserver;
import org.etmfd.runs.RunResult;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.studies.internal.Reasons;
import org.jspecify.annotations.Nullable;

/** The runs of one study. The folder always ends up with the finest that succeeded. */
final class Climb {
  private final Ladder ladder;
  private final MapSampler sampler;
  private final RunOptions options;
  private final Path folder;
  private final Consumer<String> progress;
  private final List<Level> levels = new ArrayList<>();
  private @Nullable CaseFile inFolder;

  Climb(
      Ladder ladder,
      MapSampler sampler,
      RunOptions options,
      Path folder,
      Consumer<String> progress) {
    this.ladder = ladder;
    this.sampler = sampler;
    this.options = options;
    this.folder = folder;
    this.progress = progress;
  }

  /** From the coarsest to the finest. */
  List<Level> levels() {
    return List.copyOf(levels);
  }

  /** Goes by the finest run so far, as the first ones include Java's warming up. */
  double secondsFor(List<Integer> cells) {
    Level finest = levels.get(levels.size() - 1);
    return finest.seconds() * ladder.grids().work(cells) / ladder.grids().work(finest.cells());
  }

  void add(CaseFile file, List<Integer> cells) {
    progress.accept("running " + Level.label(cells) + " cells");
    Recorded recorded = new Recorded(file.theCase(), sampler);
    RunResult run =
        run(
            file,
            new RunObserver() {
              @Override
              public Output watch(Output output) {
                return recorded.before(Optional.of(output));
              }
            });
    inFolder = file;
    levels.add(
        new Level(
            cells,
            ladder.grids().refinement(cells),
            run.dt(),
            run.steps(),
            run.stepSeconds(),
            recorded,
            run.problems()));
  }

  private RunResult run(CaseFile file, RunObserver observer) {
    return Run.of(file)
        .withOptions(options)
        .withEarlier(OutputFolder.Earlier.REPLACE)
        .withObserver(observer)
        .into(folder);
  }

  /** Returns why a grid could not be had, if it could not. */
  Optional<Problem> tryFiner(List<Integer> cells) {
    String grid = "the next grid, of " + Level.label(cells) + " cells, ";
    Optional<CaseFile> file = Optional.empty();
    try {
      file = Optional.of(ladder.on(cells).file());
      add(file.get(), cells);
      return Optional.empty();
    } catch (InputException | RunException | OutOfMemoryError e) {
      String reason =
          (e instanceof OutOfMemoryError ? Diagnosis.of(e) : Reasons.of(e))
              + (file.isPresent() ? restoreFolder() : "");
      return Optional.of(
          new Problem(
              Problem.Severity.WARNING,
              "",
              grid + (file.isPresent() ? "failed" : "cannot be run"),
              reason,
              null));
    }
  }

  /** Puts the finest good run back in place of a failed one. Returns what to add to the message. */
  private String restoreFolder() {
    progress.accept("running " + levels.get(levels.size() - 1).label() + " cells again");
    try {
      RunResult unused = run(Objects.requireNonNull(inFolder), new RunObserver() {});
      return "";
    } catch (InputException | RunException | OutOfMemoryError e) {
      return "; " + folder + " is not whole, as the grid before it failed when run again";
    }
  }

  /** Returns whether the case could be had on a coarser grid that still carries its waves. */
  boolean tryCoarser(List<Integer> cells) {
    try {
      Plan plan = ladder.on(cells).plan();
      if (plan.cellsPerWavelength().orElse(Double.POSITIVE_INFINITY) < 4) {
        return false;
      }
      progress.accept("running " + Level.label(cells) + " cells");
      Recorded recorded = new Recorded(plan.theCase(), sampler);
      try (Simulation run = plan.start(options, recorded.before(Optional.empty()))) {
        run.run();
        levels.add(
            0,
            new Level(
                cells,
                ladder.grids().refinement(cells),
                plan.dt(),
                run.step(),
                run.stepSeconds(),
                recorded,
                List.of()));
      }
      return true;
    } catch (InputException | RunException e) {
      // The estimate does without it.
      return false;
    }
  }
}
