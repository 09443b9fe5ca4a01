package org.etmfd.internal.material;

import java.util.List;
import org.etmfd.internal.layout.HeapSizes;
import org.etmfd.internal.layout.Layout;
import org.etmfd.math.Precision;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/** Adds up the memory that the rows of one component will take, as they are met. */
public final class RowSizes {
  private double stateBytes;
  private double coefficientBytes;

  /** The bytes of the states of media and layers. */
  public double stateBytes() {
    return stateBytes;
  }

  /** The bytes of the compiled rows. */
  public double coefficientBytes() {
    return coefficientBytes;
  }

  void add(RowSizes other) {
    stateBytes += other.stateBytes;
    coefficientBytes += other.coefficientBytes;
  }

  /** Counts one row's array of states. */
  void addStates(long count, Layout layout) {
    stateBytes += count == 0 ? 0 : layout.bytes((double) Layout.PAD + count) + 6;
  }

  /** Counts the coefficients of a row that cannot share the last one's, and returns its states. */
  long addMaterial(@Nullable LinearSystem[] row, Layout layout) {
    List<MediumSpan> spans = MediumSpan.of(row, layout.lanes(), layout.block());
    // The material and the plan, each with its lists.
    coefficientBytes +=
        2 * HeapSizes.object(20)
            + HeapSizes.ints(spans.size())
            + 2 * HeapSizes.ints(2)
            + HeapSizes.object(16);
    long states = 0;
    for (MediumSpan span : spans) {
      int size = span.uniform() && span.size() > 3 ? span.size() | 1 : span.size();
      states += (size - 1L) * span.length();
      coefficientBytes += HeapSizes.object(36);
      if (!span.uniform()) {
        boolean plasma = span.isPlasma(row);
        coefficientBytes +=
            layout.bytes(
                    Layout.PAD
                        + (plasma
                                ? (sameDamping(row[span.from()], row[span.to() - 1]) ? 3 : 4)
                                : size * (size + 1.0))
                            * span.length())
                + HeapSizes.ints(2.0 * size)
                + HeapSizes.doubles(
                    2.0 * size + (plasma ? 0.0 : (double) span.varyingTraits(row) * span.length()));
      }
    }
    return states;
  }

  /** Counts the weights of a row of E whose ε∞ differs from the last one's. */
  void addWeights(@Nullable LinearSystem[] row, Layout layout, boolean conductorsMoved) {
    int blocks = layout.lanes() / layout.block();
    int changes = 0;
    for (int b = 1; b < blocks; b++) {
      changes += speed(row[b * layout.block()]) == speed(row[(b - 1) * layout.block()]) ? 0 : 1;
    }
    // Its own curl, and that of a row of B beside it, change form on both sides of each interface.
    coefficientBytes +=
        (conductorsMoved ? 2 : 1)
                * (layout.bytes(layout.rowLength())
                    + (layout.precision() == Precision.SINGLE
                        ? HeapSizes.doubles(layout.rowLength())
                        : 0))
            + (layout.grid().dimensions() < 3 && changes <= MediumSpan.MULTIPLIED_OUT
                ? changes * layout.bytes(24.0 * layout.block())
                : 0)
            + HeapSizes.doubles(blocks)
            + 2 * Math.min(blocks, 2 * changes + 1) * (HeapSizes.object(16) + 4)
            + HeapSizes.object(12)
            + 2 * HeapSizes.ints(2);
  }

  private static boolean sameDamping(@Nullable LinearSystem a, @Nullable LinearSystem b) {
    return a != null
        && b != null
        && a.size() == 2
        && b.size() == 2
        && a.rates().get(1, 1) == b.rates().get(1, 1);
  }

  static double speed(@Nullable LinearSystem medium) {
    return medium == null ? 0 : 1 / medium.epsInf();
  }
}
