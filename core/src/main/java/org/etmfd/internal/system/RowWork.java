package org.etmfd.internal.system;

import org.etmfd.internal.kernel.Kernels;

/** What one thread hands the stages: the step under way, and its working rows. */
public final class RowWork {
  private final Kernels kernels;
  private final Scratch scratch;
  private State input;
  private State output;
  private long step;
  private final double[][] signals = new double[3][0];

  public RowWork(Equations equations, Kernels kernels, State state) {
    this.kernels = kernels;
    scratch =
        new Scratch(
            equations.discretization(),
            Math.max(
                equations.materials().largestMedium(),
                equations.stages().stream().mapToInt(Stage::scratchLength).max().orElse(0)));
    input = state;
    output = state;
  }

  /** Sets whose curl is taken, and what is updated in place. In a staggered step they are one. */
  public void turnTo(State from, State into, long number) {
    // Storing a reference costs more than a look at it.
    if (!input.equals(from) || !output.equals(into)) {
      input = from;
      output = into;
    }
    step = number;
  }

  /** Sets the sources' signals at the start, the middle and the end of the update. */
  public void drive(double[] start, double[] middle, double[] end) {
    signals[0] = start;
    signals[1] = middle;
    signals[2] = end;
  }

  public Kernels kernels() {
    return kernels;
  }

  public Scratch scratch() {
    return scratch;
  }

  public State input() {
    return input;
  }

  public State output() {
    return output;
  }

  public long step() {
    return step;
  }

  /** The signals at the update's start (0), middle (1) or end (2). */
  public double[] signals(int when) {
    return signals[when];
  }
}
