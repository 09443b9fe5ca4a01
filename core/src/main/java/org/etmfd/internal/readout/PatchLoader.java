package org.etmfd.internal.readout;

import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.RowMaterial;
import org.etmfd.internal.system.SpanUpdate;
import org.etmfd.internal.system.State;
import org.jspecify.annotations.Nullable;

/** Copies rows of the grid into a patch. It writes only the slots that a table has. */
final class PatchLoader {
  private final Equations equations;
  private final State state;
  private final Patch patch;

  PatchLoader(Equations equations, State state, Patch patch) {
    this.equations = equations;
    this.state = state;
    this.patch = patch;
  }

  /** Copies the weights and the loss, and returns 1/ε∞ if it is the same throughout, else NaN. */
  double media(Component[] electric, double[][] table) {
    double common = Double.POSITIVE_INFINITY;
    for (Component component : electric) {
      int slot = component.slot();
      int[] lanes = patch.laneOrigins(component);
      RowMaterial previous = null;
      for (int r = 0; r < patch.rowCount(); r++) {
        int row = patch.originRow(component, r);
        int at = patch.from() + r * patch.rowLength();
        double[] speeds = state.field(Slot.SPEED_SQUARED + slot, row);
        RowMaterial material = equations.materials().of(slot, row);
        if (material.equals(previous)) {
          repeat(table[Slot.SPEED_SQUARED + slot], at);
          repeat(table[Slot.OPEN + slot], at);
          repeat(table[Patch.LOSS + slot], at);
          continue;
        }
        previous = material;
        SpanUpdate span = material.span(0);
        for (int w = 0; w < lanes.length; w++) {
          int k = Layout.PAD + lanes[w];
          span = k >= span.from() && k < span.to() ? span : material.spanAt(k);
          table[Slot.SPEED_SQUARED + slot][at + w] = speeds[k];
          table[Slot.OPEN + slot][at + w] = speeds[k] > 0 ? 1 : 0;
          table[Patch.LOSS + slot][at + w] = span.currentWeight(0, Math.min(k, span.to() - 1));
          common =
              speeds[k] == common || common == Double.POSITIVE_INFINITY ? speeds[k] : Double.NaN;
        }
      }
    }
    return common;
  }

  private void repeat(double[] values, int at) {
    System.arraycopy(values, at - patch.rowLength(), values, at, patch.rowLength());
  }

  /** Copies a component whole; see {@link #row}. */
  void all(Component component, double[][] table, double @Nullable [] signals) {
    for (int r = 0; r < patch.rowCount(); r++) {
      row(component, r, table, signals, 0, Integer.MAX_VALUE / 2);
    }
  }

  /**
   * Copies what one row of the patch has from the array indices {@code from} to {@code to}: the
   * field, and its current, to which the sources count if {@code signals} is given.
   */
  void row(
      Component component, int r, double[][] table, double @Nullable [] signals, int from, int to) {
    int row = patch.originRow(component, r);
    double[] values = state.field(component.slot(), row);
    double[] out = table[component.slot()];
    int at = patch.from() + r * patch.rowLength();
    int sign = patch.rowSign(component, r);
    int shift = Layout.PAD + patch.firstLane();
    int a = Math.max(plainFrom(sign), from - shift);
    int b = Math.min(plainTo(component, sign), to - shift);
    if (a < b) {
      System.arraycopy(values, a + shift, out, at + a, b - a);
    }
    int[] lanes = patch.laneOrigins(component);
    int[] signs = patch.laneSigns(component);
    for (int w = nextImage(component, sign, 0);
        w < lanes.length;
        w = nextImage(component, sign, w + 1)) {
      int k = Layout.PAD + lanes[w];
      if (signs[w] == 0 ? from <= Layout.PAD : k >= from && k < to) {
        out[at + w] = sign * signs[w] * values[k];
      }
    }
    if (table[Patch.CURRENT + component.slot()] != null) {
      current(component, r, table, signals, from, to);
    }
  }

  /** Copies the current alone. */
  void current(
      Component component, int r, double[][] table, double @Nullable [] signals, int from, int to) {
    int row = patch.originRow(component, r);

    double[] out = table[Patch.CURRENT + component.slot()];

    int at = patch.from() + r * patch.rowLength();
    int sign = patch.rowSign(component, r);
    int shift = Layout.PAD + patch.firstLane();
    int a = Math.max(plainFrom(sign) + shift, from);
    int b = Math.min(plainTo(component, sign) + shift, to);
    equations.current(state, component, row, signals, a, b, out, at - shift);
    int[] lanes = patch.laneOrigins(component);
    int[] signs = patch.laneSigns(component);
    for (int w = nextImage(component, sign, 0);
        w < lanes.length;
        w = nextImage(component, sign, w + 1)) {
      int k = Layout.PAD + lanes[w];
      if (sign * signs[w] == 0) {
        out[at + w] = 0;
      } else if (k >= from && k < to) {
        equations.current(state, component, row, signals, k, k + 1, out, at + w - k);
        out[at + w] *= sign * signs[w];
      }
    }
  }

  /** The first place in a row of the patch that holds a stepped sample as it is, not an image. */
  private int plainFrom(int rowSign) {
    return rowSign > 0 ? Math.max(0, 1 - patch.firstLane()) : 0;
  }

  private int plainTo(Component component, int rowSign) {
    return rowSign > 0
        ? Math.min(patch.rowLength(), component.line(Layout.LANE).cells() - patch.firstLane())
        : 0;
  }

  private int nextImage(Component component, int rowSign, int w) {
    return w < plainFrom(rowSign) ? w : Math.max(w, plainTo(component, rowSign));
  }
}
