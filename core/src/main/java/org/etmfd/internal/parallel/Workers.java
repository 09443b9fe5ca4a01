package org.etmfd.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A fixed team that runs one task at a time, the caller taking part. Unlike the JDK's executors and
 * barriers it allocates nothing per task, and it spins briefly before it sleeps.
 */
public final class Workers implements AutoCloseable {
  private static final int SPINS = 2000;

  private final List<Thread> helpers = new ArrayList<>();
  private final AtomicInteger busy = new AtomicInteger();
  private final AtomicInteger round = new AtomicInteger();
  private final @Nullable Throwable[] failures;
  private volatile IntConsumer task = worker -> {};
  private volatile Thread caller = Thread.currentThread();
  private volatile boolean closed;

  public Workers(int count) {
    failures = new Throwable[count];
    for (int w = 1; w < count; w++) {
      int worker = w;
      Thread thread = new Thread(() -> serve(worker), "etmfd-worker-" + w);
      thread.setDaemon(true);
      helpers.add(thread);
      thread.start();
    }
  }

  public int count() {
    return failures.length;
  }

  /**
   * Calls the task once with each worker's number, and waits. The lowest worker's exception is
   * rethrown.
   */
  public void run(IntConsumer next) {
    if (closed) {
      throw new IllegalStateException("the simulation is closed");
    }
    task = next;
    caller = Thread.currentThread();
    busy.set(helpers.size());
    round.incrementAndGet();
    for (int h = 0; h < helpers.size(); h++) {
      LockSupport.unpark(helpers.get(h));
    }
    work(0);
    for (int spin = 0; busy.get() > 0; spin++) {
      pause(spin);
    }
    for (Throwable failure : failures) {
      if (failure instanceof RuntimeException e) {
        throw e;
      }
      if (failure instanceof Error e) {
        throw e;
      }
    }
  }

  /**
   * Runs a task that only the first {@code needed} workers have a part in; the caller alone wakes
   * nobody.
   */
  public void run(int needed, IntConsumer next) {
    if (needed == 1) {
      next.accept(0);
    } else {
      run(next);
    }
  }

  /** Where a worker's share of {@code total} items begins; it ends where the next one's begins. */
  public int share(int worker, int total) {
    return (int) ((long) total * worker / count());
  }

  private void serve(int worker) {
    for (int seen = 0; ; seen++) {
      for (int spin = 0; round.get() == seen; spin++) {
        if (closed) {
          return;
        }
        pause(spin);
      }
      work(worker);
      if (busy.decrementAndGet() == 0) {
        LockSupport.unpark(caller);
      }
    }
  }

  private void work(int worker) {
    failures[worker] = null;
    try {
      task.accept(worker);
    } catch (RuntimeException | Error e) {
      failures[worker] = e;
    }
  }

  private static void pause(int spin) {
    if (spin < SPINS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park();
    }
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }
}
