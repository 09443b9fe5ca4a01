package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etmfd.grid.Field;
import org.etmfd.internal.kernel.FourPoints;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowImages;
import org.etmfd.internal.layout.RowTable;
import org.jspecify.annotations.Nullable;

/**
 * S, which takes one component from its edges to the nodes along its own axis, and its transpose.
 * Walls are even mirrors. A weight that would reach past a node on a perfect conductor goes to the
 * sample before that node, so nothing crosses.
 *
 * <pre>
 *   edges     a       b       c       d
 *   nodes ─●───────●───────○───────●───────●─        S at ○ is (9(b + c) − (a + d))/16
 * </pre>
 */
final class NodeStencil {
  private final Layout layout;
  private final int dimension;
  private final Line edges;
  private final Line nodes;
  private final FourPoints toNodes;
  private final FourPoints toEdges;

  /** Of the rows of edges, then of nodes. */
  private final RowImages[] images;

  /** The origins of the rows beyond the layout's own, which hold images with a Bloch phase. */
  private final List<Integer> phased = new ArrayList<>();

  /**
   * By row of nodes: the array indices at which the node before, the node itself and the next one
   * touch a conductor.
   */
  private final @Nullable BitSet[] before;

  private final @Nullable BitSet[] here;
  private final @Nullable BitSet[] after;

  NodeStencil(Layout layout, Field field, @Nullable BitSet[] blocked) {
    this.layout = layout;
    dimension = layout.dimension(field.axis());
    edges = layout.line(dimension, true);
    nodes = layout.line(dimension, false);
    images = new RowImages[] {images(edges), images(nodes)};
    toNodes = points(edges, -2, images[0]);
    toEdges = points(nodes, -1, images[1]);
    here = blocked;
    before = beside(-1);
    after = beside(1);
  }

  private RowImages images(Line line) {
    return new RowImages(
        layout.rowCount(),
        line.images(),
        dimension == Layout.LANE ? new int[] {-2, -1, line.count(), line.count() + 1} : new int[0],
        true);
  }

  private FourPoints points(Line from, int first, RowImages copies) {
    int[] rows = new int[4 * layout.rowCount()];
    Map<List<Integer>, Integer> known = new HashMap<>();
    for (int n = 0; n < rows.length; n++) {
      int origin = neighbour(from, n / 4, first + n % 4);
      int index = dimension == Layout.LANE ? 0 : layout.indexOf(n / 4, dimension);
      int wanted = index + first + n % 4;
      boolean plain =
          dimension == Layout.LANE
              || index < 0
              || index >= nodes.count()
              || from.images().angle(wanted) == 0;
      rows[n] =
          plain
              ? origin
              : known.computeIfAbsent(
                  List.of(origin, wanted),
                  unused -> {
                    copies.add(
                        origin, layout.rowCount() + phased.size(), 1, from.images().angle(wanted));
                    phased.add(origin);
                    return layout.rowCount() + phased.size() - 1;
                  });
    }
    return dimension == Layout.LANE ? new FourPoints(rows, first, 1) : new FourPoints(rows, 0, 0);
  }

  private int neighbour(Line line, int row, int step) {
    int[] at = {layout.indexOf(row, 0), layout.indexOf(row, 1), 0};
    at[dimension] = line.images().origin(at[dimension] + step);
    return layout.row(at[0], at[1]);
  }

  private @Nullable BitSet[] beside(int step) {
    @Nullable BitSet[] moved = new BitSet[layout.rowCount()];
    for (int row = 0; row < moved.length && !nodes.flat(); row++) {
      BitSet own = here[neighbour(nodes, row, step)];
      if (own != null && dimension == Layout.LANE) {
        BitSet shifted = new BitSet();
        for (int k = 0; k < nodes.count(); k++) {
          shifted.set(Layout.PAD + k, own.get(Layout.PAD + nodes.images().origin(k + step)));
        }
        own = shifted;
      }
      moved[row] = own;
    }
    return moved;
  }

  /** Writes S to {@code out[at + k]}, for a row of nodes between two array indices. */
  void gather(Kernels kernels, RowTable rows, int row, Reals out, int at, int from, int to) {
    kernels.midpoint(toNodes, rows, row, out, at, from, to);
    moveWeight(before[row], toNodes, 0, 1, rows, row, null, out, at, from, to);
    moveWeight(after[row], toNodes, 3, 2, rows, row, null, out, at, from, to);
  }

  /** Adds Sᵀ times a gain to {@code out[at + k]}, for a row of edges between two array indices. */
  void spread(
      Kernels kernels, RowTable rows, int row, Reals gain, Reals out, int at, int from, int to) {
    kernels.addMidpoint(toEdges, rows, row, gain, out, at, from, to);
    moveWeight(here[row], toEdges, 0, 2, rows, row, gain, out, at, from, to);
    moveWeight(after[row], toEdges, 3, 1, rows, row, gain, out, at, from, to);
  }

  private static void moveWeight(
      @Nullable BitSet where,
      FourPoints points,
      int far,
      int near,
      RowTable rows,
      int row,
      @Nullable Reals gain,
      Reals out,
      int at,
      int from,
      int to) {
    if (where == null) {
      return;
    }
    for (int k = where.nextSetBit(from); k >= 0 && k < to; k = where.nextSetBit(k + 1)) {
      double change =
          rows.get(points.row(row, near)).get(k + points.shift(near))
              - rows.get(points.row(row, far)).get(k + points.shift(far));
      out.add(at + k, FourPoints.FAR * change * (gain == null ? 1 : gain.get(k)));
    }
  }

  /** The row of the nth of the four edges round a row of nodes. */
  int edgeRow(int row, int n) {
    return origin(toNodes.row(row, n));
  }

  /** The row of the nth of the four nodes round a row of edges. */
  int nodeRow(int row, int n) {
    return origin(toEdges.row(row, n));
  }

  /** The rows that a table needs. */
  int rowCount() {
    return layout.rowCount() + phased.size();
  }

  /** The row of the layout that a row of a table repeats. */
  int origin(int row) {
    return row < layout.rowCount() ? row : phased.get(row - layout.rowCount());
  }

  /** Renews the images of a row of edges or of nodes, given the tables of its parts. */
  void refresh(boolean ofNodes, RowTable[] parts, int row, int from, int to, boolean last) {
    images[ofNodes ? 1 : 0].refresh(
        parts[0], parts.length > 1 ? parts[1] : null, 0, row, from, to, last);
  }
}
