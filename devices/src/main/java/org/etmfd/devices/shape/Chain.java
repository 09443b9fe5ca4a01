package org.etmfd.devices.shape;

import org.jspecify.annotations.Nullable;

/**
 * The edges from {@code from} up to {@code to} of an outline, in a rectangle that is turned to fit
 * them, and split in halves down to a few edges. A search skips a chain by its rectangle. Upright
 * rectangles would all overlap round the spikes of a star.
 *
 * @param x with {@code y}, the rectangle's centre
 * @param cos with {@code sin}, the direction of its length
 * @param along half its length
 * @param across half its width
 */
record Chain(
    int from,
    int to,
    double x,
    double y,
    double cos,
    double sin,
    double along,
    double across,
    @Nullable Halves halves) {
  private static final int FEW_EDGES = 8;

  record Halves(Chain first, Chain second) {}

  /** The margin widens every rectangle, so that rounding cannot put an edge outside it. */
  static Chain of(double[] xs, double[] ys, int from, int to, double margin) {
    double angle = principalAngle(xs, ys, from, to);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double minU = 0;
    double maxU = 0;
    double minV = 0;
    double maxV = 0;
    for (int i = from + 1; i <= to; i++) {
      double u = (xs[i] - xs[from]) * cos + (ys[i] - ys[from]) * sin;
      double v = (ys[i] - ys[from]) * cos - (xs[i] - xs[from]) * sin;
      minU = Math.min(minU, u);
      maxU = Math.max(maxU, u);
      minV = Math.min(minV, v);
      maxV = Math.max(maxV, v);
    }
    double u = (minU + maxU) / 2;
    double v = (minV + maxV) / 2;
    int middle = (from + to) / 2;
    return new Chain(
        from,
        to,
        xs[from] + u * cos - v * sin,
        ys[from] + u * sin + v * cos,
        cos,
        sin,
        (maxU - minU) / 2 + margin,
        (maxV - minV) / 2 + margin,
        to - from <= FEW_EDGES
            ? null
            : new Halves(of(xs, ys, from, middle, margin), of(xs, ys, middle, to, margin)));
  }

  /** The direction in which the vertices spread the most. */
  private static double principalAngle(double[] xs, double[] ys, int from, int to) {
    double sumX = 0;
    double sumY = 0;
    double mixed = 0;
    double difference = 0;
    for (int i = from + 1; i <= to; i++) {
      double dx = xs[i] - xs[from];
      double dy = ys[i] - ys[from];
      sumX += dx;
      sumY += dy;
      mixed += dx * dy;
      difference += dx * dx - dy * dy;
    }
    int count = to - from + 1;
    return Math.atan2(
            2 * (mixed - sumX * sumY / count), difference - (sumX * sumX - sumY * sumY) / count)
        / 2;
  }

  /** The squared distance from a point to the rectangle; 0 inside it. */
  double gapSquared(double px, double py) {
    double u = Math.max(0, Math.abs((px - x) * cos + (py - y) * sin) - along);
    double v = Math.max(0, Math.abs((py - y) * cos - (px - x) * sin) - across);
    return u * u + v * v;
  }

  boolean overlaps(Chain other) {
    return !separates(other) && !other.separates(this);
  }

  /** Whether the other rectangle lies wholly beyond one of this one's sides. */
  private boolean separates(Chain other) {
    double dx = other.x - x;
    double dy = other.y - y;
    double c = Math.abs(cos * other.cos + sin * other.sin);
    double s = Math.abs(cos * other.sin - sin * other.cos);
    return Math.abs(dx * cos + dy * sin) > along + c * other.along + s * other.across
        || Math.abs(dy * cos - dx * sin) > across + s * other.along + c * other.across;
  }
}
