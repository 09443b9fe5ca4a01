package org.etmfd.internal.geometry;

import java.util.List;
import java.util.stream.DoubleStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.layout.Images;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;
import org.etmfd.scene.Shape;

/**
 * Keeps the weights of a source or a probe on its own side of a surface. A cubic through samples on
 * both sides would smear the jump of E across it, and the kink of every other component. So each
 * sample beyond the surface is replaced by its extrapolation from the nearest ones before it.
 * Sources use the same weights as probes, which keeps them reciprocal.
 */
public final class OwnSide {
  /** The most samples that an extrapolation takes. */
  private static final int POINTS = 3;

  /** How far from a point its weights can reach, in cells. */
  public static final int REACH = POINTS + 1;

  /** In cells: the farthest sample of a cubic, its own half cell, and a little. */
  private static final double CUBIC_REACH = 2.6;

  /** In cells: off a surface, but not by enough to count. */
  private static final double NUDGE = 1e-6;

  /** Receives a sample, by dimension and perhaps beyond a wall, and its share. */
  @FunctionalInterface
  public interface Target {
    void accept(int[] sample, double share);
  }

  /** The indices along a line that may be drawn on. */
  private record Range(int first, int last) {}

  private final Scene scene;
  private final Grid grid;
  private final Layout layout;
  private final Field field;
  private final Box region;
  private final List<Shape> shapes;
  private final Point[] askedAt = new Point[3];
  private final Range[] answers = new Range[3];

  /** Serves the points of a region, for one component. One per thread. */
  public OwnSide(Scene scene, Layout layout, Field field, Box region) {
    this.scene = scene;
    this.layout = layout;
    this.field = field;
    this.region = region;
    grid = scene.grid();
    Box around = region;
    for (Axis axis : grid.axes()) {
      double from = region.min().get(axis) - REACH * grid.spacing(axis);
      double to = region.max().get(axis) + REACH * grid.spacing(axis);
      double low = grid.bounds().min().get(axis);
      double high = grid.bounds().max().get(axis);
      boolean round = grid.periodic(axis) && (from < low || to > high);
      around = around.with(axis, round ? low : from, round ? high : to);
    }
    Box near = around;
    shapes =
        scene.objects().stream().map(Body::shape).filter(s -> s.bounds().overlaps(near)).toList();
  }

  /** Whether any object is near enough to change a weight. */
  public boolean matters() {
    return !shapes.isEmpty();
  }

  /**
   * Whether no surface is near enough to a point to change its cubic's weights along some
   * dimensions.
   */
  public boolean clear(Point point, boolean[] along) {
    double square = 0;
    for (int d = 0; d < 3; d++) {
      Axis axis = layout.axis(d);
      double reach = along[d] ? CUBIC_REACH * grid.spacing(axis) : 0;
      double at = point.get(axis);
      if (along[d]
          && grid.periodic(axis)
          && (at - reach < grid.bounds().min().get(axis)
              || at + reach > grid.bounds().max().get(axis))) {
        return false;
      }
      square += reach * reach;
    }
    for (Shape shape : shapes) {
      if (!(Math.abs(Chord.distance(shape, point)) > Math.sqrt(square))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Passes on the samples that stand in for one, as seen from a point of the region.
   *
   * @param along by dimension, whether to look for a surface between the point and the sample
   */
  public void redirect(Point point, int[] sample, boolean[] along, Target target) {
    redirect(0, start(point), sample.clone(), 1, along, target);
  }

  private void redirect(
      int d, Point from, int[] sample, double share, boolean[] along, Target target) {
    if (d == 3) {
      target.accept(sample, share);
      return;
    }
    Line line = layout.line(d, field);
    Range usable = along[d] && !line.flat() ? usable(from, d) : null;
    if (usable == null || usable.first() > usable.last()) {
      redirect(d + 1, from, sample, share, along, target);
      return;
    }
    int wanted = sample[d];
    int nearest = Math.max(usable.first(), Math.min(usable.last(), wanted));
    int count = nearest == wanted ? 1 : Math.min(POINTS, usable.last() - usable.first() + 1);
    int inward = nearest > wanted ? 1 : -1;
    for (int n = 0; n < count; n++) {
      double weight = 1;
      for (int m = 0; m < count; m++) {
        weight *= m == n ? 1 : (double) (Math.abs(wanted - nearest) + m) / (m - n);
      }
      sample[d] = nearest + inward * n;
      Axis axis = layout.axis(d);
      double at = line.position(sample[d]);
      Point next = from.with(axis, at + Math.signum(from.get(axis) - at) * NUDGE * line.spacing());
      redirect(d + 1, next, sample, share * weight, along, target);
    }
    sample[d] = wanted;
  }

  /** A point on a surface belongs to the side that its region lies on, and never to a conductor. */
  private Point start(Point point) {
    Point inside = point;
    for (Axis axis : grid.axes()) {
      double nudge = Math.min(NUDGE * grid.spacing(axis), region.size(axis) / 2);
      inside =
          inside.with(
              axis,
              Math.max(
                  region.min().get(axis) + nudge,
                  Math.min(region.max().get(axis) - nudge, point.get(axis))));
    }
    double touching = NUDGE * grid.smallestSpacing() / 4;
    Point given = inside;
    if (shapes.stream().noneMatch(shape -> Math.abs(Chord.distance(shape, given)) <= touching)) {
      return given;
    }
    Medium own = mediumAt(given);
    for (int corner = 0; corner < 1 << grid.dimensions(); corner++) {
      Point beside = given;
      for (Axis axis : grid.axes()) {
        double nudge =
            ((corner >> axis.index() & 1) == 0 ? NUDGE : -NUDGE) * grid.spacing(axis) / 2;
        beside = beside.with(axis, given.get(axis) + nudge);
      }
      Medium medium = mediumAt(beside);
      if (own.perfectConductor() ? !medium.perfectConductor() : CellSurvey.alike(own, medium)) {
        return beside;
      }
    }
    return given;
  }

  private Range usable(Point from, int d) {
    if (!from.equals(askedAt[d])) {
      Range smooth = range(from, d, true);
      askedAt[d] = from;
      // One sample gives no slope, which costs more than a kink in a film does.
      answers[d] = smooth.first() < smooth.last() ? smooth : range(from, d, false);
    }
    return answers[d];
  }

  private Range range(Point from, int d, boolean kinksCount) {
    Line line = layout.line(d, field);
    Axis axis = layout.axis(d);
    double at = (from.get(axis) - line.position(0)) / line.spacing();
    return new Range(
        (int) Math.ceil(at - room(from, axis, -1, kinksCount) - 4 * NUDGE),
        (int) Math.floor(at + room(from, axis, 1, kinksCount) + 4 * NUDGE));
  }

  /** How many cells from a point samples may stand in one direction; below zero if it is close. */
  private double room(Point from, Axis axis, int sense, boolean kinksCount) {
    double side = grid.spacing(axis);
    Medium own = mediumAt(from);
    double start = (from.get(axis) - grid.bounds().min().get(axis)) / side;
    // A cell at a time, since no cell lies across a wall.
    for (double at = start; Math.abs(at - start) < REACH; ) {
      double next = sense > 0 ? Math.floor(at) + 1 : Math.ceil(at) - 1;
      double middle = grid.bounds().min().get(axis) + (at + next) / 2 * side;
      Point center = offWalls(Images.origin(grid, from.with(axis, middle)), axis);
      double length = Math.abs(next - at) * side;
      if (shapes.stream().anyMatch(shape -> Math.abs(Chord.distance(shape, center)) <= length)) {
        int way =
            Images.origin(grid, from.with(axis, middle + sense * length / 4)).get(axis)
                    > center.get(axis)
                ? 1
                : -1;
        Chord chord =
            new Chord(center.with(axis, center.get(axis) - length / 2), axis, length, shapes);
        double[] cuts =
            DoubleStream.concat(
                    DoubleStream.of(0, 1),
                    chord.crossings().stream().mapToDouble(Chord.Crossing::at))
                .map(cut -> way > 0 ? cut : 1 - cut)
                .sorted()
                .toArray();
        for (int c = 0; c < cuts.length; c++) {
          Point cut = chord.point(way > 0 ? cuts[c] : 1 - cuts[c]);
          double after = c + 1 < cuts.length ? (cuts[c] + cuts[c + 1]) / 2 : cuts[c];
          Medium beyond = scene.mediumAt(chord.point(way > 0 ? after : 1 - after));
          double cells = Math.abs(at - start) + cuts[c] * length / side;
          if (!own.perfectConductor() && (beyond.perfectConductor() || onConductor(cut))) {
            // An edge or face that a conductor cuts holds the mean of its open part alone.
            return field.staggered(axis) ? cells - 0.5 : cells;
          }
          if (c + 1 < cuts.length
              && cuts[c + 1] - cuts[c] > NUDGE
              && !CellSurvey.alike(own, beyond)
              && (kinksCount || own.perfectConductor() || jumps(cut))) {
            // A cell that the surface cuts holds neither side's value of a component that jumps.
            return !own.perfectConductor() && jumps(cut) ? cells - 0.5 : cells;
          }
        }
      }
      at = next;
    }
    return 2 * REACH;
  }

  /** Whether a point lies on a conducting sheet, which has no inside. */
  private boolean onConductor(Point point) {
    for (Body body : scene.objects()) {
      if (body.medium().perfectConductor()
          && body.shape().thickness(grid) == 0
          && Chord.distance(body.shape(), point) <= NUDGE * grid.smallestSpacing() / 100) {
        return true;
      }
    }
    return false;
  }

  /** Whether the component has a part across the surface at a point. J jumps along it too. */
  private boolean jumps(Point at) {
    if (field.kind() != Field.Kind.ELECTRIC) {
      return field.kind() == Field.Kind.CURRENT;
    }
    double step = grid.spacing(field.axis()) / 100;
    Point ahead = Point.ZERO.with(field.axis(), step);
    return shapes.stream()
        .filter(shape -> Math.abs(Chord.distance(shape, at)) < step)
        .anyMatch(
            shape ->
                Math.abs(
                        Chord.distance(shape, at.plus(ahead))
                            - Chord.distance(shape, at.minus(ahead)))
                    > 0.1 * step);
  }

  private Medium mediumAt(Point point) {
    return scene.mediumAt(Images.origin(grid, point));
  }

  /** A chord along a wall would graze the face of any object that ends there. */
  private Point offWalls(Point point, Axis along) {
    Point inside = point;
    for (Axis axis : grid.axes()) {
      double margin = axis == along ? 0 : grid.spacing(axis) / 100;
      double low = grid.bounds().min().get(axis) + margin;
      double high = grid.bounds().max().get(axis) - margin;
      inside = inside.with(axis, Math.max(low, Math.min(high, point.get(axis))));
    }
    return inside;
  }
}
