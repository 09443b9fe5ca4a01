package org.etmfd.internal.readout;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.RowMaterial;
import org.etmfd.internal.system.SpanUpdate;
import org.etmfd.internal.system.State;
import org.etmfd.scene.Revision;
import org.jspecify.annotations.Nullable;

/** Copies rows of the grid into a patch. */
final class PatchLoader {
  private static final int[] ELECTRIC_MEDIA = {
    Slot.SPEED_SQUARED, Slot.OPEN, Patch.LOSS, Patch.LEVEL
  };
  private static final int[] MAGNETIC_MEDIA = {Patch.DAMPING};

  private final Component[] components;
  private final Equations equations;
  private final State state;
  private final Patch patch;
  private final SampleSet unclear;
  private final boolean complex;

  PatchLoader(Equations equations, State state, Patch patch) {
    this.equations = equations;
    this.state = state;
    this.patch = patch;
    complex = equations.layout().parts() > 1;
    unclear = equations.discretization().surfaces().curls().unclear();
    components = equations.components().toArray(Component[]::new);
  }

  /** Looks at what the patch holds where it stands. The sources count only if they are wanted. */
  PatchTraits traits(boolean withSources) {
    double speed = Double.POSITIVE_INFINITY;
    boolean[] decays = new boolean[2];
    boolean[] carries = new boolean[2];
    for (Component component : equations.components()) {
      int kind = component.slot() / 3;
      RowMaterial previous = null;
      for (int r = 0; r < patch.rowCount(); r++) {
        int row = patch.originRow(component, r);
        decays[0] |= unclear.hasRow(component.slot(), row);
        carries[kind] = carries[kind] || equations.carriesCurrent(component, row, withSources);
        RowMaterial material = equations.materials().of(component.slot(), row);
        if (material.equals(previous)) {
          continue;
        }
        previous = material;
        for (int lane : patch.laneOrigins(component)) {
          decays[kind] |= loss(material, Layout.PAD + lane) != 0;
          if (kind == 0) {
            double own =
                equations.materials()
                    .weights(Slot.SPEED_SQUARED + component.slot(), row)[Layout.PAD + lane];
            speed = own == speed || speed == Double.POSITIVE_INFINITY ? own : Double.NaN;
          }
        }
      }
    }
    boolean damped = decays[1] && equations.scene().revision().since(Revision.RELEASE_1_1);
    return new PatchTraits(speed, decays[0], damped, carries[0], carries[1]);
  }

  private static double loss(RowMaterial material, int k) {
    SpanUpdate span = material.spanAt(k);
    return span.currentWeight(0, Math.min(k, span.to() - 1));
  }

  /** Fills the slots of the media that a program reads. */
  void media(PatchProgram program, double[][] table) {
    for (int c = 0; program.readsMedia() && c < components.length; c++) {
      int axis = components[c].slot() % 3;
      for (int slot : components[c].slot() < Slot.MAGNETIC ? ELECTRIC_MEDIA : MAGNETIC_MEDIA) {
        if (program.readsMedia(slot + axis)) {
          medium(components[c], slot, table[slot + axis]);
        }
      }
    }
  }

  /** Copies one property of the media at a component's samples, named by its first slot. */
  void medium(Component component, int property, double[] out) {
    int[] lanes = patch.laneOrigins(component);
    RowMaterial previous = null;
    for (int r = 0, at = patch.from(); r < patch.rowCount(); r++, at += lanes.length) {
      int row = patch.originRow(component, r);
      RowMaterial material = equations.materials().of(component.slot(), row);
      if (material.equals(previous)) {
        System.arraycopy(out, at - lanes.length, out, at, lanes.length);
        continue;
      }
      previous = material;
      for (int w = 0; w < lanes.length; w++) {
        int k = Layout.PAD + lanes[w];
        out[at + w] =
            switch (property) {
              case Patch.LOSS -> loss(material, k);
              case Patch.DAMPING -> 1 + equations.dt() / 2 * loss(material, k);
              case Patch.LEVEL -> {
                double x =
                    equations.dt()
                        * loss(material, k)
                        * equations.materials()
                            .weights(Slot.SPEED_SQUARED + component.slot(), row)[k];
                yield Math.sqrt(1 + x * x / 36);
              }
              default -> equations.materials().weights(property + component.slot(), row)[k];
            };
      }
    }
    if (property == Patch.LEVEL) {
      dropCorrections(component, out);
    }
  }

  /** Where the curls are not the scheme's own, neither is their correction. */
  private void dropCorrections(Component component, double[] levels) {
    int[] lanes = patch.laneOrigins(component);
    for (int r = 0; r < patch.rowCount(); r++) {
      int row = patch.originRow(component, r);
      for (int w = 0; unclear.hasRow(component.slot(), row) && w < lanes.length; w++) {
        if (unclear.number(
                SampleSet.key(equations.layout(), component.slot(), row, Layout.PAD + lanes[w]))
            >= 0) {
          levels[patch.from() + r * lanes.length + w] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  /** The component whose field or current an input slot holds. */
  Component componentOf(int slot) {
    int own = slot < Patch.CURRENT ? slot : slot - Patch.CURRENT;
    int c = 0;
    while (components[c].slot() != own) {
      c++;
    }
    return components[c];
  }

  /** Whether an input slot can be read only between passes. */
  boolean needsFields(int slot) {
    Component component = componentOf(slot);
    IntSummaryStatistics lanes = Arrays.stream(patch.laneOrigins(component)).summaryStatistics();
    return slot >= Patch.CURRENT
        && IntStream.range(0, patch.rowCount())
            .anyMatch(
                r ->
                    equations.currentNeedsFields(
                        component,
                        patch.originRow(component, r),
                        Layout.PAD + lanes.getMin(),
                        Layout.PAD + lanes.getMax() + 1));
  }

  /** Copies an input slot whole; see {@link #row}. */
  void all(int slot, double[] out, double @Nullable [] signals) {
    for (int r = 0; r < patch.rowCount(); r++) {
      row(slot, r, out, signals, 0, Integer.MAX_VALUE / 2);
    }
  }

  /**
   * Copies what one row of the patch has from the array indices {@code from} to {@code to}: a
   * field, or its current, to which the sources count if {@code signals} is given.
   */
  void row(int slot, int r, double[] out, double @Nullable [] signals, int from, int to) {
    Component component = componentOf(slot);
    boolean current = slot >= Patch.CURRENT;
    int row = patch.originRow(component, r);
    Reals values = state.field(component.slot(), row);
    int at = patch.from() + r * patch.rowLength();
    int sign = patch.rowSign(component, r);
    // A row with a Bloch phase is made of images throughout, like one with a sign.
    int plain = complex && patch.phased(r) ? 0 : sign;
    int shift = Layout.PAD + patch.firstLane();
    int a = Math.max(plainFrom(plain) + shift, from);
    int b = Math.min(plainTo(component, plain) + shift, to);
    if (current) {
      equations.current(state, component, row, signals, a, b, out, at - shift);
    } else if (a < b) {
      values.copyTo(a, out, at + a - shift, b - a);
    }
    int[] lanes = patch.laneOrigins(component);
    int[] signs = patch.laneSigns(component);
    for (int w = nextImage(component, plain, 0);
        w < lanes.length;
        w = nextImage(component, plain, w + 1)) {
      int k = Layout.PAD + lanes[w];
      if (sign * signs[w] == 0) {
        out[at + w] = 0;
      } else if (k >= from && k < to) {
        double sum = 0;
        for (int part = 0; part < equations.layout().parts(); part++) {
          if (current) {
            equations.current(state.part(part), component, row, signals, k, k + 1, out, at + w - k);
          }
          double value =
              current ? out[at + w] : state.part(part).field(component.slot(), row).get(k);
          sum += complex ? patch.share(r, w, state.part(), part) * value : value;
        }
        out[at + w] = sign * signs[w] * sum;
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
