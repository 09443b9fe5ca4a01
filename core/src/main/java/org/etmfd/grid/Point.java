package org.etmfd.grid;

import java.util.Arrays;
import org.etmfd.diagnostics.Numbers;

/** A position or a vector. It is zero along the axes that a grid lacks. */
public record Point(double x, double y, double z) {
  /** The origin. */
  public static final Point ZERO = new Point(0, 0, 0);

  /** Returns the point with these one to three coordinates. */
  public static Point of(double... coordinates) {
    if (coordinates.length < 1 || coordinates.length > 3) {
      throw new IllegalArgumentException("a point has one to three coordinates");
    }
    double[] all = Arrays.copyOf(coordinates, 3);
    return new Point(all[0], all[1], all[2]);
  }

  /** Returns one coordinate. */
  public double get(Axis axis) {
    return switch (axis) {
      case X -> x;
      case Y -> y;
      case Z -> z;
    };
  }

  /** Returns this point with one coordinate replaced. */
  public Point with(Axis axis, double value) {
    return new Point(
        axis == Axis.X ? value : x, axis == Axis.Y ? value : y, axis == Axis.Z ? value : z);
  }

  /** Returns the sum. */
  public Point plus(Point p) {
    return new Point(x + p.x, y + p.y, z + p.z);
  }

  /** Returns the difference. */
  public Point minus(Point p) {
    return new Point(x - p.x, y - p.y, z - p.z);
  }

  /** Returns the product with a number. */
  public Point times(double factor) {
    return new Point(x * factor, y * factor, z * factor);
  }

  /** Returns the scalar product. */
  public double dot(Point p) {
    return x * p.x + y * p.y + z * p.z;
  }

  /** Returns the vector product. */
  public Point cross(Point p) {
    return new Point(y * p.z - z * p.y, z * p.x - x * p.z, x * p.y - y * p.x);
  }

  /** Returns the Euclidean length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns the point as messages show it, leaving out a z of zero. */
  @Override
  public String toString() {
    return toString(2);
  }

  /**
   * Returns the first so many components as messages show them, and later ones up to the last that
   * is not zero.
   */
  public String toString(int components) {
    return "["
        + Numbers.brief(x)
        + (components < 2 && y == 0 && z == 0 ? "" : ", " + Numbers.brief(y))
        + (components < 3 && z == 0 ? "" : ", " + Numbers.brief(z))
        + "]";
  }
}
