package org.etmfd.devices.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;

/** Finds where a wave first meets magnetised plasma. */
final class PlasmaEdge {
  /**
   * The edge has this share of the densest plasma on the ray, or of a tenth of the critical
   * density.
   */
  private static final double THIN = 1e-3;

  /** Under this share of the critical density, the modes are lost in the rounding of ε. */
  private static final double UNSEEN = 1e-12;

  private static final int MOST_STEPS = 4000;
  private static final int HALVINGS = 30;

  private final Scene scene;
  private final Point direction;
  private final double omega;

  PlasmaEdge(Scene scene, Point direction, double frequency) {
    this.scene = scene;
    this.direction = direction;
    omega = 2 * Math.PI * frequency;
  }

  /**
   * Returns the edge on a straight ray, which ends at a conductor or a wall and goes round periodic
   * sides.
   */
  Optional<Point> from(Point start) {
    Box bounds = scene.grid().bounds();
    double length = 2 * bounds.max().minus(bounds.min()).length();
    double step = Math.max(scene.grid().smallestSpacing() / 2, length / MOST_STEPS);
    double[] strengths =
        IntStream.rangeClosed(0, (int) (length / step))
            .mapToDouble(i -> strength(place(start, i * step)))
            .takeWhile(strength -> strength >= 0)
            .toArray();
    double level =
        Math.max(
            UNSEEN * omega * omega,
            THIN * Math.min(Arrays.stream(strengths).max().orElse(0), omega * omega / 10));
    OptionalInt first =
        IntStream.range(0, strengths.length).filter(i -> strengths[i] > level).findFirst();
    if (first.isEmpty()) {
      return Optional.empty();
    }
    double inside = first.getAsInt() * step;
    double outside = Math.max(0, inside - step);
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (inside + outside) / 2;
      if (strength(place(start, middle)) > level) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return Optional.of(place(start, inside));
  }

  private Point place(Point start, double distance) {
    Point p = start.plus(direction.times(distance));
    Box bounds = scene.grid().bounds();
    for (Axis axis : scene.grid().axes()) {
      if (scene.grid().periodic(axis)) {
        double periods = Math.floor((p.get(axis) - bounds.min().get(axis)) / bounds.size(axis));
        p = p.with(axis, p.get(axis) - periods * bounds.size(axis));
      }
    }
    return p;
  }

  /** The ω_p² of the states that gyrate; negative where no wave gets. */
  private double strength(Point p) {
    Medium medium = scene.mediumAt(p);
    if (medium.perfectConductor() || !Box.at(p).overlaps(scene.grid().bounds())) {
      return -1;
    }
    LinearSystem system = medium.at(p);
    return system
        .gyration()
        .map(
            turning ->
                IntStream.range(1, system.size())
                    .filter(s -> turning.rate(s) != 0)
                    .mapToDouble(s -> Math.pow(system.currentWeight(s), 2))
                    .sum())
        .orElse(0.0);
  }
}
