package org.etmfd.devices.shape;

import java.util.List;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.scene.Shape;

/** Makes the built-in shapes. A size that makes no solid throws an {@link InputException}. */
public final class Shapes {
  private Shapes() {}

  /** Returns a 1D box, which has no limit along y or z. It may be flat, or infinite. */
  public static Shape interval(double from, double to) {
    return new Block(Regions.EVERYWHERE.with(Axis.X, from, to), 1);
  }

  /** Returns a 2D box, which has no limit along z. It may be flat, or infinite. */
  public static Shape rectangle(Point min, Point max) {
    return new Block(
        new Box(min, max).with(Axis.Z, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), 2);
  }

  /** Returns a 3D box. It may be flat, or infinite. */
  public static Shape box(Point min, Point max) {
    return new Block(new Box(min, max), 3);
  }

  /** Returns a 2D disc. */
  public static Shape circle(Point center, double radius) {
    return new Ball(center, radius, 2);
  }

  /** Returns a 3D ball. */
  public static Shape sphere(Point center, double radius) {
    return new Ball(center, radius, 3);
  }

  /** Returns a 3D cylinder along any direction. Its height may be infinite. */
  public static Shape cylinder(Point center, double radius, double height, Point direction) {
    return new Cylinder(center, radius, height, direction);
  }

  /** Returns a 2D polygon. Its vertices go round in either sense, and its edges must not cross. */
  public static Shape polygon(List<Point> vertices) {
    return new Prism(
        new Outline(vertices), Axis.Z, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 2);
  }

  /**
   * Returns a polygon drawn out along an axis, in 3D.
   *
   * @param vertices their x and y stand for the two other axes, in alphabetical order
   */
  public static Shape extrudedPolygon(List<Point> vertices, Axis axis, double from, double to) {
    return new Prism(new Outline(vertices), axis, from, to, 3);
  }
}
