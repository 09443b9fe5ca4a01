package org.etmfd.internal.surface;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.CellContents;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.internal.geometry.Conductors;
import org.etmfd.internal.layout.Images;
import org.etmfd.internal.material.InterfaceRule;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;

/**
 * Finds the objects near a point. It sees a scene as the fields do: mirrored or repeated beyond the
 * walls, and unchanging along an axis on which nothing varies.
 */
final class ObjectIndex {
  /** How far from a point all objects are found, in cells. */
  private static final int MARGIN = 4;

  /** So few objects are simply all tried. */
  private static final int FEW = 16;

  private final Scene scene;
  private final Grid grid;
  private final List<Axis> varying;
  private final double cell;
  private final int[] counts = {1, 1, 1};
  private final int[][] bins;

  ObjectIndex(Scene scene, List<Axis> varying) {
    this.scene = scene;
    this.varying = varying;
    grid = scene.grid();
    cell = varying.stream().mapToDouble(grid::spacing).max().orElseThrow();
    int objects = scene.objects().size();
    for (Axis axis : objects > FEW ? varying : List.<Axis>of()) {
      counts[axis.index()] =
          (int)
              Math.max(
                  1,
                  Math.min(
                      Math.pow(2.0 * objects, 1.0 / varying.size()),
                      grid.bounds().size(axis) / (MARGIN * cell)));
    }
    List<IntStream.Builder> found =
        Stream.generate(IntStream::builder)
            .limit((long) counts[0] * counts[1] * counts[2])
            .toList();
    for (int o = 0; o < objects; o++) {
      Box bounds = scene.objects().get(o).shape().bounds();
      for (int x : reached(bounds, Axis.X)) {
        for (int y : reached(bounds, Axis.Y)) {
          for (int z : reached(bounds, Axis.Z)) {
            found.get((x * counts[1] + y) * counts[2] + z).add(o);
          }
        }
      }
    }
    bins = found.stream().map(bin -> bin.build().toArray()).toArray(int[][]::new);
  }

  private int[] reached(Box bounds, Axis axis) {
    int count = counts[axis.index()];
    int first = Math.max(-1, bin(bounds.min().get(axis) - MARGIN * cell, axis));
    int last = Math.min(count, bin(bounds.max().get(axis) + MARGIN * cell, axis));
    return count == 1
        ? new int[1]
        : IntStream.rangeClosed(first, last)
            .map(
                n ->
                    grid.periodic(axis)
                        ? Math.floorMod(n, count)
                        : Math.max(0, Math.min(count - 1, n)))
            .distinct()
            .toArray();
  }

  private int bin(double at, Axis axis) {
    return (int)
        Math.floor(
            (at - grid.bounds().min().get(axis)) / grid.bounds().size(axis) * counts[axis.index()]);
  }

  Scene scene() {
    return scene;
  }

  /** The axes along which the fields can vary. */
  List<Axis> varying() {
    return varying;
  }

  /** The longest side of a cell along those axes. */
  double cell() {
    return cell;
  }

  /** The size of a cell along a direction. */
  double cellAlong(Point direction) {
    double square = 0;
    for (Axis axis : varying) {
      square += Math.pow(grid.spacing(axis) * direction.get(axis), 2);
    }
    return Math.sqrt(square);
  }

  /** Half a cell's diagonal. */
  double radius() {
    return cellAlong(new Point(0.5, 0.5, 0.5));
  }

  /** The distance within which {@link #near} misses no object. */
  double reach() {
    return bins.length == 1
        ? grid.bounds().max().minus(grid.bounds().min()).length() + MARGIN * cell
        : MARGIN * cell;
  }

  /** The point of the domain that stands for any other. */
  Point fold(Point point) {
    Point folded = Images.origin(grid, point);
    for (int a = 0; varying.size() < grid.dimensions() && a < grid.dimensions(); a++) {
      Axis axis = Axis.of(a);
      folded =
          varying.contains(axis) ? folded : folded.with(axis, grid.bounds().center().get(axis));
    }
    return folded;
  }

  /** The numbers of the objects near a point of the domain, in order. */
  int[] near(Point point) {
    int place = 0;
    for (int a = 0; bins.length > 1 && a < 3; a++) {
      place =
          place * counts[a]
              + (counts[a] == 1
                  ? 0
                  : Math.max(0, Math.min(counts[a] - 1, bin(point.get(Axis.of(a)), Axis.of(a)))));
    }
    return bins[place];
  }

  double distance(int object, Point point) {
    return scene.objects().get(object).shape().signedDistance(point.x(), point.y(), point.z());
  }

  /** The last object that holds a point, or {@link CellSurvey#BACKGROUND}. */
  int owner(Point point) {
    Point folded = fold(point);
    int[] objects = near(folded);
    for (int n = objects.length - 1; n >= 0; n--) {
      if (distance(objects[n], folded) <= 0) {
        return objects[n];
      }
    }
    return CellSurvey.BACKGROUND;
  }

  /** The medium at a point; none in a perfect conductor. */
  Optional<LinearSystem> medium(Point point) {
    int owner = owner(point);
    return CellSurvey.medium(scene, owner).perfectConductor()
        ? Optional.empty()
        : Optional.of(CellSurvey.system(scene, owner, fold(point)));
  }

  /** Whether a perfect conductor holds a point of the domain, by the staircase's rule. */
  boolean held(Point point) {
    return Conductors.hold(scene, near(point), point);
  }

  /** What fills the cell round a point of the domain, conductors apart. */
  CellContents contents(Point point) {
    return new CellSurvey(scene, near(point)).around(point);
  }

  /** The average for an edge, as the rows have it; none if only conductors fill its cell. */
  Optional<LinearSystem> mixture(Point midpoint, Axis axis) {
    return Optional.of(contents(midpoint))
        .filter(contents -> !contents.media().isEmpty())
        .map(contents -> InterfaceRule.along(contents, axis, scene));
  }
}
