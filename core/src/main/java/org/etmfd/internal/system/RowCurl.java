package org.etmfd.internal.system;

import org.etmfd.grid.Field;
import org.etmfd.internal.kernel.Derivative;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.kernel.Taps;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.Strides;
import org.etmfd.space.Operator;

/**
 * One component of a curl, compiled: derivatives that have kernels of their own, and any other
 * taps.
 */
public final class RowCurl {
  private final Derivative[] derivatives;
  private final Taps rest;

  RowCurl(Operator operator, Field target, Strides strides) {
    Operator own = operator.only(term -> term.target() == target);
    derivatives =
        own.terms().stream()
            .flatMap(term -> Derivative.of(term, strides).stream())
            .toArray(Derivative[]::new);
    int source = target.kind() == Field.Kind.MAGNETIC ? Slot.ELECTRIC : Slot.MAGNETIC;
    rest =
        new Taps(own.only(term -> Derivative.of(term, strides).isEmpty()), target, source, strides);
  }

  /** The steps through the table to the weights that this reads. */
  int[] weightSteps() {
    return rest.weightSteps();
  }

  /** out = add + curl. */
  public void apply(
      Kernels kernels, double[][] table, int row, double[] add, double[] out, int from, int to) {
    for (int d = 0; d < derivatives.length; d++) {
      kernels.derivative(derivatives[d], table, row, d == 0 ? add : out, out, from, to);
    }
    if (derivatives.length == 0) {
      System.arraycopy(add, from, out, from, to - from);
    }
    if (!rest.isEmpty()) {
      kernels.accumulate(rest, table, row, out, from, to);
    }
  }
}
