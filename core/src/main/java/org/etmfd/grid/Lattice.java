package org.etmfd.grid;

/**
 * The points formed by one list of rising coordinates along each axis. Values on a lattice are held
 * as {@code values[ix][iy * count(Z) + iz]}, so they may number more than 2³¹.
 */
public final class Lattice {
  private final double[][] coordinates;

  /** Makes the lattice of these coordinates. In 2D, z is the single value 0. */
  public Lattice(double[] x, double[] y, double[] z) {
    coordinates = new double[][] {x.clone(), y.clone(), z.clone()};
  }

  /** Returns the lattice that is one point. */
  public static Lattice at(Point p) {
    return new Lattice(new double[] {p.x()}, new double[] {p.y()}, new double[] {p.z()});
  }

  /** Returns this lattice with the coordinates along one axis replaced. */
  public Lattice with(Axis axis, double... values) {
    double[][] all = coordinates.clone();
    all[axis.index()] = values;
    return new Lattice(all[0], all[1], all[2]);
  }

  /** Returns a copy of the coordinates along an axis. */
  public double[] coordinates(Axis axis) {
    return coordinates[axis.index()].clone();
  }

  /** Returns the number of coordinates along an axis. */
  public int count(Axis axis) {
    return coordinates[axis.index()].length;
  }

  /** Returns the number of points. */
  public long size() {
    return (long) count(Axis.X) * count(Axis.Y) * count(Axis.Z);
  }

  /** Returns zeros, one for each point. */
  public double[][] newValues() {
    return new double[count(Axis.X)][Math.multiplyExact(count(Axis.Y), count(Axis.Z))];
  }

  /** Returns a function's values at the points. */
  public double[][] sample(ScalarField field) {
    double[][] values = newValues();
    for (int i = 0; i < values.length; i++) {
      int at = 0;
      for (double y : coordinates[1]) {
        for (double z : coordinates[2]) {
          values[i][at++] = field.at(coordinates[0][i], y, z);
        }
      }
    }
    return values;
  }
}
