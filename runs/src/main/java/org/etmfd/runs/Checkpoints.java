package org.etmfd.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.casefile.Checkpointing;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.OutputFolder;

/** The checkpoints in a run's folder: when one is due, which to resume from, and which to keep. */
final class Checkpoints {
  private static final double DEFAULT_SECONDS = 600;
  private static final int KEPT = 2;

  private final OutputFolder folder;
  private final Checkpointing asked;
  private final Deque<Long> kept = new ArrayDeque<>();
  private long savedAt = System.nanoTime();

  Checkpoints(OutputFolder folder, Checkpointing asked) {
    this.folder = folder;
    this.asked = asked;
  }

  /** Returns the newest whole checkpoint, or nothing if no run has got anywhere in the folder. */
  Optional<Path> newest(Notices notices) {
    try (Stream<Path> files = Files.list(folder.path())) {
      List<Long> steps =
          files
              .flatMapToLong(file -> Checkpoint.stepOf(String.valueOf(file.getFileName())).stream())
              .sorted()
              .boxed()
              .toList();
      for (int i = steps.size() - 1; i >= 0; i--) {
        Path file = folder.path().resolve(Checkpoint.name(steps.get(i)));
        if (Checkpoint.isWhole(file)) {
          kept.addAll(steps.subList(Math.max(0, i + 1 - KEPT), i + 1));
          return Optional.of(file);
        }
        notices.add(
            Problem.Severity.WARNING,
            "--resume",
            file
                + " is truncated or corrupt"
                + (i > 0 ? ", so the previous checkpoint is used" : ""));
      }
      if (!steps.isEmpty() || Files.exists(folder.path().resolve(Run.SUMMARY))) {
        throw new InputException(
            "--resume",
            folder.path() + " holds no whole checkpoint",
            "start afresh with --force in place of --resume");
      }
    } catch (IOException e) {
      throw new InputException(
          "--resume",
          "cannot read the checkpoints: " + e.getMessage(),
          "make them readable, or start afresh with --force");
    }
    notices.add(
        Problem.Severity.WARNING,
        "--resume",
        folder.path() + " holds no checkpoint, so the run starts from the beginning");
    return Optional.empty();
  }

  /** Returns the names of the checkpoints that the run stands on. */
  List<String> names() {
    return kept.stream().map(Checkpoint::name).toList();
  }

  /** Returns how many steps may pass before a checkpoint could be due by count. */
  long stepsToNext(long step) {
    return asked.everySteps().isPresent()
        ? asked.everySteps().getAsInt() - step % asked.everySteps().getAsInt()
        : Long.MAX_VALUE;
  }

  boolean due(long step) {
    return (asked.everySteps().isPresent() && step % asked.everySteps().getAsInt() == 0)
        || (System.nanoTime() - savedAt) / 1e9 >= asked.everySeconds().orElse(DEFAULT_SECONDS);
  }

  /** Returns whether the last step gets a checkpoint. A short run can simply be repeated. */
  boolean dueAtEnd() {
    return asked.everySteps().isPresent() || asked.everySeconds().isPresent() || kept.getLast() > 0;
  }

  /** Writes a checkpoint unless this step has one, and only then removes the oldest. */
  void save(Checkpoint head, Checkpoint.State state) {
    if (kept.contains(head.step())) {
      return;
    }
    try {
      folder.write(Checkpoint.name(head.step()), file -> head.write(file, state));
    } finally {
      // One that fails is not due again at once.
      savedAt = System.nanoTime();
    }
    kept.add(head.step());
    while (kept.size() > KEPT) {
      folder.delete(Checkpoint.name(kept.remove()));
    }
  }
}
