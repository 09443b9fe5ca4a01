package org.etmfd.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.RunException;
import org.etmfd.io.OutputFolder;
import org.etmfd.report.Report;
import org.etmfd.runs.Diagnosis;
import org.etmfd.runs.Run;
import org.etmfd.runs.RunObserver;
import org.etmfd.runs.RunResult;
import org.etmfd.solver.RunOptions;

/** The folder of one run in a sweep, on whichever machine. */
record RunFolder(Path path, String identity) {
  /** Returns the earlier result, if it is of this very case and whole. */
  Optional<Outcome> reusable(boolean report) {
    return Outcome.read(path, identity)
        .filter(
            outcome ->
                outcome.status() == SweepRow.Status.DONE
                    && outcome.intactIn(path)
                    && (!report || outcome.files().containsKey(Report.FILE)));
  }

  /**
   * Runs a case into the folder, going on from a checkpoint if an earlier sweep was stopped.
   *
   * @throws OutOfMemoryError rather than a failed outcome, as the run may fit another time
   */
  Outcome run(CaseFile file, RunOptions options, boolean report, BooleanSupplier stop) {
    Run run =
        Run.of(file)
            .withOptions(options)
            .withReport(report)
            .withObserver(
                new RunObserver() {
                  @Override
                  public boolean stopRequested() {
                    return stop.getAsBoolean();
                  }
                });
    Outcome outcome;
    try {
      outcome =
          Outcome.of(
              resume(run)
                  .orElseGet(() -> run.withEarlier(OutputFolder.Earlier.REPLACE).into(path)));
    } catch (InputException e) {
      return Outcome.failed(Diagnosis.of(e));
    } catch (RunException e) {
      for (Throwable cause = e; cause instanceof RunException; cause = cause.getCause()) {
        if (cause.getCause() instanceof OutOfMemoryError outOfMemory) {
          throw outOfMemory;
        }
      }
      // The row names the folder, and this path may be on another machine.
      outcome = Outcome.failed(Diagnosis.of(e).replace(path.toString(), "the run's folder"));
    }
    outcome = outcome.withFiles(sizes());
    if (outcome.status() != SweepRow.Status.PENDING) {
      record(outcome);
    }
    return outcome;
  }

  private Optional<RunResult> resume(Run run) {
    try {
      return Files.isDirectory(path) && !Files.exists(path.resolve(Run.SUMMARY))
          ? Optional.of(run.withEarlier(OutputFolder.Earlier.CONTINUE).into(path))
          : Optional.empty();
    } catch (InputException noUsableCheckpoint) {
      return Optional.empty();
    }
  }

  /** Stores the outcome as one of the run's files, so that it goes whenever they are replaced. */
  void record(Outcome outcome) {
    try (OutputFolder folder = open(OutputFolder.Earlier.CONTINUE)) {
      folder.write(Outcome.FILE, outcome.json(identity));
    }
  }

  /** Moves in the files that came back from another machine. */
  Outcome adopt(Path arrived) {
    Outcome outcome =
        Outcome.read(arrived, identity)
            .filter(found -> found.intactIn(arrived))
            .orElseThrow(
                () -> new RunException("the results came back incomplete\n  run the sweep again"));
    if (!outcome.files().isEmpty()) {
      try (OutputFolder folder = open(OutputFolder.Earlier.REPLACE)) {
        Stream.concat(outcome.files().keySet().stream(), Stream.of(Outcome.FILE))
            .forEach(name -> folder.write(name, file -> Files.move(arrived.resolve(name), file)));
      }
    }
    return outcome;
  }

  private OutputFolder open(OutputFolder.Earlier earlier) {
    return OutputFolder.open(path, "run", Outcome.FILE::equals, earlier, unused -> {});
  }

  /** Lists the results. Checkpoints are left out: deleting them must not cost a run. */
  Map<String, Long> sizes() {
    Map<String, Long> sizes = new TreeMap<>();
    for (java.io.File file :
        Objects.requireNonNullElse(path.toFile().listFiles(), new java.io.File[0])) {
      if (file.getName().matches("[^.].*\\.(csv|h5|vtr)|summary\\.json|report\\.html")) {
        sizes.put(file.getName(), file.length());
      }
    }
    return sizes;
  }
}
