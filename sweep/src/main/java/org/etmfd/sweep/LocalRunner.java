package org.etmfd.sweep;

import java.util.concurrent.atomic.AtomicInteger;
import org.etmfd.casefile.CaseFile;
import org.etmfd.runs.Run;
import org.etmfd.solver.RunOptions;

/** Runs on this machine's cores. */
final class LocalRunner implements Runner {
  private final Roster roster;
  private final int threads;
  private final boolean reports;
  private final Budget budget;
  private final AtomicInteger left;
  private volatile boolean stopped;

  LocalRunner(Roster roster, int runs, int threads, boolean reports) {
    this.roster = roster;
    this.threads = threads;
    this.reports = reports;
    budget = new Budget(threads, Budget.memory());
    left = new AtomicInteger(runs);
  }

  @Override
  public int slots() {
    return threads;
  }

  @Override
  public Outcome run(Member member, RunFolder folder) {
    try {
      RunOptions options = RunOptions.defaults().withThreads(Math.max(1, threads / left.get()));
      CaseFile file = roster.caseOf(member);
      return budget.within(
          () -> Run.plan(file, options).bytes(),
          left.get(),
          share ->
              stopped
                  ? Outcome.PENDING
                  : folder.run(file, options.withThreads(share.threads()), reports, () -> stopped));
    } finally {
      left.decrementAndGet();
    }
  }

  @Override
  public void stop() {
    stopped = true;
  }

  @Override
  public void close() {}
}
