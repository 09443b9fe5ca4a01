package org.etmfd.internal.layout;

import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;

/** The samples of one staggering along one axis. */
public final class Line {
  private final int cells;
  private final int stagger;
  private final boolean flat;
  private final Images images;
  private final double start;
  private final double spacing;

  public Line(Grid grid, Axis axis, boolean staggered) {
    flat = !grid.axes().contains(axis);
    cells = grid.cells(axis);
    stagger = staggered && !flat ? 1 : 0;
    images = new Images(grid, axis, staggered);
    start = grid.bounds().min().get(axis);
    spacing = grid.spacing(axis);
  }

  /** Whether this is an axis that the grid lacks, with its one sample. */
  public boolean flat() {
    return flat;
  }

  /** How the samples go on past the ends. */
  public Images images() {
    return images;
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
    return images.periodic() || stagger == 1 ? cells : cells + 1;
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

  /** Whether a sample is stepped: it is in the domain, and no wall holds it at zero. */
  public boolean live(int index) {
    return index >= 0 && index < count() && images.sign(index) != 0;
  }
}
