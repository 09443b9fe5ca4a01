package org.etmfd.internal.system;

import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Ghosts;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Slot;
import org.jspecify.annotations.Nullable;

/** One component of E or B: the plan of each of its rows. */
public final class Component {
  private final Field field;
  private final int slot;
  private final List<Line> lines;
  private final Ghosts ghosts;
  private final @Nullable RowPlan[] plans;

  Component(Layout layout, Field field, RowPlanner planner) {
    this.field = field;

    slot = Slot.of(field);
    lines = layout.lines(field);
    ghosts = new Ghosts(layout, field);
    @Nullable RowPlan[] all = new RowPlan[layout.rowCount()];
    layout.forEachLiveRow(field, (i, j) -> all[layout.row(i, j)] = planner.plan(i, j));
    plans = all;
  }

  public Field field() {
    return field;
  }

  public int slot() {
    return slot;
  }

  public Line line(int dimension) {
    return lines.get(dimension);
  }

  public Ghosts ghosts() {
    return ghosts;
  }

  /** The plan of a row; null if the row is not stepped. */
  public @Nullable RowPlan plan(int row) {
    return plans[row];
  }
}
