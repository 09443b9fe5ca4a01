package org.etmfd.internal.surface;

import org.etmfd.grid.Axis;
import org.jspecify.annotations.Nullable;

/** A node, by its index along each axis. It may lie beyond a wall. */
record Site(int x, int y, int z) {
  int get(Axis axis) {
    return axis == Axis.X ? x : axis == Axis.Y ? y : z;
  }

  Site plus(Axis axis, int cells) {
    return new Site(
        x + (axis == Axis.X ? cells : 0),
        y + (axis == Axis.Y ? cells : 0),
        z + (axis == Axis.Z ? cells : 0));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Site site && x == site.x && y == site.y && z == site.z;
  }

  /** A record's own hash would give whole planes of nodes a few values. */
  @Override
  public int hashCode() {
    return (x * 73_856_093) + (y * 19_349_663) + z;
  }
}
