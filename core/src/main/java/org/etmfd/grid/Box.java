package org.etmfd.grid;

/** A closed box along the axes. It may be flat: a sheet, a line or a point. */
public record Box(Point min, Point max) {
  /** Returns the box that is one point. */
  public static Box at(Point point) {
    return new Box(point, point);
  }

  /** Returns the extent along an axis. */
  public double size(Axis axis) {
    return max.get(axis) - min.get(axis);
  }

  /** Returns the centre. */
  public Point center() {
    return min.plus(max).times(0.5);
  }

  /** Returns whether a point is inside or on the surface. */
  public boolean contains(Point p) {
    return overlaps(at(p));
  }

  /** Returns whether the boxes share a point. */
  public boolean overlaps(Box other) {
    return min.x() <= other.max.x()
        && other.min.x() <= max.x()
        && min.y() <= other.max.y()
        && other.min.y() <= max.y()
        && min.z() <= other.max.z()
        && other.min.z() <= max.z();
  }

  /** Returns the part of this box within another; flat on the other's side where they miss. */
  public Box intersection(Box limits) {
    Box clipped = this;
    for (Axis axis : Axis.values()) {
      double low = limits.min.get(axis);
      double high = limits.max.get(axis);
      clipped =
          clipped.with(
              axis,
              Math.max(low, Math.min(high, min.get(axis))),
              Math.max(low, Math.min(high, max.get(axis))));
    }
    return clipped;
  }

  /** Returns this box with its range along one axis replaced. */
  public Box with(Axis axis, double from, double to) {
    return new Box(min.with(axis, from), max.with(axis, to));
  }
}
