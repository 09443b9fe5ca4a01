package org.etmfd.runs;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.RunException;
import org.etmfd.io.OutputFolder;
import org.etmfd.model.Revision;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;

/** One run from its first step to its summary. */
final class Execution {
  private static final long SHORT_NANOS = 100_000_000;
  private static final long FLUSH_NANOS = 2_000_000_000;

  private final CaseFile file;
  private final OutputFolder folder;
  private final boolean resume;
  private final boolean report;
  private final Notices notices;
  private final Fingerprint fingerprint;
  private final Checkpoints checkpoints;

  Execution(CaseFile file, OutputFolder folder, boolean resume, boolean report, Notices notices) {
    this.file = file;
    this.folder = folder;
    this.resume = resume;
    this.report = report;
    this.notices = notices;
    fingerprint = Fingerprint.of(file);
    checkpoints = new Checkpoints(folder, file.checkpointing());
  }

  RunResult run(RunOptions options, RunObserver observer) {
    Start start = start(options);
    try (Simulation simulation = start.simulation()) {
      start.plan().problems().forEach(notices::add);
      if (resume) {
        rewindFolder(start);
      }
      Map<String, Double> scalars = new LinkedHashMap<>();
      try {
        if (simulation.step() == 0) {
          checkpoint(start);
        }
        if (!step(start, observer)) {
          checkpoint(start);
          return result(false, start, scalars);
        }
        if (checkpoints.dueAtEnd()) {
          checkpoint(start);
        }
        simulation.finish();
        new TreeMap<>(simulation.errors())
            .forEach((kind, error) -> scalars.put(Summary.errorKey(kind), error));
        start.output().finish();
      } catch (RuntimeException | Error e) {
        throw keepWhatWasRecorded(start, e);
      }
      RunResult result = result(true, start, scalars);
      conclude(start, result, Optional.empty());
      return result;
    }
  }

  private Start start(RunOptions options) {
    Optional<Path> checkpoint = resume ? checkpoints.newest(notices) : Optional.empty();
    try {
      if (checkpoint.isEmpty()) {
        return Start.fresh(Plan.of(file.theCase(), options), folder, options, report);
      }
      Start start =
          Start.from(checkpoint.get(), file.theCase(), fingerprint, folder, options, report);
      notices.add(
          Problem.Severity.NOTE,
          "--resume",
          "going on from step " + start.simulation().step() + ", in " + checkpoint.get());
      if (start.plan().theCase().revision() != Revision.LATEST) {
        notices.add(
            Problem.Severity.NOTE,
            "--resume",
            "an earlier release began this run, and it keeps that release's rules; --force starts afresh under today's");
      }
      return start;
    } catch (InputException e) {
      throw e.problems().stream().allMatch(problem -> problem.key().startsWith("--"))
          ? e
          : file.locate(e);
    }
  }

  /** Removes what the earlier run wrote after its checkpoint, the summary first. */
  private void rewindFolder(Start start) {
    Set<String> kept = new HashSet<>(start.output().files());
    kept.addAll(checkpoints.names());
    folder.delete(Run.SUMMARY);
    folder.keepOnly(kept);
  }

  /** Steps to the end, or returns false when asked to stop before it. */
  private boolean step(Start start, RunObserver observer) {
    Simulation simulation = start.simulation();
    // Whole passes over memory are fastest, and short strides keep the run quick to stop.
    long stride = simulation.stepsPerPass();
    long flushedAt = System.nanoTime();
    while (true) {
      long step = simulation.step();
      simulation.problems().forEach(notices::add);
      start.preview().record(simulation);
      observer.progress(step, start.plan().steps());
      if (simulation.done() || observer.stopRequested()) {
        return simulation.done();
      }
      long steps =
          Math.min(
              stride, Math.min(checkpoints.stepsToNext(step), start.preview().stepsToNext(step)));
      long began = System.nanoTime();
      simulation.advance(steps);
      long now = System.nanoTime();
      if (steps == stride && now - began < SHORT_NANOS) {
        stride *= 2;
      }
      if (checkpoints.due(simulation.step())) {
        checkpoint(start);
      } else if (now - flushedAt > FLUSH_NANOS) {
        start.output().flush();
        flushedAt = now;
      }
    }
  }

  private void checkpoint(Start start) {
    long step = start.simulation().step();
    checkpoints.save(
        new Checkpoint(
            step,
            start.plan().dt(),
            start.stepSeconds(),
            start.plan().theCase().revision(),
            fingerprint),
        step == 0 ? out -> {} : start::save);
  }

  private RunResult result(boolean done, Start start, Map<String, Double> errors) {
    start.simulation().problems().forEach(notices::add);
    Map<String, Double> scalars = new LinkedHashMap<>(errors);
    scalars.putAll(start.output().scalars());
    return new RunResult(
        done, start.simulation(), start.plan().dt(), start.stepSeconds(), scalars, notices.list());
  }

  private RunException keepWhatWasRecorded(Start start, Throwable cause) {
    String diagnosis = Diagnosis.of(cause);
    try {
      start.output().finish();
      conclude(start, result(false, start, Map.of()), Optional.of(diagnosis));
    } catch (RuntimeException | OutOfMemoryError second) {
      // Most likely the same full disk. The first failure is the one to tell.
      cause.addSuppressed(second);
    }
    return new RunException(
        diagnosis + "\n  what was recorded until then is in " + folder.path(), cause);
  }

  private void conclude(Start start, RunResult result, Optional<String> failure) {
    try {
      if (report) {
        new RunReport(file, start, result, failure).build().writeTo(folder);
      }
    } finally {
      folder.write(Run.SUMMARY, Summary.json(file, start, result, failure));
    }
  }
}
