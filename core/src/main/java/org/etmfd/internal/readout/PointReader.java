package org.etmfd.internal.readout;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.internal.kernel.DoubleLoops;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.Sink;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.State;

/** Reads one point as a weighted sum of the grid's own samples, a few lanes of a row at a time. */
final class PointReader extends Reader {
  /** The numbers that describe a part: neighbouring samples of a field or a current in one row. */
  private static final int PART = 4;

  private final Equations equations;
  private final State state;
  private final boolean withSources;
  private final Component[] components = new Component[Slot.SPEED_SQUARED];

  /**
   * For each part: its slot in a patch, its row counted through the parts of the field, its first
   * array index, and where its weights end.
   */
  private final int[] parts;

  private final double[] weights;

  /** Room for the currents, which come last, at the places of their weights less this. */
  private final int firstCurrent;

  private final Reals currents;

  /** By frame and part. */
  private double[][] sums = {};

  /** Takes the weights on the input slots of a patch, and folds their images onto the grid. */
  PointReader(
      Equations equations,
      State state,
      boolean withSources,
      Patch patch,
      PatchLoader loader,
      int[] inputs,
      double[][] onPatch) {
    this.equations = equations;
    this.state = state;
    this.withSources = withSources;
    equations.components().forEach(component -> components[component.slot()] = component);
    IntStream.Builder allParts = IntStream.builder();
    DoubleStream.Builder allWeights = DoubleStream.builder();
    int count = 0;
    int fields = 0;
    for (int slot : inputs) {
      NavigableMap<Long, Double> folded =
          fold(patch, loader.componentOf(slot), slot, onPatch[slot]);
      for (Map.Entry<Long, Double> sample : folded.entrySet()) {
        long key = sample.getKey();
        if (!folded.containsKey(key - 1)) {
          allParts.add(slot).add((int) (key >> 32)).add((int) key);
        }
        allWeights.add(sample.getValue());
        count++;
        if (!folded.containsKey(key + 1)) {
          allParts.add(count);
        }
      }
      fields = slot < Patch.CURRENT ? count : fields;
    }
    parts = allParts.build().toArray();
    weights = allWeights.build().toArray();
    firstCurrent = fields;
    currents = Reals.of(new double[count - fields]);
  }

  /** By row and array index. */
  private NavigableMap<Long, Double> fold(
      Patch patch, Component component, int slot, double[] onPatch) {
    TreeMap<Long, Double> folded = new TreeMap<>();
    int[] lanes = patch.laneOrigins(component);
    for (int r = 0; r < patch.rowCount(); r++) {
      int row = patch.originRow(component, r);
      if (slot >= Patch.CURRENT && !equations.carriesCurrent(component, row, withSources)) {
        continue;
      }
      for (int w = 0; w < lanes.length; w++) {
        double weight =
            patch.rowSign(component, r)
                * patch.laneSigns(component)[w]
                * onPatch[patch.from() + r * lanes.length + w];
        if (weight != 0) {
          for (int part = 0; part < equations.layout().parts(); part++) {
            double share = patch.share(r, w, state.part(), part);
            if (share != 0) {
              folded.merge(
                  (long) (row + part * equations.layout().rowCount()) << 32
                      | (Layout.PAD + lanes[w]),
                  share * weight,
                  Double::sum);
            }
          }
        }
      }
    }
    return folded;
  }

  private int row(int part) {
    int counted = parts[PART * part + 1];
    return counted < equations.layout().rowCount()
        ? counted
        : counted - equations.layout().rowCount();
  }

  private Component component(int part) {
    return components[parts[PART * part] % Patch.CURRENT];
  }

  /**
   * Goes on with a part's sum over two array indices. Each sample is added in turn, so the result
   * does not depend on how a row is cut into pieces.
   */
  private double add(int part, double before, double[] signals, int from, int to) {
    int row = row(part);
    State own = state.part(parts[PART * part + 1] == row ? 0 : 1);
    int first = parts[PART * part + 2];
    int start = part == 0 ? 0 : parts[PART * part - 1];
    int a = Math.max(from, first);
    int b = Math.min(to, first + parts[PART * part + 3] - start);
    if (a >= b) {
      return before;
    }
    Reals values = own.field(component(part).slot(), row);
    int at = 0;
    if (start >= firstCurrent) {
      values = currents;
      at = start - firstCurrent - first;
      equations.current(
          own, component(part), row, withSources ? signals : null, a, b, currents.doubles(), at);
    }
    double sum = a == first ? 0 : before;
    for (int k = a; k < b; k++) {
      sum += weights[start + k - first] * values.get(at + k);
    }
    return sum;
  }

  @Override
  public long samples() {
    return 0;
  }

  @Override
  public void read(double[] signals, DoubleLoops kernels, Sink sink) {
    double sum = 0;
    for (int part = 0; part < parts.length / PART; part++) {
      sum += add(part, 0, signals, 0, Integer.MAX_VALUE);
    }
    sink.put(0, 0, 0, sum);
  }

  @Override
  double frameBytes() {
    for (int part = 0, start = 0; part < parts.length / PART; start = parts[PART * part++ + 3]) {
      int first = parts[PART * part + 2];
      if (start >= firstCurrent
          && equations.currentNeedsFields(
              component(part), row(part), first, first + parts[PART * part + 3] - start)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return 8.0 * parts.length / PART;
  }

  @Override
  void prepare(int count, Captures captures) {
    sums = new double[count][parts.length / PART];
    for (int part = 0; part < parts.length / PART; part++) {
      captures.add(component(part), row(part), this, part);
    }
  }

  @Override
  void take(int frame, int part, double[] signals, int from, int to) {
    sums[frame][part] = add(part, sums[frame][part], signals, from, to);
  }

  @Override
  void readFrame(int frame, DoubleLoops kernels, Sink sink) {
    double sum = 0;
    for (double part : sums[frame]) {
      sum += part;
    }
    sink.put(0, 0, 0, sum);
  }
}
