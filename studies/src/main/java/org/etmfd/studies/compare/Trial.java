package org.etmfd.studies.compare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Field;
import org.etmfd.model.Timing;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.studies.Scheme;
import org.etmfd.studies.internal.Reasons;
import org.etmfd.studies.internal.Series;
import org.jspecify.annotations.Nullable;

/** A row in the making: planned, then run for its errors, then run again for a fair time. */
final class Trial {
  final Scheme scheme;
  final int cells;

  private @Nullable Plan plan;
  private Row.Status status = Row.Status.OK;
  private String remark = "";
  private List<Problem> problems = List.of();
  private Map<Field.Kind, Double> errors = Map.of();
  private double seconds = Double.POSITIVE_INFINITY;
  private double setupSeconds = Double.POSITIVE_INFINITY;
  private int threads;

  Trial(Scheme scheme, int cells) {
    this.scheme = scheme;
    this.cells = cells;
  }

  boolean alive() {
    return status == Row.Status.OK;
  }

  double seconds() {
    return seconds;
  }

  /** The plan's notes and warnings, or what it was refused for. */
  List<Problem> problems() {
    return problems;
  }

  /**
   * Does some work for this row. Whatever goes wrong, in a stranger's plugin too, ends this row
   * alone.
   */
  void attempt(Runnable work) {
    if (!alive()) {
      return;
    }
    try {
      work.run();
    } catch (InputException e) {
      status = Row.Status.REFUSED;
      remark = Reasons.of(e);
      problems = e.problems();
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      status = Row.Status.FAILED;
      remark = Reasons.of(e);
      problems = List.of(Problem.error("", scheme.name() + " failed: " + remark, ""));
    }
  }

  void plan(Variations variations, Timing timing) {
    attempt(
        () -> {
          plan = variations.plan(scheme, cells, timing);
          problems = plan.problems();
        });
  }

  /** Steps for about this long, or to the end, without keeping anything. */
  void exercise(RunOptions options, double forSeconds) {
    attempt(
        () -> {
          try (Simulation run = Objects.requireNonNull(plan).start(options, new MemoryOutput())) {
            while (!run.done() && run.stepSeconds() < forSeconds) {
              run.advance(run.stepsPerPass());
            }
          }
        });
  }

  /** Runs to the end. The first run gives the errors, and the fastest the time. */
  void measure(RunOptions options, Yardstick yardstick) {
    attempt(
        () -> {
          long started = System.nanoTime();
          try (Simulation run = Objects.requireNonNull(plan).start(options, new MemoryOutput())) {
            setupSeconds = Math.min(setupSeconds, (System.nanoTime() - started) * 1e-9);
            run.run();
            errors = errors.isEmpty() ? yardstick.errors(run, cells) : errors;
            seconds = Math.min(seconds, run.stepSeconds());
            threads = run.threads();
          }
        });
  }

  /** The finished row, given the scheme's last row that ran and the reference's uncertainty. */
  Row row(@Nullable Row coarser, double uncertainty) {
    if (!alive()) {
      return new Row(scheme, cells, status, remark, Map.of(), Map.of(), Optional.empty());
    }
    Map<Field.Kind, Double> orders = new EnumMap<>(Field.Kind.class);
    if (coarser != null) {
      errors.forEach(
          (kind, error) ->
              orders.put(kind, Series.order(coarser.cells(), coarser.error(kind), cells, error)));
      orders.values().removeIf(order -> order.isNaN());
    }
    Plan ran = Objects.requireNonNull(plan);
    boolean doubtful = errors.getOrDefault(Field.Kind.ELECTRIC, Double.NaN) < 5 * uncertainty;
    return new Row(
        scheme,
        cells,
        status,
        doubtful ? "near the reference's own error" : "",
        errors,
        orders,
        Optional.of(
            new Row.Effort(
                ran.courant(),
                ran.dt(),
                ran.steps(),
                seconds,
                setupSeconds,
                ran.bytes(),
                threads)));
  }
}
