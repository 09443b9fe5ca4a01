package org.etmfd.studies.compare;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.etmfd.solver.RunOptions;
import org.etmfd.studies.Scheme;

/** Runs the rows so that none pays for the JIT compiler, or for its place in the order. */
final class Stopwatch {
  private static final double BURST_SECONDS = 0.03;
  private static final long ROUND_NANOS = 200_000_000;
  private static final int MOST_WARM_UP_ROUNDS = 20;
  private static final long QUIET_COMPILER_MILLIS = 15;
  private static final int REPEATS = 4;

  /** A row is repeated while all its runs together stay under this. */
  private static final double REPEAT_SECONDS = 2;

  private Stopwatch() {}

  static void once(
      List<Trial> trials, RunOptions options, Yardstick yardstick, Consumer<String> progress) {
    for (Trial trial : trials) {
      if (trial.alive()) {
        progress.accept("running " + trial.scheme.name() + " on " + trial.cells + " cells");
        trial.measure(options, yardstick);
      }
    }
  }

  static void fairly(
      List<Trial> trials, RunOptions given, Yardstick yardstick, Consumer<String> progress) {
    // Small grids get plain loops only to spare the warm-up, which is paid here anyway.
    RunOptions options =
        given.kernel() == RunOptions.Kernel.AUTO
            ? given.withKernel(RunOptions.Kernel.VECTOR)
            : given;
    progress.accept("warming up");
    warmUp(trials, options);
    once(trials, options, yardstick, progress);
    progress.accept("timing the short runs again");
    List<Trial> order = new ArrayList<>(trials);
    for (int runs = 2; runs <= 1 + REPEATS; runs++) {
      Collections.reverse(order);
      for (Trial trial : order) {
        if (runs * trial.seconds() < REPEAT_SECONDS) {
          trial.measure(options, yardstick);
        }
      }
    }
  }

  /**
   * Steps every scheme in turn on its coarsest grid, until the compiler has next to nothing left to
   * do.
   */
  private static void warmUp(List<Trial> trials, RunOptions options) {
    Map<Scheme, Trial> coarsest = new LinkedHashMap<>();
    trials.stream()
        .filter(Trial::alive)
        .forEach(trial -> coarsest.putIfAbsent(trial.scheme, trial));
    int quiet = 0;
    for (int round = 0; round < MOST_WARM_UP_ROUNDS && quiet < 2; round++) {
      long compiled = compilerMillis();
      long started = System.nanoTime();
      while (System.nanoTime() - started < ROUND_NANOS) {
        coarsest.values().forEach(trial -> trial.exercise(options, BURST_SECONDS));
      }
      quiet = compilerMillis() - compiled < QUIET_COMPILER_MILLIS ? quiet + 1 : 0;
    }
  }

  private static long compilerMillis() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime()
        : 0;
  }
}
