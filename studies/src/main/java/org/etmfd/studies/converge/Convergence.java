package org.etmfd.studies.converge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.monitor.Monitor;
import org.etmfd.plugin.Catalog;
import org.etmfd.runs.Run;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.studies.internal.Digits;

/**
 * Runs a case on finer grids until its monitors' results have settled, and estimates their errors.
 * It is immutable.
 *
 * <pre>{@code
 * ConvergenceResult result = Convergence.of(file, catalog).withTolerance(1e-3)
 *     .run(() -> Path.of("finest"), stage -> {}, sofar -> {});
 * }</pre>
 */
public final class Convergence {
  private static final int MOST_GRIDS = 14;

  private final CaseFile file;
  private final Catalog catalog;
  private final RunOptions options;
  private final Goal goal;
  private final double seconds;

  private Convergence(
      CaseFile file, Catalog catalog, RunOptions options, Goal goal, double seconds) {
    this.file = file;
    this.catalog = catalog;
    this.options = options;
    this.goal = goal;
    this.seconds = seconds;
  }

  /**
   * Returns a study to 1 % within five minutes, on all cores.
   *
   * @param catalog the plugins with which the case was read
   * @throws InputException if the case has no monitor
   */
  public static Convergence of(CaseFile file, Catalog catalog) {
    if (file.theCase().monitors().isEmpty()) {
      throw file.locate(
          new InputException(
              "monitors",
              "the case has no monitor, and so no result to settle",
              "add one; etmfd compare measures the error of the whole field"));
    }
    return new Convergence(file, catalog, RunOptions.defaults(), new Goal(0.01, List.of()), 300);
  }

  /** Sets threads and kernel. */
  public Convergence withOptions(RunOptions value) {
    return new Convergence(file, catalog, value, goal, seconds);
  }

  /** Sets the relative error at which a result has settled. */
  public Convergence withTolerance(double value) {
    if (!(value > 0 && value < 1)) {
      throw new InputException(
          "--tolerance",
          Numbers.brief(value) + " is not between 0 and 1",
          "give a relative error, such as 0.01 for 1 %");
    }
    return new Convergence(file, catalog, options, new Goal(value, goal.names()), seconds);
  }

  /** Waits only for these monitors or results, such as {@code modes} or {@code modes.q}. */
  public Convergence withOnly(List<String> names) {
    List<String> monitors = file.theCase().monitors().stream().map(Monitor::name).toList();
    for (String name : names) {
      if (monitors.stream().noneMatch(monitor -> Goal.belongsTo(name, monitor))) {
        throw new InputException(
            "--only",
            "'" + name + "' is no monitor, nor a result of one",
            "choose from " + String.join(", ", monitors));
      }
    }
    return new Convergence(
        file, catalog, options, new Goal(goal.tolerance(), List.copyOf(names)), seconds);
  }

  /** Starts no finer grid that would end later than so many seconds after the study began. */
  public Convergence withBudget(double value) {
    if (!(value > 0)) {
      throw new InputException(
          "--budget",
          Numbers.brief(value) + " is not a positive time",
          "give seconds, such as 600");
    }
    return new Convergence(file, catalog, options, goal, value);
  }

  /** Returns the names of the CSV files that the result may have. */
  public List<String> files() {
    return Stream.concat(
            Stream.of(ConvergenceResult.SCALARS, ConvergenceResult.PARTS),
            file.theCase().monitors().stream()
                .map(monitor -> monitor.name() + ConvergenceResult.ERRORS))
        .toList();
  }

  /**
   * Runs the study.
   *
   * @param finest gives the folder for the finest run, whose earlier results are replaced. It is
   *     asked once the case has passed its checks
   * @param progress hears what is begun
   * @param sofar hears the findings after each grid, so that they can outlast a stopped study
   * @throws InputException if the case is refused on its own grid
   * @throws org.etmfd.diagnostics.RunException if it fails there
   */
  public ConvergenceResult run(
      Supplier<Path> finest, Consumer<String> progress, Consumer<ConvergenceResult> sofar) {
    long began = System.nanoTime();
    Plan plan = Run.plan(file, options);
    Ladder ladder = new Ladder(file, plan, catalog, options);
    Climb climb = new Climb(ladder, new MapSampler(plan), options, finest.get(), progress);
    climb.add(file, ladder.grids().own());
    List<Problem> problems = new ArrayList<>();
    ConvergenceResult result = new ConvergenceResult(file, climb.levels(), goal, problems);
    for (List<Integer> cells : ladder.grids().series(MOST_GRIDS - 1, true)) {
      if (!result.wantsFinerGrid()) {
        break;
      }
      sofar.accept(result);
      Optional<Problem> obstacle =
          overBudget(climb, cells, (System.nanoTime() - began) * 1e-9)
              .or(() -> climb.tryFiner(cells));
      if (obstacle.isPresent()) {
        problems.add(obstacle.get());
        break;
      }
      result = new ConvergenceResult(file, climb.levels(), goal, problems);
    }
    // Coarser grids cost little, and give an error bar where finer ones are out of reach.
    for (List<Integer> cells : ladder.grids().series(Course.GRIDS - 1, false)) {
      if (climb.levels().size() >= Course.GRIDS || !climb.tryCoarser(cells)) {
        break;
      }
    }
    return new ConvergenceResult(file, climb.levels(), goal, problems);
  }

  private Optional<Problem> overBudget(Climb climb, List<Integer> cells, double spent) {
    double needed = climb.secondsFor(cells);
    return spent + needed <= seconds
        ? Optional.empty()
        : Optional.of(
            new Problem(
                Problem.Severity.WARNING,
                "",
                "the next grid, of "
                    + Level.label(cells)
                    + " cells, would take about "
                    + Digits.seconds(needed)
                    + " s, which does not fit in the time budget of "
                    + Numbers.brief(seconds)
                    + " s",
                "to run it, give --budget " + (long) Math.ceil(1.5 * (spent + needed)),
                null));
  }
}
