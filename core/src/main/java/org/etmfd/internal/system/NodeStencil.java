package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.internal.kernel.FourPoints;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Reals;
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

  /** The origins of the two images before and after a row of edges, then of nodes. */
  private final int[] ends;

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
    toNodes = points(edges, -2);
    toEdges = points(nodes, -1);
    ends =
        Stream.of(edges, nodes)
            .flatMapToInt(
                line ->
                    IntStream.of(-1, -2, line.count(), line.count() + 1)
                        .map(k -> Layout.PAD + line.images().origin(k)))
            .toArray();
    here = blocked;
    before = beside(-1);
    after = beside(1);
  }

  private FourPoints points(Line from, int first) {
    int[] rows = new int[4 * layout.rowCount()];
    Arrays.setAll(rows, n -> neighbour(from, n / 4, first + n % 4));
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
    return toNodes.row(row, n);
  }

  /** The row of the nth of the four nodes round a row of edges. */
  int nodeRow(int row, int n) {
    return toEdges.row(row, n);
  }

  /**
   * Renews the two images at the ends of a row of edges, or of nodes, that a piece of it reaches.
   */
  void refresh(boolean ofNodes, Reals values, boolean first, boolean last) {
    Line line = ofNodes ? nodes : edges;
    int at = ofNodes ? 4 : 0;
    for (int g = 0; dimension == Layout.LANE && g < 2; g++) {
      if (first) {
        values.set(Layout.PAD - 1 - g, values.get(ends[at + g]));
      }
      if (last) {
        values.set(Layout.PAD + line.count() + g, values.get(ends[at + 2 + g]));
      }
    }
  }
}
