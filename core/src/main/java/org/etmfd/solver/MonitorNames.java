package org.etmfd.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.Problem;
import org.etmfd.model.Case;

/** Users know a monitor by its name, and not by its place in the list. */
final class MonitorNames {
  private MonitorNames() {}

  /** Returns the problems, with the monitor's name added to each that is about one. */
  static List<Problem> added(List<Problem> problems, Case theCase) {
    Map<String, String> names = new HashMap<>();
    for (int m = 0; m < theCase.monitors().size(); m++) {
      names.put("monitors[" + m + "]", theCase.monitors().get(m).name());
    }
    return problems.stream()
        .map(
            problem -> {
              String name = names.get(problem.key().split("\\.", 2)[0]);
              return name == null || problem.key().endsWith(".name")
                  ? problem
                  : new Problem(
                      problem.severity(),
                      problem.key(),
                      problem.message() + " (monitor '" + name + "')",
                      problem.remedy(),
                      problem.location());
            })
        .toList();
  }
}
