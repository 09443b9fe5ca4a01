package org.etmfd.internal.layout;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.jspecify.annotations.Nullable;

/** Keeps one component's {@link Images} up to date in the rows and lanes round the domain. */
public final class Ghosts {
  private final Layout layout;
  private final Field field;
  private final int base;
  private final RowImages images;

  public Ghosts(Layout layout, Field field) {
    this.layout = layout;
    this.field = field;
    base = layout.base(Slot.of(field));
    Line lane = layout.line(Layout.LANE, field);
    int[] dead =
        IntStream.range(-layout.ghosts(), layout.rowLength() - Layout.PAD)
            .filter(k -> !lane.live(k))
            .toArray();
    images = new RowImages(layout.rowCount(), lane.images(), dead, false);
    Images slabs = layout.line(0, field).images();
    Images rows = layout.line(1, field).images();
    layout.forEachRow(
        (i, j) -> {
          if (isCopy(i, j)) {
            images.add(
                layout.originRow(field, i, j),
                layout.row(i, j),
                slabs.sign(i) * rows.sign(j),
                slabs.angle(i) + rows.angle(j));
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
    double[][] counts = new double[2][4];
    for (int d = 0; d < 2; d++) {
      Line line = layout.line(d, field);
      for (int i = layout.first(d); i <= layout.last(d); i++) {
        counts[d][0] += line.live(i) ? 1 : 0;
        counts[d][1] += line.images().sign(i) > 0 ? 1 : 0;
        counts[d][2] += line.images().sign(i) < 0 ? 1 : 0;
        counts[d][3] += line.images().angle(i) != 0 ? 1 : 0;
      }
    }
    return counts[0][0] * counts[1][0]
        + counts[0][1] * counts[1][2]
        + counts[0][2] * counts[1][1]
        + counts[0][3] * counts[1][1]
        + (counts[0][1] - counts[0][3]) * counts[1][3];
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
  public void refresh(RowTable re, @Nullable RowTable im, int row, int from, int to) {
    images.refresh(re, im, base, row, from, to, to == Layout.PAD + layout.lanes());
  }

  /** Renews the images of all rows. */
  public void refreshAll(RowTable re, @Nullable RowTable im) {
    layout.forEachLiveRow(
        field,
        (i, j) -> refresh(re, im, layout.row(i, j), Layout.PAD, Layout.PAD + layout.lanes()));
  }
}
