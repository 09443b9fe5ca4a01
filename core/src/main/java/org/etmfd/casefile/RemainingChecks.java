package org.etmfd.casefile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.internal.binding.Binder;
import org.etmfd.internal.binding.Place;
import org.etmfd.internal.yaml.Node;
import org.etmfd.solver.Plan;

/**
 * Plans what is left of a case that was refused, so that a typo does not hide a grid that is too
 * large or a step that is unstable.
 */
final class RemainingChecks {
  /** Parts that nothing else depends on. */
  private static final Set<String> PASSIVE =
      Set.of(CaseKeys.MONITORS.name(), CaseKeys.CHECKPOINT.name());

  /** Errors that follow from the grid alone. */
  private static final String GEOMETRIC =
      "domain.*|.*\\.(at|min|max|center|size|component|field|fields)(\\[\\d+])?";

  private RemainingChecks() {}

  /** Reports the plan's errors in a case whose {@code broken} top-level keys are left out. */
  static void run(Binder binder, Place root, Set<String> broken) {
    if (broken.contains(CaseKeys.DOMAIN.name()) || broken.contains(CaseKeys.UNITS.name())) {
      return;
    }
    Node.Mapping rest = root.map("a case").filter(key -> !broken.contains(key));
    if (broken.contains(CaseKeys.TIME.name())) {
      rest =
          rest.with(
              CaseKeys.TIME.name(),
              new Node.Entry(Node.of(Map.of("end", 1e-30), root.location()), root.location()));
    }
    Place remains = root.holding(rest);
    Binder quiet = binder.reportingTo(new Problems());
    Optional<CaseBinder.Result> result = quiet.attempt(() -> new CaseBinder(quiet).read(remains));
    if (result.isEmpty()) {
      return;
    }
    // What may only follow from a mistake already reported would mislead.
    boolean gridInDoubt =
        errors(binder.problems().list()).anyMatch(p -> p.key().startsWith("domain"));
    String trusted =
        gridInDoubt ? "domain(\\.cell.*)?" : PASSIVE.containsAll(broken) ? ".*" : GEOMETRIC;
    try {
      Plan.of(result.get().theCase());
    } catch (InputException e) {
      errors(e.problems())
          .filter(p -> p.key().matches(trusted))
          .map(root::locate)
          .forEach(binder.problems()::add);
    } catch (RuntimeException e) {
      // A plugin's fault must not hide the user's mistakes. It shows once those are mended.
    }
  }

  private static Stream<Problem> errors(List<Problem> problems) {
    return problems.stream().filter(p -> p.severity() == Problem.Severity.ERROR);
  }
}
