package org.etmfd.data;

import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;

/** Values on a lattice of any spacing, interpolated along each axis as {@link Samples#at} does. */
public final class GriddedValues implements ScalarField {
  private final Lattice points;
  private final double[][] values;
  private final Interpolation alongX;
  private final Interpolation alongY;
  private final Interpolation alongZ;

  /**
   * Wraps values laid out as {@link Lattice} says, without copying them. They do not depend on an
   * axis that has one coordinate.
   */
  public GriddedValues(Lattice points, double[][] values) {
    this.points = points;
    this.values = values;
    alongX = new Interpolation(points.coordinates(Axis.X));
    alongY = new Interpolation(points.coordinates(Axis.Y));
    alongZ = new Interpolation(points.coordinates(Axis.Z));
  }

  @Override
  public double at(double x, double y, double z) {
    int depth = points.count(Axis.Z);
    return alongX.at(x, i -> alongY.at(y, j -> alongZ.at(z, k -> values[i][j * depth + k])));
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
