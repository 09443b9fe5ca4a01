package org.etmfd.internal.readout;

import java.util.List;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.Strides;
import org.etmfd.internal.system.Component;

/**
 * A copy of a box of the grid in flat arrays, with images where it reaches past the walls. All
 * arrays have one shape, so an operator is a single loop over them; what it leaves near the edges
 * is wrong, and is never read.
 */
final class Patch {
  // Slots after those of the grid's own table, three each.
  /** The part of J/ε₀ that the states after E carry; when B is wanted, the origins' too. */
  static final int CURRENT = Slot.COUNT;

  /** The magnetic source c₀M. */
  static final int MAGNETIC_SOURCE = CURRENT + 3;

  /** The conductivity over ε₀. */
  static final int LOSS = MAGNETIC_SOURCE + 3;

  static final int WORK = LOSS + 3;
  static final int SPARE = WORK + 3;
  private static final int SLOTS = SPARE + 3;

  private final Layout layout;
  private final int[] size;
  private final int margin;
  private final int end;
  private final int[] corner = new int[3];

  /** By dimension and staggering: the sample behind each index, and its sign. */
  private final int[][][] origins = new int[3][2][];

  private final int[][][] signs = new int[3][2][];

  Patch(Layout layout, int[] size) {
    this.layout = layout;
    this.size = size.clone();
    margin =
        Math.max(2, layout.ghosts())
            * ((layout.line(0, false).flat() ? 0 : size[1]) * size[2]
                + (layout.line(1, false).flat() ? 0 : size[2])
                + 1);
    end = margin + Layout.roundUp(size[0] * size[1] * size[2]);
    for (int d = 0; d < 3; d++) {
      origins[d] = new int[2][size[d]];
      signs[d] = new int[2][size[d]];
    }
  }

  /** Returns a table of this patch's slots, all still null. */
  static double[][] emptyTable() {
    return new double[SLOTS][];
  }

  /** Gives a slot its array, unless it has one. */
  void provide(double[][] table, int slot) {
    if (table[slot] == null) {
      table[slot] = new double[end + margin];
    }
  }

  Strides strides() {
    return new Strides(layout, 1, List.of(0, 0, 0), List.of(size[1] * size[2], size[2], 1));
  }

  /** Puts the patch's first sample at these indices. */
  void moveTo(int[] first) {
    for (int d = 0; d < 3; d++) {
      corner[d] = first[d];
      for (int stagger = 0; stagger < 2; stagger++) {
        Line line = layout.line(d, stagger == 1);
        for (int w = 0; w < size[d]; w++) {
          origins[d][stagger][w] = line.images().origin(first[d] + w);
          signs[d][stagger][w] = line.images().sign(first[d] + w);
        }
      }
    }
  }

  int from() {
    return margin;
  }

  int to() {
    return end;
  }

  /** The index in the grid of a row's first place. */
  int firstLane() {
    return corner[Layout.LANE];
  }

  int rowLength() {
    return size[2];
  }

  /** The array index of the sample with these indices in the grid. */
  int index(int i, int j, int k) {
    return margin + ((i - corner[0]) * size[1] + j - corner[1]) * size[2] + k - corner[2];
  }

  /** The number of rows. Row r starts at array index {@code from() + r · rowLength()}. */
  int rowCount() {
    return size[0] * size[1];
  }

  /** The index in the domain, along dimension 0 or 1, of the row behind one of the patch's. */
  int origin(Component component, int dimension, int row) {
    return origins[dimension][component.line(dimension).stagger()][
        dimension == 0 ? row / size[1] : row % size[1]];
  }

  /** The grid's row behind one of the patch's. */
  int originRow(Component component, int row) {
    return layout.row(origin(component, 0, row), origin(component, 1, row));
  }

  int rowSign(Component component, int row) {
    return signs[0][component.line(0).stagger()][row / size[1]]
        * signs[1][component.line(1).stagger()][row % size[1]];
  }

  /** The sample behind each place along a row. */
  int[] laneOrigins(Component component) {
    return origins[Layout.LANE][component.line(Layout.LANE).stagger()];
  }

  int[] laneSigns(Component component) {
    return signs[Layout.LANE][component.line(Layout.LANE).stagger()];
  }
}
