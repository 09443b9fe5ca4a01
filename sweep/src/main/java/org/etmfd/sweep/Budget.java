package org.etmfd.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Shares out threads and memory among the runs in one process, in the order that they ask. */
final class Budget {
  /** For buffers, and for the copy of the fields that a snapshot takes. */
  private static final double HEADROOM = 1.5;

  /** What one run holds. */
  record Share(int threads, long bytes) {}

  private final int threads;
  private final long bytes;
  private int usedThreads;
  private long usedBytes;
  private long tickets;
  private long served;
  private long entries;
  private int inside;

  Budget(int threads, long bytes) {
    this.threads = threads;
    this.bytes = bytes;
  }

  /** Returns the heap that runs may fill, or less if other programs have the machine's memory. */
  static long memory() {
    long heap = Runtime.getRuntime().maxMemory();
    try (Stream<String> lines = Files.lines(Path.of("/proc/meminfo"))) {
      return lines
              .filter(line -> line.startsWith("MemAvailable:"))
              .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
              .reduce(heap, Math::min)
          / 10
          * 9;
    } catch (IOException notLinux) {
      return heap / 10 * 9;
    }
  }

  /**
   * Does a run within its share. All runs share one heap, so one that is out of memory may be short
   * of what another took; if any ran beside it, it is tried once more alone.
   *
   * @param planned finds the run's planned bytes
   * @param runs as for {@link #take}
   * @throws OutOfMemoryError if the run does not fit alone
   */
  <T> T within(LongSupplier planned, int runs, Function<Share, T> run) {
    long entry = enter();
    try {
      return holding(take(planned.getAsLong(), runs), run);
    } catch (OutOfMemoryError e) {
      if (wasAlone(entry)) {
        throw e;
      }
      return holding(take(bytes, runs), run);
    } finally {
      leave();
    }
  }

  private <T> T holding(Share share, Function<Share, T> run) {
    try {
      return run.apply(share);
    } finally {
      release(share);
    }
  }

  /** Returns the count of entries with this one, or -1 if another run is under way. */
  private synchronized long enter() {
    entries++;
    return inside++ == 0 ? entries : -1;
  }

  private synchronized boolean wasAlone(long entry) {
    return entry == entries;
  }

  private synchronized void leave() {
    inside--;
  }

  /**
   * Waits for room. Runs scale better side by side than on threads, so one gets several threads
   * only if there are too few runs, or too little memory, to use them all. A run always fits alone.
   *
   * @param runs how many runs have not ended, this one included
   */
  synchronized Share take(long planned, int runs) {
    long need = Math.min(bytes, Math.max(1, (long) (HEADROOM * planned)));
    long abreast = Math.max(1, Math.min(Math.min(threads, runs), bytes / need));
    Share share = new Share((int) (threads / abreast), need);
    long ticket = tickets++;
    boolean interrupted = false;
    while (ticket != served
        || usedThreads + share.threads() > threads
        || usedBytes + need > bytes) {
      try {
        wait();
      } catch (InterruptedException e) {
        // Leaving the queue would block those behind; the runs ahead stop when this one should.
        interrupted = true;
      }
    }
    served++;
    usedThreads += share.threads();
    usedBytes += need;
    notifyAll();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return share;
  }

  synchronized void release(Share share) {
    usedThreads -= share.threads();
    usedBytes -= share.bytes();
    notifyAll();
  }
}
