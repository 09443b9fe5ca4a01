package org.etmfd.internal.kernel;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;

/**
 * Some {@link Taps} with their weights multiplied out over a span of one row, so that each sample
 * is read once. The coefficients stand block by block, and tap by tap within a block. There is an
 * even number of taps.
 */
public final class LaneTaps {
  final int[] steps;
  final int[] shifts;
  private final Reals coefficients;
  private final int from;

  /** {@code weights} gives the row of weights at a step through the table. */
  public LaneTaps(Taps taps, IntFunction<double[]> weights, Layout layout, int from, int to) {
    this.from = from;
    Taps.Merged merged = taps.merged();
    int count = merged.steps.length + merged.steps.length % 2;
    steps = IntStream.range(0, count).map(t -> merged.steps[t % merged.steps.length]).toArray();
    shifts = IntStream.range(0, count).map(t -> merged.shifts[t % merged.steps.length]).toArray();
    int block = layout.block();
    double[] all = new double[Layout.PAD + count * (to - from)];
    for (int g = 0, t = 0; g < taps.groupEnds.length; t = taps.groupEnds[g++]) {
      double[] row = taps.weightSteps[g] == Taps.PLAIN ? null : weights.apply(taps.weightSteps[g]);
      for (int k = 0; k < to - from; k++) {
        double weight = row == null ? 1 : row[from + k + taps.weightShifts[g]];
        int at = Layout.PAD + k / block * count * block + k % block;
        for (int n = t; n < taps.groupEnds[g]; n++) {
          all[at + merged.places[n] * block] += weight * taps.doubles[n];
        }
      }
    }
    coefficients = Reals.of(layout.precision(), all);
  }

  /** out = add + the taps, between two array indices of the span. */
  public void apply(
      Kernels kernels, RowTable table, int row, Reals add, Reals out, int lower, int upper) {
    kernels.laneTaps(
        this,
        coefficients,
        Layout.PAD + (lower - from) * steps.length,
        table,
        row,
        add,
        out,
        lower,
        upper);
  }
}
