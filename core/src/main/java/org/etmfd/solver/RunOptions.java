package org.etmfd.solver;

import org.etmfd.diagnostics.InputException;

/** How a run uses the machine. None of it changes the results, not even in the last bit. */
public final class RunOptions {
  /** Which inner loops step the fields. */
  public enum Kernel {
    /** Vector kernels if the JVM has them, and the run is long enough to repay compiling them. */
    AUTO,
    /** Vector kernels if the JVM has them. */
    VECTOR,
    /** Plain loops. */
    SCALAR
  }

  private final int threads;
  private final Kernel kernel;
  private final int stepsPerPass;

  private RunOptions(int threads, Kernel kernel, int stepsPerPass) {
    this.threads = threads;
    this.kernel = kernel;
    this.stepsPerPass = stepsPerPass;
  }

  /** Returns all cores, and the rest chosen to suit the case. */
  public static RunOptions defaults() {
    return new RunOptions(Runtime.getRuntime().availableProcessors(), Kernel.AUTO, 0);
  }

  /** Uses at most this many threads; a small grid uses fewer. */
  public RunOptions withThreads(int count) {
    if (count < 1 || count > 4096) {
      throw new InputException(
          "threads", count + " is no usable number of threads", "give 1 to 4096");
    }
    return new RunOptions(count, kernel, stepsPerPass);
  }

  /** Uses these kernels. */
  public RunOptions withKernel(Kernel choice) {
    return new RunOptions(threads, choice, stepsPerPass);
  }

  /**
   * Takes this many steps in one pass over memory: 1 for the plain sweep, and 0 to suit the cache.
   */
  public RunOptions withStepsPerPass(int steps) {
    if (steps < 0 || steps > 1000) {
      throw new IllegalArgumentException("a pass has 1 to 1000 steps, or 0 to choose");
    }
    return new RunOptions(threads, kernel, steps);
  }

  /** Returns the most threads. */
  public int threads() {
    return threads;
  }

  /** Returns the choice of kernels. */
  public Kernel kernel() {
    return kernel;
  }

  /** Returns the steps of a pass; 0 if they are chosen to suit the cache. */
  public int stepsPerPass() {
    return stepsPerPass;
  }
}
