package org.etmfd.internal.engine;

import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.RowMaterial;
import org.etmfd.internal.system.RowPlan;
import org.etmfd.internal.system.Scratch;
import org.etmfd.internal.system.State;
import org.etmfd.internal.system.TensorStage;

/** Updates parts of rows. One per thread. */
final class RowUpdate {
  /** Too few steps for a wave front to fall from the rounding level to subnormal numbers. */
  private static final int FLUSH_STEPS = 8;

  private final Kernels kernels;
  private final TensorStage coupling;
  private final Scratch scratch;
  private final double[] coupledCurls;

  /** All threads share {@code coupledCurls}, which has an entry for each coupled edge. */
  RowUpdate(Equations equations, Kernels kernels, int largestMedium, double[] coupledCurls) {
    this.kernels = kernels;
    this.coupledCurls = coupledCurls;
    coupling = equations.coupling();
    scratch = new Scratch(equations.layout(), largestMedium);
  }

  /**
   * Applies curl, layers and media to a row of {@code target}, taking the curl of {@code source}.
   */
  void advance(
      Component component,
      RowPlan plan,
      int row,
      State source,
      State target,
      long step,
      int from,
      int to) {
    double[] field = target.field(component.slot(), row);
    double[] states = target.states(component.slot(), row);
    RowMaterial material = plan.material();
    TensorStage.Row coupled = coupling.row(component.slot(), row);
    // Only the media's kernels round tiny values away, so every row takes them now and then.
    if (material.onlyAdds() && coupled == null && step % FLUSH_STEPS != 0) {
      plan.curl(kernels, source.table(), row, field, field, states, scratch, from, to);
      return;
    }
    plan.curl(
        kernels, source.table(), row, scratch.zeros(), scratch.drive(), states, scratch, from, to);
    if (coupled != null) {
      coupled.keep(scratch.drive(), coupledCurls, from, to);
    }
    for (int r = 0; r < material.spanCount(); r++) {
      material.span(r).apply(kernels, scratch.drive(), field, states, scratch.spare(), from, to);
    }
  }

  /** Adds the off-diagonal terms, once the neighbouring rows have advanced. */
  void couple(Component component, int row, State target, int from, int to) {
    TensorStage.Row coupled = coupling.row(component.slot(), row);
    if (coupled != null) {
      coupled.apply(coupledCurls, target.field(component.slot(), row), from, to);
    }
  }
}
