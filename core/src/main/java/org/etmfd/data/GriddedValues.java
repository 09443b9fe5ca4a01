package org.etmfd.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;

/** Values on a lattice of any spacing, interpolated along each axis as {@link Samples#at} does. */
public final class GriddedValues implements ScalarField {
  private final Lattice points;
  private final double[] values;
  private final Interpolation alongX;
  private final Interpolation alongY;
  private final Interpolation alongZ;

  private GriddedValues(Lattice points, double[] values) {
    this.points = points;
    this.values = values;
    alongX = new Interpolation(points.coordinates(Axis.X));
    alongY = new Interpolation(points.coordinates(Axis.Y));
    alongZ = new Interpolation(points.coordinates(Axis.Z));
  }

  /**
   * Wraps values in the order [x, y, z], with z running fastest, without copying them. They do not
   * depend on an axis that has one coordinate.
   */
  public static GriddedValues of(Lattice points, double[] values) {
    if (values.length != points.size()) {
      throw new IllegalArgumentException(
          values.length + " values for " + points.size() + " points");
    }
    return new GriddedValues(points, values);
  }

  /**
   * Returns even steps from corner to corner, for an array of this shape. An array with too few
   * dimensions for the box takes the first axes along which the box is not flat.
   *
   * @throws InputException with the key {@code min}, if the box does not suit the shape
   */
  public static Lattice spanning(Box box, int... shape) {
    int[] counts = shape;
    List<Axis> open = Stream.of(Axis.values()).filter(axis -> box.size(axis) != 0).toList();
    if (counts.length > open.size()) {
      counts = IntStream.of(shape).filter(count -> count > 1).toArray();
    }
    if (counts.length > open.size() || open.stream().anyMatch(axis -> box.size(axis) < 0)) {
      throw new InputException(
          "min",
          "min and max do not span data of the shape " + Arrays.toString(shape),
          "make max greater than min along each axis of the data");
    }
    Lattice points = Lattice.at(Point.ZERO);
    for (int i = 0; i < counts.length; i++) {
      Axis axis = open.get(i);
      double step = box.size(axis) / Math.max(1, counts[i] - 1);
      points =
          points.with(
              axis,
              IntStream.range(0, counts[i])
                  .mapToDouble(j -> box.min().get(axis) + j * step)
                  .toArray());
    }
    return points;
  }

  /**
   * Returns even steps from corner to corner, for an array whose indices run along these axes. With
   * no axes, it is {@link #spanning(Box, int...)}.
   *
   * @throws InputException with the key {@code min} or {@code order}, if they do not suit the shape
   */
  public static Lattice spanning(Box box, List<Axis> order, int... shape) {
    if (order.isEmpty()) {
      return spanning(box, shape);
    }
    if (order.size() != shape.length) {
      throw new InputException(
          "order",
          "the data have the shape "
              + Arrays.toString(shape)
              + ", which is not of "
              + order.size()
              + " axes",
          "name an axis for each index");
    }
    Lattice points = Lattice.at(Point.ZERO);
    for (int i = 0; i < shape.length; i++) {
      Axis axis = order.get(i);
      Box line = Box.at(Point.ZERO).with(axis, box.min().get(axis), box.max().get(axis));
      points = points.with(axis, spanning(line, shape[i]).coordinates(axis));
    }
    return points;
  }

  @Override
  public double at(double x, double y, double z) {
    int height = points.count(Axis.Y);
    int depth = points.count(Axis.Z);
    return alongX.at(
        x, i -> alongY.at(y, j -> alongZ.at(z, k -> values[(i * height + j) * depth + k])));
  }

  /** Returns the box of the samples, which is infinite along an axis that has one coordinate. */
  public Box extent() {
    Box box = Box.at(Point.ZERO);
    for (Axis axis : Axis.values()) {
      double[] at = points.coordinates(axis);
      box =
          at.length == 1
              ? box.with(axis, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
              : box.with(axis, at[0], at[at.length - 1]);
    }
    return box;
  }
}
