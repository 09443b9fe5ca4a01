package org.etmfd.runs;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Attempts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.RunException;
import org.etmfd.io.OutputFolder;
import org.etmfd.scene.Revision;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;

/** One run from its first step to its summary. */
final class Execution {
  private static final long SHORT_NANOS = 100_000_000;
  private static final long FLUSH_NANOS = 2_000_000_000;
  private static final long LEAST_FREE_BYTES = 100_000;

  /** More heap than a page takes, beyond what its run had. */
  private static final long PAGE_MEGABYTES = 200;

  /**
   * How the simulation ended.
   *
   * @param failure what broke it off
   * @param withoutCheckpoint why the last checkpoint is missing
   */
  private record Ending(
      Remains remains,
      RunResult result,
      Optional<Throwable> failure,
      Optional<RunException> withoutCheckpoint) {}

  private final CaseFile file;
  private final OutputFolder folder;
  private final boolean resume;
  private final boolean report;
  private final Notices notices;
  private final Fingerprint fingerprint;
  private final Checkpoints checkpoints;
  private boolean warnedOfWrite;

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
    try (Spool spool = new Spool(folder.path())) {
      Ending ending = simulate(spool, options, observer);
      if (ending.failure().isPresent()) {
        throw keepWhatWasRecorded(ending, ending.failure().get());
      }
      if (!ending.result().done()) {
        return ending.result();
      }
      Optional<RunException> withoutReport = conclude(ending, Optional.empty());
      Optional<RunException> missing = ending.withoutCheckpoint().or(() -> withoutReport);
      if (missing.isPresent()) {
        throw new RunException(
            missing.get().getMessage()
                + "\n  the run is done, and its results are whole in "
                + folder.path(),
            missing.get());
      }
      return ending.result();
    }
  }

  /** Only this method's frame holds the simulation, so its memory is free once that returns. */
  private Ending simulate(Spool spool, RunOptions options, RunObserver observer) {
    Start start = start(spool, options, observer);
    try (Simulation simulation = start.simulation()) {
      start.plan().problems().forEach(notices::add);
      if (resume) {
        rewindFolder(start);
      }
      Map<String, Double> scalars = new LinkedHashMap<>();
      Optional<RunException> withoutCheckpoint;
      try {
        if (simulation.step() == 0) {
          checkpoint(start);
        }
        if (!step(start, observer)) {
          requireNothingLost(start);
          checkpoint(start);
          return new Ending(
              start.remains(), result(false, start, scalars), Optional.empty(), Optional.empty());
        }
        withoutCheckpoint = checkpoints.dueAtEnd() ? tryCheckpoint(start) : Optional.empty();
        simulation.finish();
        start.exhibits().lost().attempt("the last rows of a table", start.output()::finish);
        new TreeMap<>(simulation.errors())
            .forEach((kind, error) -> scalars.put(Summary.errorKey(kind), error));
        requireNothingLost(start);
      } catch (RuntimeException | Error e) {
        return new Ending(
            start.remains(), result(false, start, scalars), Optional.of(e), Optional.empty());
      }
      return new Ending(
          start.remains(), result(true, start, scalars), Optional.empty(), withoutCheckpoint);
    }
  }

  private Start start(Spool spool, RunOptions options, RunObserver observer) {
    Optional<Path> checkpoint = resume ? checkpoints.newest(notices) : Optional.empty();
    try {
      if (checkpoint.isEmpty()) {
        return Start.fresh(
            Plan.of(file.theCase(), options), folder, spool, options, report, observer);
      }
      Start start =
          Start.from(
              checkpoint.get(),
              file.theCase(),
              fingerprint,
              folder,
              spool,
              options,
              report,
              observer);
      notices.add(
          Problem.Severity.NOTE,
          "--resume",
          "going on from step " + start.simulation().step() + ", in " + checkpoint.get());
      if (start.plan().theCase().scene().revision() != Revision.LATEST) {
        notices.add(
            Problem.Severity.NOTE,
            "--resume",
            "an earlier release began this run, and it keeps that release's rules; --force starts afresh under today's");
        warnOfRereadData(start.plan().theCase().scene().revision());
      }
      return start;
    } catch (InputException e) {
      throw e.problems().stream().allMatch(problem -> problem.key().startsWith("--"))
          ? e
          : file.locate(e);
    }
  }

  /** A checkpoint holds a data file's checksum, but not the values that were read from it. */
  private void warnOfRereadData(Revision revision) {
    List<String> data =
        file.files().keySet().stream()
            .filter(name -> !name.matches("(?i).*\\.(ya?ml|json)"))
            .toList();
    if (!data.isEmpty() && !revision.since(Revision.RELEASE_1_1)) {
      notices.add(
          new Problem(
              Problem.Severity.WARNING,
              "--resume",
              "release 1.0 ignored some units, scales and axis orders that data files state, so it may have read other values from "
                  + String.join(", ", data),
              "if etmfd check shows a unit or a range that this run did not begin with, start afresh with --force",
              null));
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
      if (file.theCase().timing().decay().isPresent()) {
        observer.decay(simulation.amplitudeLeft());
      }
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
      Optional<RunException> failed = Optional.empty();
      if (checkpoints.due(simulation.step()) && start.exhibits().lost().failure().isEmpty()) {
        failed = tryCheckpoint(start);
      } else if (now - flushedAt > FLUSH_NANOS) {
        flush(start);
        flushedAt = now;
      }
      failed.or(start.exhibits().lost()::failure).ifPresent(this::goOnDespite);
    }
  }

  private static void flush(Start start) {
    try {
      start.output().flush();
    } catch (RunException e) {
      // The rows wait in their buffer. They are lost only if it fills, or at the end.
    }
  }

  /** Warns of a failed write at once, and ends the run only if nothing else could be written. */
  private void goOnDespite(RunException failure) {
    File place = folder.path().toFile();
    if (!place.canWrite() || place.getUsableSpace() < LEAST_FREE_BYTES) {
      throw failure;
    }
    if (!warnedOfWrite) {
      warnedOfWrite = true;
      notices.add(
          Problem.Severity.WARNING,
          "--out",
          failure.getMessage() + "\n  the run goes on, for the sake of its other results");
    }
  }

  private static void requireNothingLost(Start start) {
    Optional<RunException> failure = start.exhibits().lost().failure();
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  /**
   * Writes none once a result is lost: resuming from the one before then writes that result again.
   */
  private Optional<RunException> tryCheckpoint(Start start) {
    try {
      if (start.exhibits().lost().failure().isEmpty()) {
        checkpoint(start);
      }
      return Optional.empty();
    } catch (RunException e) {
      return Optional.of(e);
    }
  }

  private void checkpoint(Start start) {
    long step = start.simulation().step();
    checkpoints.save(
        new Checkpoint(
            step,
            start.plan().dt(),
            start.stepSeconds(),
            start.plan().theCase().scene().revision(),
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

  private RunException keepWhatWasRecorded(Ending ending, Throwable cause) {
    String diagnosis = Diagnosis.of(cause);
    try {
      Attempts.all(
          ending.remains().output()::finish,
          () -> conclude(ending, Optional.of(diagnosis)).ifPresent(cause::addSuppressed));
    } catch (RuntimeException | OutOfMemoryError second) {
      // Most likely the same full disk. The first failure is the one to tell.
      cause.addSuppressed(second);
    }
    return new RunException(
        diagnosis + "\n  what was recorded until then is in " + folder.path(), cause);
  }

  /** Writes the report and the summary, and returns why there is no report if that failed. */
  private Optional<RunException> conclude(Ending ending, Optional<String> failure) {
    Optional<RunException> withoutReport = Optional.empty();
    try {
      if (report) {
        new RunReport(file, ending.remains(), ending.result(), failure).build().writeTo(folder);
      }
    } catch (OutOfMemoryError e) {
      withoutReport = Optional.of(noRoomForReport(e));
    } catch (RuntimeException | Error e) {
      withoutReport = Optional.of(new RunException("no report: " + Diagnosis.of(e), e));
    }
    folder.write(Run.SUMMARY, Summary.json(file, ending.remains(), ending.result(), failure));
    return withoutReport;
  }

  private static RunException noRoomForReport(OutOfMemoryError cause) {
    long heap = Runtime.getRuntime().maxMemory();
    return new RunException(
        "no report: out of memory: Java may use "
            + Numbers.bytes((double) heap)
            + "\n  add --no-report, or allow more, as with ETMFD_JAVA_OPTS=-Xmx"
            + (heap / 1_000_000 + PAGE_MEGABYTES)
            + "m",
        cause);
  }
}
