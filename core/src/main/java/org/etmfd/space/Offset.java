package org.etmfd.space;

import org.etmfd.grid.Axis;

/** A displacement on the staggered grid, in half cells. */
public record Offset(int x, int y, int z) implements Comparable<Offset> {
  /** No displacement. */
  public static final Offset ZERO = new Offset(0, 0, 0);

  /** Returns a displacement along one axis. */
  public static Offset along(Axis axis, int halfCells) {
    return new Offset(
        axis == Axis.X ? halfCells : 0,
        axis == Axis.Y ? halfCells : 0,
        axis == Axis.Z ? halfCells : 0);
  }

  /** Returns the displacement along an axis. */
  public int get(Axis axis) {
    return switch (axis) {
      case X -> x;
      case Y -> y;
      case Z -> z;
    };
  }

  /** Returns the sum. */
  public Offset plus(Offset other) {
    return new Offset(x + other.x, y + other.y, z + other.z);
  }

  /** Returns the opposite. */
  public Offset negated() {
    return new Offset(-x, -y, -z);
  }

  /** Returns the largest displacement along any axis. */
  public int reach() {
    return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
  }

  @Override
  public int compareTo(Offset other) {
    return x != other.x
        ? Integer.compare(x, other.x)
        : y != other.y ? Integer.compare(y, other.y) : Integer.compare(z, other.z);
  }
}
