package org.etmfd.internal.readout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.internal.kernel.DoubleLoops;
import org.etmfd.internal.kernel.Taps;
import org.jspecify.annotations.Nullable;

/**
 * A linear map between a patch's arrays, as a few steps of one form: out ← keep · out + gain ·
 * term. Run forwards it reads a whole patch. Run backwards it gives the weights with which one
 * result depends on the inputs, so that a probe needs no patch at all.
 */
final class PatchProgram {
  private static final int NONE = -1;

  /** A number, perhaps times or over each sample's entry in a slot. */
  record Factor(double number, int slot, boolean divides) {
    static final Factor ZERO = of(0);
    static final Factor ONE = of(1);

    static Factor of(double number) {
      return new Factor(number, NONE, false);
    }

    double times(double[][] table, int k, double value) {
      return slot == NONE
          ? number * value
          : number * (divides ? value / table[slot][k] : value * table[slot][k]);
    }
  }

  /** The term is the taps' if there are any, else the array in {@code input}, if there is one. */
  private record Step(int out, Factor keep, Factor gain, int input, @Nullable Taps taps) {}

  private final int from;
  private final int to;
  private final List<Step> steps = new ArrayList<>();
  private final BitSet inputs = new BitSet();
  private final BitSet written = new BitSet();
  private final BitSet media = new BitSet();
  private int[] inputSlots = {};
  private int[] allSlots = {Patch.TEMP};

  PatchProgram(Patch patch) {
    from = patch.from();
    to = patch.to();
    written.set(Patch.TEMP);
  }

  void copy(int out, int input) {
    step(new Step(out, Factor.ZERO, Factor.ONE, input, null));
  }

  void add(int out, Factor gain, int input) {
    step(new Step(out, Factor.ONE, gain, input, null));
  }

  void add(int out, Factor gain, Taps taps) {
    if (!taps.isEmpty()) {
      step(new Step(out, Factor.ONE, gain, NONE, taps));
    }
  }

  void scale(int out, Factor keep) {
    step(new Step(out, keep, Factor.ZERO, NONE, null));
  }

  private void step(Step step) {
    IntStream read =
        step.taps() == null ? IntStream.of(step.input()) : Arrays.stream(step.taps().sourceSteps());
    IntStream.concat(read, IntStream.of(step.keep().equals(Factor.ZERO) ? NONE : step.out()))
        .filter(slot -> slot != NONE && !written.get(slot))
        .forEach(inputs::set);
    IntStream.concat(
            IntStream.of(step.keep().slot(), step.gain().slot()),
            step.taps() == null ? IntStream.empty() : Arrays.stream(step.taps().weightSteps()))
        .filter(slot -> slot != NONE)
        .forEach(media::set);
    written.set(step.out());
    steps.add(step);
    inputSlots = inputs.stream().toArray();
    allSlots =
        IntStream.range(0, Patch.SLOTS)
            .filter(s -> inputs.get(s) || written.get(s) || media.get(s))
            .toArray();
  }

  /** The slots of fields and currents that must be loaded first. */
  int[] inputs() {
    return inputSlots;
  }

  boolean readsMedia(int slot) {
    return media.get(slot);
  }

  boolean readsMedia() {
    return !media.isEmpty();
  }

  /** Every slot that it touches. */
  int[] slots() {
    return allSlots;
  }

  void run(DoubleLoops kernels, double[][] table) {
    double[] temp = table[Patch.TEMP];
    for (int s = 0; s < steps.size(); s++) {
      Step step = steps.get(s);
      double[] out = table[step.out()];
      Taps taps = step.taps();
      if (taps != null) {
        if (!taps.givesZero(table, from, to)) {
          Arrays.fill(temp, from, to, 0);
          kernels.accumulate(taps, table, 0, temp, temp, from, to);
          add(step.gain(), table, temp, out);
        }
      } else if (step.input() == NONE) {
        scale(step.keep(), table, out);
      } else if (step.keep().number() == 0) {
        System.arraycopy(table[step.input()], from, out, from, to - from);
      } else {
        add(step.gain(), table, table[step.input()], out);
      }
    }
  }

  /**
   * Turns weights on the results into weights on the inputs. {@code table} holds the media, and
   * {@code weights} has every other slot.
   */
  void runBackwards(double[][] table, double[][] weights) {
    double[] temp = weights[Patch.TEMP];
    for (int s = steps.size() - 1; s >= 0; s--) {
      Step step = steps.get(s);
      double[] out = weights[step.out()];
      for (int k = from; k < to; k++) {
        temp[k] = out[k] == 0 ? 0 : step.gain().times(table, k, out[k]);
        out[k] = out[k] == 0 ? 0 : step.keep().times(table, k, out[k]);
      }
      if (step.taps() != null) {
        step.taps().addTransposed(table, temp, weights, from, to);
      } else if (step.input() != NONE) {
        add(Factor.ONE, table, temp, weights[step.input()]);
      }
    }
  }

  private void add(Factor gain, double[][] table, double[] term, double[] out) {
    if (gain.slot() == NONE) {
      double number = gain.number();
      for (int k = from; k < to; k++) {
        out[k] += number * term[k];
      }
      return;
    }
    for (int k = from; k < to; k++) {
      out[k] += gain.times(table, k, term[k]);
    }
  }

  private void scale(Factor keep, double[][] table, double[] out) {
    for (int k = from; k < to; k++) {
      out[k] = keep.times(table, k, out[k]);
    }
  }
}
