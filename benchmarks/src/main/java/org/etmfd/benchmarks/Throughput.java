package org.etmfd.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.etmfd.casefile.CaseReader;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.plugin.Catalog;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;

/**
 * Measures one case's stepping rate, set-up time and memory, and prints them as a line of JSON.
 *
 * <p>Arguments: the case file, the threads, the steps a pass (0 to choose), and overrides.
 */
public final class Throughput {
  private static final double WARM_UP_SECONDS = 4;
  private static final int REPEATS = 5;

  private Throughput() {}

  public static void main(String[] args) {
    Case theCase =
        new CaseReader(Catalog.standard())
            .read(Path.of(args[0]), List.of(args).subList(3, args.length))
            .theCase();
    RunOptions options =
        RunOptions.defaults()
            .withThreads(Integer.parseInt(args[1]))
            .withStepsPerPass(Integer.parseInt(args[2]));
    double cells = (double) theCase.scene().grid().cellCount();
    long heapBefore = heap();
    long started = System.nanoTime();
    Plan plan = Plan.of(theCase, options);
    try (Simulation simulation = plan.start(options, new MemoryOutput())) {
      double setUp = (System.nanoTime() - started) * 1e-9;
      double bytes = (heap() - heapBefore) / cells;
      while (simulation.stepSeconds() < WARM_UP_SECONDS) {
        rate(simulation, 0.2);
      }
      long allocated = allocated();
      long first = simulation.step();
      double[] rates =
          DoubleStream.generate(() -> rate(simulation, 0.6) * cells / 1e6)
              .limit(REPEATS)
              .sorted()
              .toArray();
      double garbage = (allocated() - allocated) / cells / (double) (simulation.step() - first);
      System.out.printf(
          Locale.ROOT,
          "{\"rate\": %.1f, \"bytes\": %.1f, \"planned_bytes\": %.1f, \"garbage\": %.3f, \"set_up\": %.2f, \"kernel\": \"%s\", \"threads\": %d, \"steps_a_pass\": %d}%n",
          rates[REPEATS / 2],
          bytes,
          plan.bytes() / cells,
          garbage,
          setUp,
          simulation.kernel(),
          simulation.threads(),
          simulation.stepsPerPass());
    }
  }

  /** Steps a second, over whole passes that take at least this long. */
  private static double rate(Simulation simulation, double seconds) {
    long step = simulation.step();
    double start = simulation.stepSeconds();
    while (simulation.stepSeconds() - start < seconds) {
      if (simulation.done()) {
        throw new IllegalStateException("the case ends too early to be measured");
      }
      simulation.advance(simulation.stepsPerPass());
    }
    return (double) (simulation.step() - step) / (simulation.stepSeconds() - start);
  }

  private static long allocated() {
    return ManagementFactory.getPlatformMXBean(ThreadMXBean.class).getCurrentThreadAllocatedBytes();
  }

  private static long heap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
