package org.etmfd.sweep;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.RunException;
import org.etmfd.io.OutputFolder;
import org.etmfd.runs.Diagnosis;
import org.jspecify.annotations.Nullable;

/** Keeps a runner busy with the pending rows, and {@code sweep.csv} up to date. */
final class Dispatch {
  private static final long SAVE_NANOS = 5_000_000_000L;

  private record Ended(int index, Outcome outcome) {}

  private final List<Variation> variations;
  private final List<SweepRow> rows;
  private final OutputFolder folder;
  private final Runner runner;
  private final SweepObserver observer;
  private final BlockingQueue<Ended> ended = new LinkedBlockingQueue<>();
  private int running;
  private boolean interrupted;

  /** Rows are replaced in the list as they end. */
  Dispatch(
      List<Variation> variations,
      List<SweepRow> rows,
      OutputFolder folder,
      Runner runner,
      SweepObserver observer) {
    this.variations = variations;
    this.rows = rows;
    this.folder = folder;
    this.runner = runner;
    this.observer = observer;
  }

  /**
   * Returns whether an interrupt stopped the sweep. The flag is cleared, as it would close files.
   */
  boolean run() {
    int[] missing =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).status() == SweepRow.Status.PENDING)
            .toArray();
    int started = 0;
    int count = 0;
    boolean stopping = false;
    try {
      observer.progress(0, missing.length);
      SweepTable.write(variations, rows, folder);
      long savedAt = System.nanoTime();
      while (running > 0 || (!stopping && started < missing.length)) {
        if (!stopping && (interrupted || observer.stopRequested() || runner.slots() == 0)) {
          stopping = true;
          runner.stop();
        }
        while (!stopping && started < missing.length && running < runner.slots()) {
          start(missing[started++]);
        }
        Ended next = next();
        // What fails on the way down is no fault of the run's.
        if (next == null
            || (next.outcome().files().isEmpty()
                && (stopping || observer.stopRequested() || runner.slots() == 0))) {
          continue;
        }
        Member member = rows.get(next.index()).member();
        SweepRow row = new SweepRow(member, next.outcome().reworded(member), false);
        rows.set(next.index(), row);
        if (row.status() != SweepRow.Status.PENDING) {
          observer.ended(row);
          observer.progress(++count, missing.length);
        }
        if (System.nanoTime() - savedAt > SAVE_NANOS) {
          updateTable();
          savedAt = System.nanoTime();
        }
      }
    } finally {
      // No run may go on writing once the folder is unlocked.
      if (running > 0) {
        runner.stop();
      }
      while (running > 0) {
        next();
      }
    }
    return interrupted;
  }

  private void updateTable() {
    try {
      SweepTable.write(variations, rows, folder);
    } catch (RunException | OutOfMemoryError e) {
      // This is no reason to stop the runs. The table is written again at the end, where a failure
      // counts.
    }
  }

  private void start(int index) {
    Member member = rows.get(index).member();
    RunFolder target = new RunFolder(folder.subfolder(member.folder()), member.identity());
    Runnable work =
        () -> {
          Outcome outcome = Outcome.failed("out of memory");
          try {
            outcome = runner.run(member, target);
          } catch (RuntimeException | Error e) {
            outcome = Outcome.failed(Diagnosis.of(e));
          } finally {
            ended.add(new Ended(index, outcome));
          }
        };
    new Thread(work, "etmfd-sweep-" + index).start();
    running++;
  }

  private @Nullable Ended next() {
    try {
      Ended next = running == 0 ? null : ended.poll(100, TimeUnit.MILLISECONDS);
      running -= next == null ? 0 : 1;
      return next;
    } catch (InterruptedException e) {
      interrupted = true;
      return null;
    } catch (OutOfMemoryError e) {
      // A run has filled the heap, and is about to fail and free it.
      return null;
    }
  }
}
