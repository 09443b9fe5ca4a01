package org.etmfd.internal.layout;

import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;

/**
 * The samples of one staggering along one axis, continued beyond the walls. A conducting wall is a
 * mirror: odd for what is sampled on it and even for the rest; a magnetic wall is the reverse.
 */
public final class Line {
  private final int cells;
  private final int stagger;
  private final boolean flat;
  private final boolean periodic;
  private final int lowerParity;
  private final int upperParity;
  private final double start;
  private final double spacing;

  public Line(Grid grid, Axis axis, boolean staggered) {
    flat = !grid.axes().contains(axis);
    cells = grid.cells(axis);
    stagger = staggered && !flat ? 1 : 0;
    periodic = flat || grid.periodic(axis);
    lowerParity = (grid.wall(Side.of(axis, false)) == Wall.ELECTRIC) == staggered ? 1 : -1;
    upperParity = (grid.wall(Side.of(axis, true)) == Wall.ELECTRIC) == staggered ? 1 : -1;
    start = grid.bounds().min().get(axis);
    spacing = grid.spacing(axis);
  }

  /** Whether this is an axis that the grid lacks, with its one sample. */
  public boolean flat() {
    return flat;
  }

  public boolean periodic() {
    return periodic;
  }

  public int cells() {
    return cells;
  }

  /** 1 if the samples lie between nodes, else 0. */
  public int stagger() {
    return stagger;
  }

  public double spacing() {
    return spacing;
  }

  /** The number of samples, those on walls included. */
  public int count() {
    return periodic || stagger == 1 ? cells : cells + 1;
  }

  public double position(int index) {
    return start + (index + 0.5 * stagger) * spacing;
  }

  /** The fractional index of a coordinate; whole within rounding of a sample. */
  public double index(double coordinate) {
    double index = flat ? 0 : (coordinate - start) / spacing - 0.5 * stagger;
    return Math.abs(index - Math.rint(index)) < 1e-9 ? Math.rint(index) : index;
  }

  /** The index of the first sample at or after a position in half cells. */
  public int firstFrom(int halfCells) {
    return (halfCells - stagger + 1) >> 1;
  }

  /** Whether a sample lies on a mirror. */
  public boolean onWall(int index) {
    return !periodic && stagger == 0 && (index == 0 || index == cells);
  }

  /** Whether a sample is stepped: it is in the domain, and no wall holds it at zero. */
  public boolean live(int index) {
    return index >= 0 && index < count() && sign(index) != 0;
  }

  /** The sample in the domain whose image stands at any index. */
  public int origin(int index) {
    if (periodic) {
      return Math.floorMod(index, cells);
    }
    int half = Math.floorMod(2 * index + stagger, 4 * cells);
    return Math.min(half, 4 * cells - half) / 2;
  }

  /** The sign of the image at any index; 0 on an odd mirror. */
  public int sign(int index) {
    if (periodic) {
      return 1;
    }
    if (onWall(origin(index)) && (origin(index) == 0 ? lowerParity : upperParity) < 0) {
      return 0;
    }
    int half = 2 * index + stagger;
    int round = Math.floorDiv(half, 4 * cells) % 2 == 0 ? 1 : lowerParity * upperParity;
    return Math.floorMod(half, 4 * cells) > 2 * cells ? round * upperParity : round;
  }
}
