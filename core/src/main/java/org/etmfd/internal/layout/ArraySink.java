package org.etmfd.internal.layout;

import java.util.function.Consumer;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Lattice;

/** Puts values where {@link Lattice} says they go. */
public final class ArraySink implements Sink {
  private static final double[][] NONE = {};

  /** By dimension, the step for one point from array to array, and within an array. */
  private final int[] outer = new int[3];

  private final int[] inner = new int[3];
  private double[][] values = NONE;

  public ArraySink(Layout layout, Lattice points) {
    outer[layout.dimension(Axis.X)] = 1;
    inner[layout.dimension(Axis.Y)] = points.count(Axis.Z);
    inner[layout.dimension(Axis.Z)] = 1;
  }

  /** Returns the values that a producer gives. */
  public static double[][] collect(Layout layout, Lattice points, Consumer<Sink> producer) {
    double[][] values = points.newValues();
    producer.accept(new ArraySink(layout, points).into(values));
    return values;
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
    values[outer[0] * slab + outer[1] * row + outer[2] * lane][
            inner[0] * slab + inner[1] * row + inner[2] * lane] =
        value;
  }
}
