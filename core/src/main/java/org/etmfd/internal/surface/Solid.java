package org.etmfd.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.internal.layout.Line;

/**
 * What some owners fill once later objects have covered earlier ones. Its level is zero on its
 * surface, but also where two of its parts abut or a hole is flush with a face; so each question
 * that matters there is settled by looking beside the point.
 */
final class Solid {
  /** In cells: rounding, and a step that is off a surface without counting. */
  private static final double SLACK = 1e-9;

  private static final double NUDGE = 1e-6;

  /**
   * The nearest point at which the level is zero.
   *
   * @param normal outwards; zero if the level has no slope
   * @param real whether the solid ends there
   */
  record Foot(Point at, Point normal, boolean real) {}

  private final ObjectIndex index;
  private final IntPredicate member;
  private final double cell;
  private final double reach;
  private final Axis[] periodic;

  /** Takes a test of objects' numbers and of {@link CellSurvey#BACKGROUND}. */
  Solid(ObjectIndex index, IntPredicate member) {
    this.index = index;
    this.member = member;
    cell = index.cell();
    reach = index.reach();
    periodic = index.varying().stream().filter(index.scene().grid()::periodic).toArray(Axis[]::new);
  }

  boolean isEmpty() {
    return IntStream.range(CellSurvey.BACKGROUND, index.scene().objects().size()).noneMatch(member);
  }

  /** The distance to the surface, negative inside; it may be too small, but never too large. */
  double level(Point point) {
    Point folded = index.fold(point);
    int[] objects = index.near(folded);
    double level = ofObjects(objects, folded);
    // What ends on a periodic side also borders on the opposite one.
    for (int sides = 1; sides < 1 << periodic.length; sides++) {
      level = nearer(level, objects, folded, sides);
    }
    return level;
  }

  /**
   * The level, or that of the domain's copy beyond some periodic sides if the other phase is nearer
   * there.
   */
  private double nearer(double level, int[] objects, Point point, int sides) {
    Box domain = index.scene().grid().bounds();
    Point image = point;
    double square = 0;
    for (int n = 0; n < periodic.length; n++) {
      if ((sides >> n & 1) == 1) {
        Axis axis = periodic[n];
        double below = point.get(axis) - domain.min().get(axis);
        double above = domain.max().get(axis) - point.get(axis);
        square += Math.pow(Math.min(below, above), 2);
        image = image.with(axis, point.get(axis) + (below < above ? 1 : -1) * domain.size(axis));
      }
    }
    if (square >= level * level) {
      return level;
    }
    double sign = Math.signum(level);
    return sign
        * Math.min(Math.abs(level), Math.max(Math.sqrt(square), sign * ofObjects(objects, image)));
  }

  private double ofObjects(int[] objects, Point point) {
    double level = member.test(CellSurvey.BACKGROUND) ? -reach : reach;
    for (int object : objects) {
      double distance = index.distance(object, point);
      level = member.test(object) ? Math.min(level, distance) : Math.max(level, -distance);
    }
    return Math.max(-reach, Math.min(reach, level));
  }

  boolean onSurface(double level) {
    return Math.abs(level) <= SLACK * cell;
  }

  /** Whether a point is inside, or on a surface that has an inside. */
  boolean holds(Point point) {
    double level = level(point);
    return onSurface(level) ? level(clear(point)) < -SLACK * cell : level < 0;
  }

  /** The point itself, or if it is on the surface one just beside it, and inside if any is. */
  Point clear(Point point) {
    if (!onSurface(level(point))) {
      return point;
    }
    Point beside = point;
    List<Axis> axes = index.varying();
    for (int corner = 0; corner < 1 << axes.size(); corner++) {
      for (int a = 0; a < axes.size(); a++) {
        beside =
            beside.with(
                axes.get(a),
                point.get(axes.get(a)) + ((corner >> a & 1) == 0 ? NUDGE : -NUDGE) * cell);
      }
      if (level(beside) < -SLACK * cell) {
        break;
      }
    }
    return beside;
  }

  Foot foot(Point point) {
    Foot foot = project(this::level, point, index);
    Point step = foot.normal().times(1e-3 * cell);
    return new Foot(
        foot.at(),
        foot.normal(),
        foot.real() && holds(foot.at().minus(step)) && !holds(foot.at().plus(step)));
  }

  /** Newton's way to the zero of a level. The foot is real if that was reached. */
  static Foot project(ToDoubleFunction<Point> level, Point start, ObjectIndex index) {
    Point at = start;
    Point slope = Point.ZERO;
    double value = level.applyAsDouble(at);
    for (int round = 0; round < 8; round++) {
      Point next = slope(level, at, index);
      if (next.length() < 1e-3) {
        break;
      }
      slope = next;
      at = at.minus(slope.times(value / slope.dot(slope)));
      value = level.applyAsDouble(at);
      if (Math.abs(value) < SLACK * index.cell()) {
        break;
      }
    }
    boolean sloped = slope.length() > 0;
    return new Foot(
        at,
        sloped ? slope.times(1 / slope.length()) : slope,
        sloped && Math.abs(value) < 1e-4 * index.cell());
  }

  static Point slope(ToDoubleFunction<Point> level, Point at, ObjectIndex index) {
    double step = 1e-4 * index.cell();
    Point slope = Point.ZERO;
    for (Axis axis : index.varying()) {
      double ahead = level.applyAsDouble(at.with(axis, at.get(axis) + step));
      slope =
          slope.with(
              axis, (ahead - level.applyAsDouble(at.with(axis, at.get(axis) - step))) / (2 * step));
    }
    return slope;
  }

  /** How far a ray goes before it leaves the solid, or enters it; at most {@code limit}. */
  double run(Point from, Point direction, boolean inside, double limit) {
    // The least step grows, or a ray along a false surface would never end.
    double least = 1e-7 * cell;
    for (double before = 0, gone = least; before < limit; least = Math.min(1.4 * least, cell / 8)) {
      Point at = from.plus(direction.times(gone));
      double level = level(at);
      if (onSurface(level) ? before > 0 && holds(at) != inside : (level < 0) != inside) {
        return crossing(from, direction, inside, before, gone);
      }
      before = gone;
      gone = Math.min(limit, gone + Math.max(least, Math.abs(level)));
    }
    return limit;
  }

  private double crossing(
      Point from, Point direction, boolean inside, double before, double after) {
    double low = before;
    double high = after;
    while (high - low > 1e-7 * high && high > SLACK * cell) {
      double middle = (low + high) / 2;
      if (holds(from.plus(direction.times(middle))) == inside) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** The nodes of the domain within a distance of the surface, in the order of the rows. */
  List<Site> nodesWithin(double distance, Mesh mesh) {
    List<Site> found = new ArrayList<>();
    List<Line> lines = mesh.layout().nodes();
    int slabs = isEmpty() ? 0 : lines.get(0).count();
    for (int i = 0; i < slabs; i++) {
      for (int j = 0; j < lines.get(1).count(); j++) {
        for (int k = 0; k < lines.get(2).count(); ) {
          Site node = mesh.site(i, j, k);
          double clear = Math.abs(level(mesh.point(node))) - distance;
          if (clear <= 0) {
            found.add(node);
          }
          k += (int) Math.max(1, Math.min(lines.get(2).count(), clear / lines.get(2).spacing()));
        }
      }
    }
    return found;
  }
}
