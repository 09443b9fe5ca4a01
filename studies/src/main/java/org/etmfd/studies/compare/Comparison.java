package org.etmfd.studies.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Grid;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.studies.Scheme;
import org.etmfd.studies.internal.Reasons;

/**
 * Runs one case under several schemes and grids, all to the same time and without its monitors. It
 * is immutable.
 *
 * <pre>{@code
 * ComparisonResult result = Comparison.of(theCase, schemes, List.of(16, 32, 64)).run();
 * }</pre>
 */
public final class Comparison {
  private final Case theCase;
  private final List<Scheme> schemes;
  private final List<Integer> cells;
  private List<Double> targets = List.of(1e-3, 1e-6);
  private RunOptions options = RunOptions.defaults();
  private Scheme referenceScheme;
  private int referenceCells;
  private boolean fairTiming = true;

  private Comparison(Case theCase, List<Scheme> schemes, List<Integer> cells) {
    this.theCase = theCase;
    this.schemes = schemes;
    this.cells = cells;
    referenceScheme = schemes.get(schemes.size() - 1);
    referenceCells = (int) Math.min(Integer.MAX_VALUE, 2L * cells.get(cells.size() - 1));
  }

  /**
   * Sets up a comparison.
   *
   * @param cells along x; the other axes keep the case's proportions
   */
  public static Comparison of(Case theCase, List<Scheme> schemes, List<Integer> cells) {
    if (schemes.isEmpty()) {
      throw new InputException("--schemes", "there is no scheme to compare", "name at least one");
    }
    if (cells.isEmpty() || Collections.min(cells) < 2) {
      throw new InputException(
          "--cells", cells + " is no list of grids", "give counts of 2 or more, as in 16,32,64");
    }
    return new Comparison(
        theCase, schemes.stream().distinct().toList(), cells.stream().distinct().sorted().toList());
  }

  /** Gives each scheme's cost for these errors in E. The default is 1e-3 and 1e-6. */
  public Comparison withTargets(List<Double> errors) {
    if (!errors.stream().allMatch(error -> error > 0 && error < 1)) {
      throw new InputException(
          "--target",
          errors + " holds a value that is no relative error",
          "give values between 0 and 1, as in 1e-3,1e-6");
    }
    return changed(copy -> copy.targets = errors.stream().distinct().toList());
  }

  /** Uses the machine like this. */
  public Comparison withOptions(RunOptions value) {
    return changed(copy -> copy.options = value);
  }

  /**
   * Makes the finer run, if one is needed, with this scheme. The default is the last of the list.
   */
  public Comparison withReferenceScheme(Scheme scheme) {
    return changed(copy -> copy.referenceScheme = scheme);
  }

  /**
   * Makes the finer run, if one is needed, with this many cells along x. The default is twice the
   * finest row's.
   */
  public Comparison withReferenceCells(int count) {
    if (count <= cells.get(cells.size() - 1)) {
      throw new InputException(
          "--reference-cells",
          count + " is not finer than the finest row",
          "give more than " + cells.get(cells.size() - 1) + ", or leave it out");
    }
    return changed(copy -> copy.referenceCells = count);
  }

  /**
   * Says whether to warm the JIT compiler up and repeat short runs, as by default. Without that,
   * only the errors can be trusted.
   */
  public Comparison withFairTiming(boolean value) {
    return changed(copy -> copy.fairTiming = value);
  }

  private Comparison changed(Consumer<Comparison> change) {
    Comparison copy = new Comparison(theCase, schemes, cells);
    copy.targets = targets;
    copy.options = options;
    copy.referenceScheme = referenceScheme;
    copy.referenceCells = referenceCells;
    copy.fairTiming = fairTiming;
    change.accept(copy);
    return copy;
  }

  /**
   * Runs every row that can run.
   *
   * @throws InputException if none can, or the finer run cannot
   */
  public ComparisonResult run() {
    return run(stage -> {});
  }

  /** Runs as {@link #run()} does, and says in a few words what it starts on. */
  public ComparisonResult run(Consumer<String> progress) {
    Variations variations = new Variations(theCase, options);
    Problems problems = new Problems();
    List<Trial> trials =
        schemes.stream().flatMap(scheme -> cells.stream().map(n -> new Trial(scheme, n))).toList();
    double end =
        theCase.timing().decay().isPresent()
            ? endBeforeDecay(variations, trials, problems)
            : theCase.timing().end();
    for (Scheme scheme : schemes) {
      plan(variations, trials.stream().filter(trial -> trial.scheme.equals(scheme)).toList(), end);
    }
    requireAny(trials);
    explainGrids(variations, problems);
    Yardstick yardstick =
        theCase.exactSolution().isPresent()
            ? new Yardstick(variations)
            : finerRun(variations, trials, end, problems, progress);
    if (fairTiming) {
      Stopwatch.fairly(trials, options, yardstick, progress);
    } else {
      Stopwatch.once(trials, options, yardstick, progress);
    }
    List<Row> rows = new ArrayList<>();
    Map<Scheme, Row> coarser = new HashMap<>();
    Map<Scheme, Trial> finest = new LinkedHashMap<>();
    for (Trial trial : trials) {
      Row row =
          trial.row(
              coarser.get(trial.scheme), yardstick.finer().map(FinerRun::uncertainty).orElse(0.0));
      rows.add(row);
      if (trial.alive()) {
        coarser.put(trial.scheme, row);
        finest.put(trial.scheme, trial);
      }
    }
    // The coarse grids are too coarse on purpose.
    finest.values().forEach(trial -> trial.problems().forEach(problems::add));
    return new ComparisonResult(
        theCase.scene(), end, rows, targets, yardstick.finer(), problems.list());
  }

  /** Plans one scheme's rows, with one Courant number, since an order means nothing otherwise. */
  private static void plan(Variations variations, List<Trial> trials, double end) {
    List<Double> courants = new ArrayList<>();
    for (Trial trial : trials) {
      trial.attempt(
          () ->
              courants.add(
                  variations
                      .courant()
                      .orElseGet(() -> variations.defaultCourant(trial.scheme, trial.cells, end))));
    }
    if (!courants.isEmpty()) {
      trials.forEach(
          trial ->
              trial.plan(variations, Timing.until(end).withCourant(Collections.min(courants))));
    }
  }

  /** Each grid would stop at a time of its own, and with next to no field left to compare. */
  private double endBeforeDecay(Variations variations, List<Trial> trials, Problems problems) {
    Timing timing =
        Timing.untilDecayed(theCase.timing().decay().orElseThrow(), theCase.timing().end());
    List<Fading> found = new ArrayList<>();
    // The finest grid first: a coarse one traps the waves that it cannot carry, and rings for long.
    for (Trial trial :
        trials.stream().sorted(Comparator.comparingInt(each -> -each.cells)).toList()) {
      if (found.isEmpty()) {
        trial.attempt(
            () -> {
              Grid grid = variations.grid(trial.cells);
              try (Simulation run =
                  variations.start(variations.plan(trial.scheme, trial.cells, timing))) {
                found.add(Fading.follow(run, trial.cells / 8, grid, theCase.scene().interior()));
              }
            });
      }
    }
    requireAny(trials);
    double end = Double.parseDouble(Numbers.brief(found.get(0).lastStrong()));
    problems.note(
        "time.end",
        "the case runs until its fields decay; all rows are compared at t = "
            + Numbers.brief(end)
            + theCase.scene().units().label(" s")
            + ", when E is last above a tenth of its peak");
    return end;
  }

  private static void requireAny(List<Trial> trials) {
    if (trials.stream().noneMatch(Trial::alive)) {
      Map<Scheme, List<Problem>> last = new LinkedHashMap<>();
      trials.forEach(trial -> last.put(trial.scheme, trial.problems()));
      throw new InputException(last.values().stream().flatMap(List::stream).distinct().toList());
    }
  }

  private void explainGrids(Variations variations, Problems problems) {
    if (theCase.timing().dt().isPresent()) {
      problems.note(
          "time.dt",
          "the step shrinks with the cells, at the Courant number "
              + Numbers.brief(variations.courant().orElseThrow())
              + " that it has on the case's own grid");
    } else if (variations.courant().isEmpty()) {
      problems.note(
          "time",
          "the case gives no courant, so each scheme runs just under its own stability limit");
    }
    List<Integer> rounded = cells.stream().filter(n -> !variations.keepsProportions(n)).toList();
    if (!rounded.isEmpty()) {
      problems.warning(
          "",
          "with "
              + rounded
              + " cells along x the other axes are rounded to whole cells, which blurs the orders",
          "choose counts that keep the case's proportions");
    }
  }

  private Yardstick finerRun(
      Variations variations,
      List<Trial> trials,
      double end,
      Problems problems,
      Consumer<String> progress) {
    progress.accept(
        "running the reference, " + referenceScheme.name() + " on " + referenceCells + " cells");
    List<Integer> grids =
        trials.stream().filter(Trial::alive).map(trial -> trial.cells).distinct().toList();
    try {
      return new Yardstick(variations, referenceScheme, referenceCells, grids, end, problems);
    } catch (InputException e) {
      throw new InputException(
          "",
          "the reference run, "
              + referenceScheme.name()
              + " on "
              + referenceCells
              + " cells, is refused: "
              + Reasons.of(e),
          "mend that, or choose another with --reference or --reference-cells");
    }
  }
}
