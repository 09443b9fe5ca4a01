package org.etmfd.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.scene.Scene;

/**
 * A point on the surface between two owners, as one of them sees it.
 *
 * @param normal out of {@code owner}, and into {@code other}
 * @param object the one whose shape makes the surface
 */
record Facet(Point at, Point normal, int owner, int other, int object) {
  /** How many starting points all objects share. */
  private static final double STARTS = 200_000;

  Optional<Axis> alongGrid() {
    return Arrays.stream(Axis.values())
        .filter(axis -> Math.abs(normal.get(axis)) > 1 - 1e-8)
        .findFirst();
  }

  /** A point just inside the owner. */
  Point within(ObjectIndex index) {
    return at.minus(normal.times(1e-7 * index.cell()));
  }

  /** A point just inside the other. */
  Point beyond(ObjectIndex index) {
    return at.plus(normal.times(1e-7 * index.cell()));
  }

  /** Samples the smooth parts of all surfaces that show in the domain, from both sides. */
  static List<Facet> survey(ObjectIndex index) {
    Scene scene = index.scene();
    int dimensions = index.varying().size();
    int count =
        (int)
            Math.max(
                3,
                Math.min(
                    dimensions == 3 ? 9 : 24,
                    Math.pow(STARTS / scene.objects().size(), 1.0 / dimensions)));
    List<Facet> facets = new ArrayList<>();
    for (int o = 0; o < scene.objects().size(); o++) {
      int object = o;
      ToDoubleFunction<Point> level = point -> index.distance(object, point);
      for (Point start : starts(scene.objects().get(o).shape().bounds(), count, index)) {
        Solid.Foot foot = Solid.project(level, start, index);
        Facet facet = new Facet(foot.at(), foot.normal(), 0, 0, o);
        if (!foot.real() || !inDomain(facet, index)) {
          continue;
        }
        int inner = index.owner(facet.within(index));
        int outer = index.owner(facet.beyond(index));
        if (inner == o
            && outer < o
            && smooth(level, foot, index)
            && !CellSurvey.alike(
                CellSurvey.medium(scene, inner), CellSurvey.medium(scene, outer))) {
          facets.add(new Facet(foot.at(), foot.normal(), inner, outer, o));
          facets.add(new Facet(foot.at(), foot.normal().times(-1), outer, inner, o));
        }
      }
    }
    return facets;
  }

  private static boolean inDomain(Facet facet, ObjectIndex index) {
    Grid grid = index.scene().grid();
    return index.varying().stream()
        .allMatch(
            axis -> {
              double margin = grid.periodic(axis) ? 0 : 1e-6 * index.cell();
              return facet.at().get(axis) >= grid.bounds().min().get(axis) + margin
                  && facet.at().get(axis) <= grid.bounds().max().get(axis) - margin;
            });
  }

  /**
   * A lattice over the bounds and a cell round them, skewed so that it meets no plane of symmetry.
   */
  private static List<Point> starts(Box bounds, int count, ObjectIndex index) {
    Box domain = index.scene().grid().bounds();
    List<Point> points = List.of(index.fold(domain.center()));
    for (Axis axis : index.varying()) {
      double from = Math.max(domain.min().get(axis), bounds.min().get(axis) - index.cell());
      double to = Math.min(domain.max().get(axis), bounds.max().get(axis) + index.cell());
      double skew = 0.37 + 0.113 * axis.index();
      // The two ends lie outside even a thin object.
      points =
          points.stream()
              .flatMap(
                  p ->
                      IntStream.range(0, to > from ? count : 0)
                          .mapToDouble(
                              n ->
                                  n == 0
                                      ? from + skew * Math.min(index.cell(), to - from)
                                      : n == count - 1
                                          ? to - skew * Math.min(index.cell(), to - from)
                                          : from + (to - from) * (n + skew) / count)
                          .mapToObj(at -> p.with(axis, at)))
              .toList();
    }
    return points;
  }

  /** On an edge of a box the normal is neither face's, and turns sharply just outside. */
  private static boolean smooth(ToDoubleFunction<Point> level, Solid.Foot foot, ObjectIndex index) {
    double step = 1e-3 * index.cell();
    Point normal = foot.normal();
    for (Axis axis : index.varying()) {
      for (int sense = -3; sense <= 3; sense += 6) {
        Point aside = Point.ZERO.with(axis, 1).minus(normal.times(normal.get(axis))).times(sense);
        Point slope = Solid.slope(level, foot.at().plus(normal.plus(aside).times(step)), index);
        if (!(slope.dot(normal) > 0.9999 * slope.length())) {
          return false;
        }
      }
    }
    return true;
  }
}
