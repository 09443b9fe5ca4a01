package org.etmfd.media.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.grid.Point;
import org.etmfd.media.internal.BicubicSpline.Sample;

/**
 * The last closed flux surface, as its distance from the magnetic axis in each direction. It is
 * traced in ψ_n, since a file's own outline may be coarse or absent.
 */
final class EdgeSurface {
  private static final int RAYS = 720;

  /** Within this share of the edge's distance, the slope of ψ_n tells the two sides apart. */
  private static final double DOUBT = 0.05;

  /** The rays on each side that share in a slope. */
  private static final int SMOOTHED = 10;

  private final BicubicSpline psiN;
  private final Point axis;
  private final double[] distances = new double[RAYS];

  EdgeSurface(BicubicSpline psiN, Point axis) {
    this.psiN = psiN;
    this.axis = axis;
    Arrays.setAll(distances, ray -> trace(direction(ray)));
  }

  private static Point direction(int ray) {
    return Point.of(Math.cos(2 * Math.PI * ray / RAYS), Math.sin(2 * Math.PI * ray / RAYS));
  }

  private double trace(Point direction) {
    double step = psiN.cell(direction) / 4;
    double inside = 0;
    while (isBeforeEdge(direction, inside + step)) {
      inside += step;
    }
    for (int halvings = 0; halvings < 20; halvings++) {
      step /= 2;
      inside += isBeforeEdge(direction, inside + step) ? step : 0;
    }
    return inside;
  }

  /** Through an X-point, ψ_n turns back just short of 1. */
  private boolean isBeforeEdge(Point direction, double distance) {
    Point p = axis.plus(direction.times(distance));
    Sample here = psiN.at(p);
    return psiN.box().contains(p)
        && here.value() < 1
        && (here.value() < 0.9 || rise(here, direction) > 0);
  }

  private static double rise(Sample here, Point direction) {
    return here.dx() * direction.x() + here.dy() * direction.y();
  }

  /** Returns the edge's distance from the axis in a direction. */
  private double distance(Point direction) {
    double ray = (Math.atan2(direction.y(), direction.x()) / (2 * Math.PI) + 1) * RAYS;
    int before = (int) ray;
    return distances[before % RAYS] * (before + 1 - ray)
        + distances[(before + 1) % RAYS] * (ray - before);
  }

  /** Returns whether a point is in the plasma, and not in the private flux behind an X-point. */
  boolean encloses(double r, double z, Sample here) {
    if (here.value() >= 1) {
      return false;
    }
    Point offset = new Point(r - axis.x(), z - axis.y(), 0);
    double share = offset.length() / distance(offset);
    return share < 1 - DOUBT || (share < 1 + DOUBT && rise(here, offset) > 0);
  }

  /** Returns the edge, anticlockwise from its outer side and shrunk towards the axis. */
  List<Point> outline(double share) {
    return IntStream.range(0, RAYS)
        .mapToObj(ray -> axis.plus(direction(ray).times(share * distances[ray])))
        .toList();
  }

  /**
   * Returns ψ_n at a point outside, continued linearly from a few cells within the edge. Slopes are
   * averaged over some degrees, or the spline's ringing at a kink would streak the field.
   */
  double extrapolated(Point p) {
    Point offset = p.minus(axis);
    double angle = Math.atan2(offset.y(), offset.x());
    double slope = 0;
    double reach = 0;
    for (int i = -SMOOTHED; i <= SMOOTHED; i++) {
      double turned = angle + 2 * Math.PI * i / RAYS;
      Point direction = Point.of(Math.cos(turned), Math.sin(turned));
      double edge = distance(direction);
      double from = Math.max(edge / 2, edge - 3 * psiN.cell(direction));
      Sample clean = psiN.at(axis.plus(direction.times(from)));
      slope +=
          rise(clean, direction) * (SMOOTHED + 1 - Math.abs(i)) / ((SMOOTHED + 1) * (SMOOTHED + 1));
      if (i == 0) {
        double rest = (1 - clean.value()) / rise(clean, direction);
        reach = rest > 0 && rest < 2 * (edge - from) ? from + rest : edge;
      }
    }
    return 1 + slope * (offset.length() - reach);
  }
}
