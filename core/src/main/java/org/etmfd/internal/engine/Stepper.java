package org.etmfd.internal.engine;

import java.util.List;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.State;
import org.etmfd.time.OdeIntegrator;

/** Advances a state, a pass of one or more steps at a time. */
public interface Stepper {
  /** Is told of each part of a row as it reaches a step, on the thread that stepped it. */
  @FunctionalInterface
  interface RowObserver {
    /**
     * The array indices from {@code from} to {@code to} now hold E at {@code step}, or B half a
     * step before.
     */
    void reached(long step, Component component, int row, int from, int to);
  }

  /** The solution, then any other registers that the integrator keeps; each by its first part. */
  List<State> registers();

  /** The most steps that one pass takes. */
  int stepsPerPass();

  /** The number of threads that the grid is large enough for. */
  int threads();

  /** Takes {@code steps} steps from {@code step}. */
  void pass(long step, int steps);

  /** The signals at a step: the last one reached, or while rows are observed, one of the pass. */
  double[] signals(long step);

  /** A bound on the ℓ² norm of the source density with these signals. */
  double sourceNorm(double[] signals);

  /** Readies {@link #signals} for a step that no pass has led to. */
  void startAt(long step);

  /** Makes the stepper for the equations' integrator; {@code stepsPerPass} is 0 to choose. */
  static Stepper of(
      Equations equations,
      Kernels kernels,
      Workers workers,
      int stepsPerPass,
      RowObserver observer) {
    return equations.discretization().integrator() instanceof OdeIntegrator ode
        ? new OdeStepper(equations, ode, kernels, workers)
        : new StaggeredStepper(equations, kernels, workers, stepsPerPass, observer);
  }
}
