package org.etmfd.runs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Problem;

/** The notes and warnings of one run. Each gets its line in the case, and is passed on once. */
final class Notices {
  private final CaseFile file;
  private final RunObserver observer;
  private final Set<Problem> seen = new LinkedHashSet<>();

  Notices(CaseFile file, RunObserver observer) {
    this.file = file;
    this.observer = observer;
  }

  void add(Problem problem) {
    Problem located = problem.key().startsWith("--") ? problem : file.locate(problem);
    if (seen.add(located)) {
      observer.notice(located);
    }
  }

  /** Adds something about a command-line option, which has no place in the case. */
  void add(Problem.Severity severity, String option, String message) {
    add(new Problem(severity, option, message, "", null));
  }

  List<Problem> list() {
    return List.copyOf(seen);
  }
}
