package org.etmfd.media.internal;

import java.util.function.Function;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;

/**
 * An equilibrium in a case's coordinates. The torus lies about the y axis, which points up, so that
 * in the plane z = 0, x is R, y is Z and z is −φ.
 *
 * @param height Z where y is 0
 * @param solid whether the case is in 3D; otherwise x is R, and cannot be negative
 * @param refusal makes the exception for an R and Z off the equilibrium's grid
 */
record Torus(
    Equilibrium equilibrium,
    Cocos cocos,
    double height,
    boolean solid,
    Function<Point, InputException> refusal) {
  /** Allows for the rounding of the file's numbers. */
  private static final double SLACK = 1e-6;

  /** Returns whether the equilibrium reaches a point. */
  boolean covers(double x, double y, double z) {
    Box grid = equilibrium.file().grid();
    double r = radius(x, z);
    return r > 0
        && r >= grid.min().x() - SLACK
        && r <= grid.max().x() + SLACK
        && y + height >= grid.min().y() - SLACK
        && y + height <= grid.max().y() + SLACK;
  }

  private double radius(double x, double z) {
    return solid ? Math.sqrt(x * x + z * z) : x;
  }

  double psiN(double x, double y, double z) {
    return equilibrium.label(radius(x, z), y + height);
  }

  /** Returns B₀ in tesla. */
  Point field(double x, double y, double z) {
    double r = radius(x, z);
    if (!covers(x, y, z)) {
      throw refusal.apply(Point.of(r, y + height));
    }
    Point b = equilibrium.field(cocos, r, y + height);
    return solid ? new Point((b.x() * x - b.z() * z) / r, b.y(), (b.x() * z + b.z() * x) / r) : b;
  }
}
