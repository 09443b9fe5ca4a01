package org.etmfd.scene;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.medium.Medium;

/** A solid together with its images beyond the periodic sides. */
final class Wrapped implements Shape {
  /** An object longer than this many periods is meant to have no ends. */
  private static final int LONGEST = 4;

  private final Shape shape;
  private final List<Point> shifts;
  private final Box bounds;

  Wrapped(Shape shape, Grid grid) {
    this.shape = shape;
    List<Point> all = List.of(Point.ZERO);
    Box box = shape.bounds();
    for (Axis axis : grid.axes().stream().filter(grid::periodic).toList()) {
      double[] along = shifts(shape.bounds(), grid, axis);
      all =
          all.stream()
              .flatMap(shift -> Arrays.stream(along).mapToObj(s -> shift.with(axis, s)))
              .toList();
      box =
          box.with(
              axis, box.min().get(axis) + along[0], box.max().get(axis) + along[along.length - 1]);
    }
    shifts = all;
    bounds = box;
  }

  Shape solid() {
    return shape;
  }

  /** The whole periods, rising, that bring some of a solid within a cell of the domain. */
  private static double[] shifts(Box solid, Grid grid, Axis axis) {
    double period = grid.bounds().size(axis);
    double margin = Math.min(grid.spacing(axis), period);
    boolean endless = !(solid.size(axis) <= LONGEST * period);
    double first =
        endless
            ? -1
            : Math.ceil((grid.bounds().min().get(axis) - margin - solid.max().get(axis)) / period);
    double last =
        endless
            ? 1
            : Math.floor((grid.bounds().max().get(axis) + margin - solid.min().get(axis)) / period);
    return IntStream.rangeClosed(0, (int) (last - first))
        .mapToDouble(n -> (first + n) * period)
        .toArray();
  }

  @Override
  public double signedDistance(double x, double y, double z) {
    double least = Double.POSITIVE_INFINITY;
    for (Point shift : shifts) {
      least = Math.min(least, distance(shift, x, y, z));
    }
    return least;
  }

  private double distance(Point shift, double x, double y, double z) {
    return shape.signedDistance(x - shift.x(), y - shift.y(), z - shift.z());
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double thickness(Grid grid) {
    return shape.thickness(grid);
  }

  @Override
  public void check(Grid grid, Problems problems) {
    shape.check(grid, problems);
  }

  /** Returns the medium that gives each image the values of the solid itself. */
  Medium filledWith(Medium medium) {
    if (medium.uniform() || medium.perfectConductor()) {
      return medium;
    }
    Medium moved =
        (x, y, z) -> {
          // Where images overlap, the solid itself counts before them.
          Point shift =
              distance(Point.ZERO, x, y, z) <= 0
                  ? Point.ZERO
                  : Collections.min(shifts, Comparator.comparingDouble(s -> distance(s, x, y, z)));
          return medium.at(x - shift.x(), y - shift.y(), z - shift.z());
        };
    return medium.validBand().map(moved::validOver).orElse(moved);
  }
}
