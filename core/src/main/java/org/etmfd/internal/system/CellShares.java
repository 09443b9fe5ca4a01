package org.etmfd.internal.system;

import org.etmfd.grid.Box;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;

/** The part of each sample's cell that lies within a box. */
public final class CellShares {
  private final Layout layout;

  /** By dimension and staggering, the box's two ends as fractional indices. */
  private final double[][][] ends = new double[3][2][];

  public CellShares(Layout layout, Box box) {
    this.layout = layout;
    for (int d = 0; d < 3; d++) {
      for (int stagger = 0; stagger < 2; stagger++) {
        Line line = layout.line(d, stagger == 1);
        ends[d][stagger] =
            line.images().periodic()
                ? new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}
                : new double[] {
                  line.index(box.min().get(layout.axis(d))),
                  line.index(box.max().get(layout.axis(d)))
                };
      }
    }
  }

  /** The share along one dimension. */
  public double along(Component component, int dimension, int index) {
    return within(ends[dimension][component.line(dimension).stagger()], index);
  }

  /** The first lane after those that lie wholly within the box. */
  int wholeUntil(Component component) {
    return (int)
        Math.min(
            Integer.MAX_VALUE / 2.0,
            Math.floor(ends[Layout.LANE][component.line(Layout.LANE).stagger()][1] + 0.5));
  }

  /** The share of a node. */
  double ofNode(int slab, int row, int lane) {
    return within(ends[0][0], slab) * within(ends[1][0], row) * within(ends[Layout.LANE][0], lane);
  }

  private static double within(double[] range, int index) {
    return index - 0.5 >= range[0] && index + 0.5 <= range[1]
        ? 1
        : Math.max(0, Math.min(range[1], index + 0.5) - Math.max(range[0], index - 0.5));
  }

  /** The share of the sample at an array index of a row. */
  public double of(Component component, int row, int k) {
    return along(component, 0, layout.indexOf(row, 0))
        * along(component, 1, layout.indexOf(row, 1))
        * along(component, Layout.LANE, k - Layout.PAD);
  }
}
