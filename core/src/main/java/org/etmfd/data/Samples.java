package org.etmfd.data;

/** A function given at two or more rising positions. */
public final class Samples {
  private final double[] positions;
  private final double[] values;
  private final Interpolation curve;

  Samples(double[] positions, double[] values) {
    this.positions = positions;
    this.values = values;
    curve = new Interpolation(positions);
  }

  /** Returns a copy of the positions. */
  public double[] positions() {
    return positions.clone();
  }

  /** Returns a copy of the values. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the lowest position. */
  public double first() {
    return positions[0];
  }

  /** Returns the highest position. */
  public double last() {
    return positions[positions.length - 1];
  }

  /**
   * Returns the value at a position: to fourth order where the samples are smooth, without
   * overshoot where they jump, and the end's value beyond an end.
   */
  public double at(double position) {
    return curve.at(position, i -> values[i]);
  }
}
