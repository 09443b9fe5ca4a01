package org.etmfd.internal.layout;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.jspecify.annotations.Nullable;

/** Keeps one component's images beyond the walls up to date, a row at a time. */
public final class Ghosts {
  private final Layout layout;
  private final Line slabs;
  private final Line rows;
  private final int base;
  private final int lowerCount;
  private final int[] targets;
  private final int[] origins;
  private final double[] signs;

  /** For each row, its odd images across walls, or null. Even images share the row's own array. */
  private final int[] @Nullable [] negated;

  public Ghosts(Layout layout, Field field) {
    this.layout = layout;
    slabs = layout.line(0, field);
    rows = layout.line(1, field);
    base = layout.base(Slot.of(field));
    Line lane = layout.line(Layout.LANE, field);
    int[] dead =
        IntStream.range(-layout.ghosts(), layout.rowLength() - Layout.PAD)
            .filter(k -> !lane.live(k))
            .toArray();
    lowerCount = (int) Arrays.stream(dead).filter(k -> k <= 0).count();
    targets = Arrays.stream(dead).map(k -> Layout.PAD + k).toArray();
    origins = Arrays.stream(dead).map(k -> Layout.PAD + lane.origin(k)).toArray();
    signs = Arrays.stream(dead).mapToDouble(lane::sign).toArray();
    negated = new int[layout.rowCount()][];
    layout.forEachRow(
        (i, j) -> {
          if (slabs.sign(i) * rows.sign(j) < 0) {
            int origin = layout.row(slabs.origin(i), rows.origin(j));
            int[] known = negated[origin];
            int[] images = known == null ? new int[1] : Arrays.copyOf(known, known.length + 1);
            images[images.length - 1] = layout.row(i, j);
            negated[origin] = images;
          }
        });
  }

  /**
   * Puts the component's rows in a table, and hands each array that can change to {@code owner}.
   */
  public void allocate(double[][] table, Consumer<double[]> owner) {
    double[] zeros = new double[layout.rowLength()];
    layout.forEachRow(
        (i, j) -> {
          int sign = slabs.sign(i) * rows.sign(j);
          if (sign < 0 || (slabs.live(i) && rows.live(j))) {
            table[base + layout.row(i, j)] = new double[layout.rowLength()];
            owner.accept(table[base + layout.row(i, j)]);
          }
        });
    layout.forEachRow(
        (i, j) -> {
          if (table[base + layout.row(i, j)] == null) {
            table[base + layout.row(i, j)] =
                slabs.sign(i) * rows.sign(j) == 0
                    ? zeros
                    : table[base + layout.row(slabs.origin(i), rows.origin(j))];
          }
        });
  }

  /**
   * Renews the images of a row whose array indices from {@code from} to {@code to} have changed.
   */
  public void refresh(double[][] table, int row, int from, int to) {
    double[] values = table[base + row];
    boolean first = from == Layout.PAD;
    boolean last = to == Layout.PAD + layout.lanes();
    for (int g = first ? 0 : lowerCount; g < (last ? targets.length : lowerCount); g++) {
      values[targets[g]] = signs[g] == 0 ? 0 : signs[g] * values[origins[g]];
    }
    int[] images = negated[row];
    if (images != null) {
      for (int image : images) {
        double[] mirrored = table[base + image];
        for (int k = first ? 0 : from; k < (last ? values.length : to); k++) {
          mirrored[k] = -values[k];
        }
      }
    }
  }

  /** Renews all images of a row. */
  public void refresh(double[][] table, int row) {
    refresh(table, row, Layout.PAD, Layout.PAD + layout.lanes());
  }
}
