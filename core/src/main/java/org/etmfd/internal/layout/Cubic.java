package org.etmfd.internal.layout;

/** Interpolation through the four nearest samples. Distances are in cells. */
public final class Cubic {
  private Cubic() {}

  /** The weight of a sample at a distance. */
  public static double weight(double distance) {
    double x = Math.abs(distance);
    return x < 1 ? (x + 1) * (x - 1) * (x - 2) / 2 : x < 2 ? -(x - 1) * (x - 2) * (x - 3) / 6 : 0;
  }

  /** The integral of the weight up to a distance: 0 from −2 down, and 1 from 2 up. */
  public static double integral(double distance) {
    double x = Math.abs(distance);
    double half = x >= 2 ? 0.5 : x <= 1 ? simpson(0, x) : simpson(0, 1) + simpson(1, x);
    return 0.5 + Math.copySign(half, distance);
  }

  /** Exact within one cubic piece. */
  private static double simpson(double a, double b) {
    return (b - a) / 6 * (weight(a) + 4 * weight((a + b) / 2) + weight(b));
  }
}
