package org.etmfd.internal.layout;

import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.space.Offset;

/**
 * Turns a stencil's offsets into steps through a table and shifts along its arrays.
 *
 * @param slot the step in the table from one slot to the next
 * @param table the step in the table for one cell, by dimension
 * @param array the shift along an array for one cell, by dimension
 */
public record Strides(Layout layout, int slot, List<Integer> table, List<Integer> array) {
  /**
   * The step from a row of {@code from} in slot 0 to the row of the sample of {@code to} at an
   * offset.
   */
  public int step(Field from, Offset offset, Field to, int toSlot) {
    return toSlot * slot + along(table, from, offset, to);
  }

  /** The shift along the array to that sample. */
  public int shift(Field from, Offset offset, Field to) {
    return along(array, from, offset, to);
  }

  private int along(List<Integer> strides, Field from, Offset offset, Field to) {
    int sum = 0;
    for (int d = 0; d < 3; d++) {
      int halfCells =
          layout.line(d, from).stagger()
              + offset.get(layout.axis(d))
              - layout.line(d, to).stagger();
      if (halfCells % 2 != 0) {
        throw new IllegalArgumentException(
            offset + " from " + from.key() + " is no sample of " + to.key());
      }
      sum += strides.get(d) * (halfCells / 2);
    }
    return sum;
  }
}
