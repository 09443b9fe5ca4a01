package org.etmfd.internal.readout;

import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;

/** Puts a reader's values where {@link Lattice} says they go. */
public final class ArraySink implements Reader.Sink {
  private static final double[][] NONE = {};

  private final int rowLength;
  private double[][] values = NONE;

  public ArraySink(Grid grid, Lattice points) {
    rowLength = points.count(grid.dimensions() == 3 ? Axis.Z : Axis.Y);
  }

  /** Sends what follows to an array. */
  public ArraySink into(double[][] target) {
    values = target;
    return this;
  }

  /** Lets go of the array, which may be large. */
  public void release() {
    values = NONE;
  }

  @Override
  public void put(int slab, int row, int lane, double value) {
    values[slab][row * rowLength + lane] = value;
  }
}
