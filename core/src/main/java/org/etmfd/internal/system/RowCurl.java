package org.etmfd.internal.system;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.etmfd.grid.Field;
import org.etmfd.internal.kernel.Derivative;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.kernel.LaneTaps;
import org.etmfd.internal.kernel.Taps;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.Strides;
import org.etmfd.space.Operator;
import org.jspecify.annotations.Nullable;

/**
 * One component of a curl, compiled: derivatives that have kernels of their own, and any other
 * taps.
 */
final class RowCurl {
  private final Derivative[] derivatives;
  private final Taps rest;
  private final @Nullable LaneTaps byLane;

  RowCurl(Operator operator, Field target, Strides strides) {
    Operator own = operator.only(term -> term.target() == target);
    derivatives =
        own.terms().stream()
            .flatMap(term -> Derivative.of(term, strides).stream())
            .toArray(Derivative[]::new);
    int source = target.kind() == Field.Kind.MAGNETIC ? Slot.ELECTRIC : Slot.MAGNETIC;
    rest =
        new Taps(own.only(term -> Derivative.of(term, strides).isEmpty()), target, source, strides);
    byLane = null;
  }

  private RowCurl(Derivative[] derivatives, Taps rest, @Nullable LaneTaps byLane) {
    this.derivatives = derivatives;
    this.rest = rest;
    this.byLane = byLane;
  }

  /** See {@link Taps#folded}. */
  RowCurl folded(IntToDoubleFunction weights) {
    return rest.isEmpty() ? this : new RowCurl(derivatives, rest.folded(weights), null);
  }

  /** This curl for one span of one row; see {@link LaneTaps}. */
  RowCurl multipliedOut(IntFunction<double[]> weights, Layout layout, int from, int to) {
    return rest.isEmpty()
        ? this
        : new RowCurl(derivatives, rest, new LaneTaps(rest, weights, layout, from, to));
  }

  /** The steps through the table to the weights that this reads. */
  int[] weightSteps() {
    return rest.weightSteps();
  }

  boolean isEmpty() {
    return derivatives.length == 0 && rest.isEmpty();
  }

  /** out = add + curl. */
  void apply(Kernels kernels, RowTable table, int row, Reals add, Reals out, int from, int to) {
    Reals sum = add;
    for (Derivative derivative : derivatives) {
      kernels.derivative(derivative, table, row, sum, out, from, to);
      sum = out;
    }
    if (byLane != null) {
      byLane.apply(kernels, table, row, sum, out, from, to);
    } else if (derivatives.length == 0 || !rest.isEmpty()) {
      kernels.accumulate(rest, table, row, sum, out, from, to);
    }
  }
}
