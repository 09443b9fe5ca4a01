package org.etmfd.internal.layout;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.jspecify.annotations.Nullable;

/** Keeps one component's {@link Images} up to date in the rows and lanes round the domain. */
public final class Ghosts {
  private final Layout layout;
  private final Field field;
  private final int base;
  private final int lowerCount;
  private final int[] targets;
  private final int[] origins;
  private final double[] signs;

  /** For each row, its images that have arrays of their own, or null. They are all negated. */
  private final int[] @Nullable [] copies;

  public Ghosts(Layout layout, Field field) {
    this.layout = layout;
    this.field = field;
    base = layout.base(Slot.of(field));
    Line lane = layout.line(Layout.LANE, field);
    int[] dead =
        IntStream.range(-layout.ghosts(), layout.rowLength() - Layout.PAD)
            .filter(k -> !lane.live(k))
            .toArray();
    lowerCount = (int) Arrays.stream(dead).filter(k -> k <= 0).count();
    targets = Arrays.stream(dead).map(k -> Layout.PAD + k).toArray();
    origins = Arrays.stream(dead).map(k -> Layout.PAD + lane.images().origin(k)).toArray();
    signs = Arrays.stream(dead).mapToDouble(lane.images()::sign).toArray();
    copies = new int[layout.rowCount()][];
    layout.forEachRow(
        (i, j) -> {
          if (isCopy(i, j)) {
            int origin = layout.originRow(field, i, j);
            int[] known = copies[origin];
            int[] images = known == null ? new int[1] : Arrays.copyOf(known, known.length + 1);
            images[images.length - 1] = layout.row(i, j);
            copies[origin] = images;
          }
        });
  }

  private boolean isZero(int slab, int row) {
    return layout.line(0, field).images().sign(slab) * layout.line(1, field).images().sign(row)
        == 0;
  }

  private boolean isCopy(int slab, int row) {
    return !isZero(slab, row)
        && !Images.identical(
            layout.line(0, field).images(), slab, layout.line(1, field).images(), row);
  }

  /** How many arrays {@link #allocate} makes for a component, without listing its rows. */
  public static double arrayCount(Layout layout, Field field) {
    double[][] counts = new double[2][3];
    for (int d = 0; d < 2; d++) {
      Line line = layout.line(d, field);
      for (int i = layout.first(d); i <= layout.last(d); i++) {
        counts[d][0] += line.live(i) ? 1 : 0;
        counts[d][1] += line.images().sign(i) > 0 ? 1 : 0;
        counts[d][2] += line.images().sign(i) < 0 ? 1 : 0;
      }
    }
    return counts[0][0] * counts[1][0] + counts[0][1] * counts[1][2] + counts[0][2] * counts[1][1];
  }

  /**
   * Puts the component's rows in a table, and hands each array that can change to {@code owner}.
   * Rows that a wall holds at zero share {@code zeros}.
   */
  public void allocate(double[][] table, double[] zeros, Consumer<double[]> owner) {
    layout.forEachRow(
        (i, j) -> {
          if (isCopy(i, j) || (layout.line(0, field).live(i) && layout.line(1, field).live(j))) {
            table[base + layout.row(i, j)] = new double[layout.rowLength()];
            owner.accept(table[base + layout.row(i, j)]);
          }
        });
    layout.forEachRow(
        (i, j) -> {
          if (table[base + layout.row(i, j)] == null) {
            table[base + layout.row(i, j)] =
                isZero(i, j) ? zeros : table[base + layout.originRow(field, i, j)];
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
    int[] images = copies[row];
    if (images != null) {
      for (int image : images) {
        double[] mirrored = table[base + image];
        for (int k = first ? 0 : from; k < (last ? values.length : to); k++) {
          mirrored[k] = -values[k];
        }
      }
    }
  }

  /** Renews the images of all rows. */
  public void refreshAll(double[][] table) {
    layout.forEachLiveRow(
        field, (i, j) -> refresh(table, layout.row(i, j), Layout.PAD, Layout.PAD + layout.lanes()));
  }
}
