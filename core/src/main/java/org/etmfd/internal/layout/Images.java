package org.etmfd.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;

/**
 * The one place that continues a field past the ends of an axis. The sample at any index is an
 * image of one in the domain, its origin, times a sign.
 *
 * <p>A conducting wall is a mirror: odd for what is sampled on it, and even for the rest. A
 * magnetic wall is the reverse. Periodic sides repeat the domain.
 *
 * <pre>
 *            pec wall                            pmc wall
 *   nodes    −c  −b   0   b   c        nodes     c   b   a   b   c
 *   between    b   a  |  a   b         between    −b  −a |  a   b
 * </pre>
 *
 * <p>A Bloch phase is one more factor, exp(i · {@link #angle}). An image with it is not {@link
 * #identical}, and so gets a row of its own.
 */
public final class Images {
  private final int cells;
  private final int stagger;
  private final boolean periodic;
  private final int lowerParity;
  private final int upperParity;
  private final double phase;

  Images(Grid grid, Axis axis, boolean staggered) {
    boolean flat = !grid.axes().contains(axis);
    cells = grid.cells(axis);
    stagger = staggered && !flat ? 1 : 0;
    periodic = flat || grid.periodic(axis);
    phase = periodic && !flat ? grid.wavenumber(axis) * grid.bounds().size(axis) : 0;
    lowerParity = (grid.wall(Side.of(axis, false)) == Wall.ELECTRIC) == staggered ? 1 : -1;
    upperParity = (grid.wall(Side.of(axis, true)) == Wall.ELECTRIC) == staggered ? 1 : -1;
  }

  public boolean periodic() {
    return periodic;
  }

  /** Whether a sample lies on a mirror, and so is its own image. */
  public boolean onMirror(int index) {
    return !periodic && stagger == 0 && (index == 0 || index == cells);
  }

  /** The sample in the domain whose image stands at any index. */
  public int origin(int index) {
    if (periodic) {
      return index - periods(index) * cells;
    }
    int half = Math.floorMod(2 * index + stagger, 4 * cells);
    return Math.min(half, 4 * cells - half) / 2;
  }

  /** How many periods an index lies above its origin; 0 between mirrors. */
  public int periods(int index) {
    return periodic ? Math.floorDiv(index, cells) : 0;
  }

  /** The Bloch phase of the image at any index. */
  public double angle(int index) {
    return phase == 0 ? 0 : phase * periods(index);
  }

  /** The sign of the image at any index; 0 on an odd mirror. */
  public int sign(int index) {
    if (periodic) {
      return 1;
    }
    if (onMirror(origin(index)) && (origin(index) == 0 ? lowerParity : upperParity) < 0) {
      return 0;
    }
    int half = 2 * index + stagger;
    int round = Math.floorDiv(half, 4 * cells) % 2 == 0 ? 1 : lowerParity * upperParity;
    return Math.floorMod(half, 4 * cells) > 2 * cells ? round * upperParity : round;
  }

  /** Whether the row at two indices always equals its origin, and so can share its array. */
  static boolean identical(Images slabs, int slab, Images rows, int row) {
    return slabs.sign(slab) * rows.sign(row) > 0 && slabs.angle(slab) + rows.angle(row) == 0;
  }

  /** Whether a field has one value all along the axis: one sample's images, or zero. */
  public boolean constant() {
    return cells == 1
        && phase == 0
        && (periodic || (lowerParity == upperParity && lowerParity == 2 * stagger - 1));
  }

  /** The point in the domain whose image stands anywhere. */
  public static Point origin(Grid grid, Point point) {
    Point inside = point;
    for (Axis axis : grid.axes()) {
      double low = grid.bounds().min().get(axis);
      double size = grid.bounds().size(axis);
      double at = point.get(axis) - low;
      if (at < -1e-9 * grid.spacing(axis) || at > size + 1e-9 * grid.spacing(axis)) {
        double period = grid.periodic(axis) ? size : 2 * size;
        double shifted = point.get(axis) - period * Math.floor(at / period);
        inside = inside.with(axis, shifted - low > size ? 2 * (low + size) - shifted : shifted);
      }
    }
    return inside;
  }

  /** The cell round a sample: cut off at a mirror, and in two pieces on a periodic side. */
  public static List<Box> cell(Grid grid, Point sample) {
    List<Box> pieces = List.of(Box.at(sample));
    for (Axis axis : grid.axes()) {
      double min = grid.bounds().min().get(axis);
      double max = grid.bounds().max().get(axis);
      double half = grid.spacing(axis) / 2;
      double at = sample.get(axis);
      List<Box> next = new ArrayList<>();
      for (Box piece : pieces) {
        next.add(piece.with(axis, Math.max(min, at - half), Math.min(max, at + half)));
        if (grid.periodic(axis) && at < min + half / 2) {
          next.add(piece.with(axis, max - half, max));
        }
      }
      pieces = next;
    }
    return pieces;
  }
}
