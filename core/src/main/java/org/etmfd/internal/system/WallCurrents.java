package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Reals;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/**
 * The states along the domain's conducting walls. E is zero there and no edge holds them, but the
 * field turns the normal current into them. They stand at the nodes.
 */
final class WallCurrents implements StateBlock {
  /**
   * The states of one component at one node, from {@code first} in the row's array, and their step.
   */
  record Entry(int axis, int k, int first, Matrix step) {}

  private static final Entry[] NONE = {};

  private final Layout layout;

  /** By row of nodes, in rising order of k. */
  private final Entry[][] entries;

  WallCurrents(Layout layout) {
    this.layout = layout;
    entries = new Entry[layout.rowCount()][];
    Arrays.fill(entries, NONE);
  }

  /** Lists those of a row, given its media and the step of the states at a lane. */
  void add(int slab, int rowInSlab, @Nullable LinearSystem[] media, IntFunction<Matrix> step) {
    List<Entry> found = new ArrayList<>();
    List<Field> fields = layout.grid().fields(Field.Kind.ELECTRIC);
    Line lane = layout.line(Layout.LANE, false);
    boolean wallRow = !layout.line(0, false).live(slab) || !layout.line(1, false).live(rowInSlab);
    for (int k = 0, length = 0; k < lane.count(); k++) {
      if (media[k] == null || !(wallRow || !lane.live(k))) {
        continue;
      }
      int[] at = {slab, rowInSlab, k};
      for (Field field : fields) {
        if (IntStream.range(0, 3)
            .anyMatch(d -> layout.axis(d) != field.axis() && !layout.line(d, false).live(at[d]))) {
          Entry entry = new Entry(field.axis().index(), Layout.PAD + k, length, step.apply(k));
          found.add(entry);
          length += entry.step().size();
        }
      }
    }
    entries[layout.row(slab, rowInSlab)] = found.toArray(NONE);
  }

  @Override
  public double[][] allocate() {
    return Arrays.stream(entries)
        .map(row -> new double[Arrays.stream(row).mapToInt(entry -> entry.step().size()).sum()])
        .toArray(double[][]::new);
  }

  /**
   * Puts the states, after a step of their own if {@code stepped}, among the vectors of {@link
   * Kernels#turn}.
   */
  void lend(State state, int row, boolean stepped, Reals v, int at, int stride, int from, int to) {
    for (Entry entry : entries[row]) {
      for (int i = 0; entry.k() >= from && entry.k() < to && i < entry.step().size(); i++) {
        double[] own = state.of(this)[row];
        double value = stepped ? 0 : own[entry.first() + i];
        for (int j = 0; stepped && j < entry.step().size(); j++) {
          value += entry.step().get(i, j) * own[entry.first() + j];
        }
        v.set(at + (3 * (i + 1) + entry.axis()) * stride + entry.k(), value);
      }
    }
  }

  /** Takes back what one component of one state lent, with its change. */
  void takeBack(
      State state,
      int row,
      int turned,
      Reals change,
      int axis,
      Reals v,
      int at,
      int stride,
      int from,
      int to) {
    for (Entry entry : entries[row]) {
      int i = turned - 1;
      if (entry.k() >= from && entry.k() < to && entry.axis() == axis && i < entry.step().size()) {
        double value =
            v.get(at + (3 * (i + 1) + entry.axis()) * stride + entry.k()) + change.get(entry.k());
        state.of(this)[row][entry.first() + i] = (value + Kernels.FLUSH) - Kernels.FLUSH;
      }
    }
  }

  @Override
  public void addEnergy(State state, int slab, CellShares shares, EnergyParts into) {
    for (int j = 0; j < layout.line(1, false).count(); j++) {
      int row = layout.row(slab, j);
      for (Entry entry : entries[row]) {
        for (int i = 0; i < entry.step().size(); i++) {
          double value = state.of(this)[row][entry.first() + i];
          into.stored += shares.ofNode(slab, j, entry.k() - Layout.PAD) * value * value;
        }
      }
    }
  }

  boolean any(int row) {
    return entries[row].length > 0;
  }
}
