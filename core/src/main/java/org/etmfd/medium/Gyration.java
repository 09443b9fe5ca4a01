package org.etmfd.medium;

import java.util.Arrays;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Point;
import org.jspecify.annotations.Nullable;

/**
 * How a medium's states turn about one axis, as currents do in a steady magnetic field: state s
 * gains rate(s) · axis × state. It couples the components, and neither stores nor loses energy.
 */
public final class Gyration {
  private final Point axis;
  private final double[] rates;

  /** Takes a unit vector, and a rate for each state, E included. */
  Gyration(Point axis, double[] rates) {
    // Adding zero drops its sign, for equals.
    this.axis = axis.plus(Point.ZERO);
    this.rates = rates;
    Arrays.setAll(rates, s -> rates[s] + 0.0);
  }

  /** Returns the unit vector along the field; z where the field is zero. */
  public Point axis() {
    return axis;
  }

  /** Returns a state's angular rate: positive for electrons, negative for ions, and 0 for E. */
  public double rate(int state) {
    return rates[state];
  }

  /** Returns the largest magnitude of a rate. */
  public double fastest() {
    double fastest = 0;
    for (double rate : rates) {
      fastest = Math.max(fastest, Math.abs(rate));
    }
    return fastest;
  }

  /** The gyration of media whose states follow one another, if any of them has one. */
  static @Nullable Gyration ofAll(List<LinearSystem> media, int size) {
    double[] rates = new double[size];
    boolean any = false;
    Point axis = null;
    int offset = 0;
    for (LinearSystem medium : media) {
      Gyration own = medium.gyration().orElse(null);
      any |= own != null;
      if (own != null && own.fastest() > 0) {
        axis = axis == null ? own.axis : axis;
        if (own.axis.cross(axis).length() > 1e-9) {
          throw new InputException(
              "", "its poles turn about different axes", "give them all the same magnetic field");
        }
        for (int s = 1; s < medium.size(); s++) {
          rates[offset + s] = Math.signum(own.axis.dot(axis)) * own.rates[s];
        }
      }
      offset += medium.size() - 1;
    }
    return any ? new Gyration(axis == null ? new Point(0, 0, 1) : axis, rates) : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gyration g && axis.equals(g.axis) && Arrays.equals(rates, g.rates);
  }

  @Override
  public int hashCode() {
    return 31 * axis.hashCode() + Arrays.hashCode(rates);
  }

  @Override
  public String toString() {
    return Arrays.toString(rates) + " about " + axis.toString(3);
  }
}
