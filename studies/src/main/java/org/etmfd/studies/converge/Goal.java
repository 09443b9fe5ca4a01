package org.etmfd.studies.converge;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What a study waits for.
 *
 * @param names monitors or results; none stands for all
 */
record Goal(double tolerance, List<String> names) {
  /** Whether a name is another, or that of one of its results, maps or items. */
  static boolean belongsTo(String name, String owner) {
    return name.matches(Pattern.quote(owner) + "((-\\d+)?\\..*|-\\d+|\\[\\d+])?");
  }

  Estimate.Status status(Result result) {
    boolean counted =
        names.isEmpty() || names.stream().anyMatch(name -> belongsTo(result.name(), name));
    return result.status(tolerance, names.contains(result.name()), counted);
  }
}
