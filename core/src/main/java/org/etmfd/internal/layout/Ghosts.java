package org.etmfd.internal.layout;

import java.util.Arrays;
import java.util.function.Supplier;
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
  private final float[] signs;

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
    signs = new float[dead.length];
    for (int g = 0; g < dead.length; g++) {
      signs[g] = lane.images().sign(dead[g]);
    }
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
   * Puts the component's rows in a table, with a new one from {@code fresh} for each that can
   * change. Rows that a wall holds at zero share {@code zeros}.
   */
  public void allocate(RowTable table, Reals zeros, Supplier<Reals> fresh) {
    layout.forEachRow(
        (i, j) -> {
          if (isCopy(i, j) || (layout.line(0, field).live(i) && layout.line(1, field).live(j))) {
            table.set(base + layout.row(i, j), fresh.get());
          }
        });
    layout.forEachRow(
        (i, j) -> {
          if (table.get(base + layout.row(i, j)).length() == 0) {
            table.set(
                base + layout.row(i, j),
                isZero(i, j) ? zeros : table.get(base + layout.originRow(field, i, j)));
          }
        });
  }

  /**
   * Renews the images of a row whose array indices from {@code from} to {@code to} have changed.
   */
  public void refresh(RowTable table, int row, int from, int to) {
    Reals values = table.get(base + row);
    boolean first = from == Layout.PAD;
    boolean last = to == Layout.PAD + layout.lanes();
    values.mirror(
        targets, origins, signs, first ? 0 : lowerCount, last ? targets.length : lowerCount);
    int[] images = copies[row];
    if (images != null) {
      for (int image : images) {
        table.get(base + image).negate(values, first ? 0 : from, last ? values.length() : to);
      }
    }
  }

  /** Renews the images of all rows. */
  public void refreshAll(RowTable table) {
    layout.forEachLiveRow(
        field, (i, j) -> refresh(table, layout.row(i, j), Layout.PAD, Layout.PAD + layout.lanes()));
  }
}
