package org.etmfd.time;

import org.etmfd.math.Matrix;

/** One step of a medium: u ← P u + Δt q F. */
public final class Propagator {
  private final Matrix matrix;
  private final double[] drive;

  /** Makes the step with matrix P and vector q. In vacuum both are 1. */
  public Propagator(Matrix matrix, double[] drive) {
    if (drive.length != matrix.size()) {
      throw new IllegalArgumentException("P and q must have the same size");
    }
    this.matrix = matrix;
    this.drive = drive.clone();
  }

  /** Returns P. */
  public Matrix matrix() {
    return matrix;
  }

  /** Returns a copy of q. */
  public double[] drive() {
    return drive.clone();
  }
}
