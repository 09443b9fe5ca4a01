package org.etmfd.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;
import org.etmfd.scene.Shape;

/** Where a section cuts the shapes of a scene, and where its graded media have their cut-off. */
final class Outlines {
  /** Beyond this many in one section, objects are specks, which the map itself shows better. */
  static final int MOST_OBJECTS = 3000;

  private static final int FEW_OBJECTS = 60;
  private static final int FINE_SIDE = 400;
  private static final int COARSE_SIDE = 128;

  private final Scene scene;
  private final Section section;

  /** The bounds of the objects that may meet the section, by their numbers. */
  private final NavigableMap<Integer, Box> near = new TreeMap<>();

  Outlines(Scene scene, Section section) {
    this.scene = scene;
    this.section = section;
    for (int o = 0; o < scene.objects().size(); o++) {
      Box bounds = shape(o).bounds();
      if (section.meets(bounds, scene.grid())) {
        near.put(o, bounds);
      }
    }
  }

  boolean tooMany() {
    return near.size() > MOST_OBJECTS;
  }

  /** Returns the paths of each object that the section cuts, by its number. */
  Map<Integer, List<double[]>> objects() {
    Map<Integer, List<double[]>> all = new TreeMap<>();
    if (!tooMany()) {
      near.forEach(
          (o, bounds) ->
              all.put(o, section.axes().size() == 1 ? ranges(o, bounds) : rims(o, bounds)));
    }
    all.values().removeIf(List::isEmpty);
    return all;
  }

  /** The object's surface, where no later object covers it. */
  private List<double[]> rims(int object, Box bounds) {
    double slack = 1e-4 * section.window().max().minus(section.window().min()).length();
    List<Shape> later =
        near.tailMap(object, false).entrySet().stream()
            .filter(other -> other.getValue().overlaps(bounds))
            .map(other -> shape(other.getKey()))
            .toList();
    Predicate<Point> open = p -> later.stream().noneMatch(shape -> distance(shape, p) < -slack);
    Shape shape = shape(object);
    int side = near.size() > FEW_OBJECTS ? COARSE_SIDE : FINE_SIDE;
    if (section.axes().stream().anyMatch(axis -> bounds.size(axis) == 0)) {
      return List.of(section.path(bounds.intersection(section.window())));
    }
    // A sheet or a wire may have no point of the lattice inside it, so it is shown a little
    // thicker.
    Box part = bounds.intersection(section.window());
    double step = section.axes().stream().mapToDouble(part::size).max().orElseThrow() * 8 / side;
    double swelling = shape.thickness(scene.grid()) < Math.min(step, 20 * slack) ? 10 * slack : 0;
    Point margin = new Point(swelling, swelling, swelling);
    Box swollen = new Box(bounds.min().minus(margin), bounds.max().plus(margin));
    return section.zeros(p -> distance(shape, p) - swelling, true, swollen, side, open);
  }

  /** The ranges of a line that lie in the object. */
  private List<double[]> ranges(int object, Box bounds) {
    Axis axis = section.axes().get(0);
    Box part = bounds.intersection(section.window());
    if (part.size(axis) == 0) {
      return List.of(section.path(part));
    }
    Shape shape = shape(object);
    double[] ends =
        DoubleStream.concat(
                DoubleStream.of(part.min().get(axis), part.max().get(axis)),
                section
                    .zeros(p -> distance(shape, p), true, bounds, COARSE_SIDE, p -> true)
                    .stream()
                    .mapToDouble(path -> path[0]))
            .sorted()
            .toArray();
    return IntStream.range(1, ends.length)
        .filter(e -> ends[e] - ends[e - 1] > 1e-3 * part.size(axis))
        .filter(e -> distance(shape, section.point((ends[e - 1] + ends[e]) / 2, 0)) <= 0)
        .mapToObj(e -> new double[] {ends[e - 1], 0, ends[e], 0})
        .toList();
  }

  /**
   * Returns the cut-offs and resonances within each graded medium. A jump at a surface does not
   * count.
   */
  List<CriticalLines> criticalLines(double frequency) {
    List<CriticalLines> all = new ArrayList<>();
    if (!tooMany()) {
      criticalLines(scene.background(), section.window(), frequency, -1).ifPresent(all::add);
      near.forEach(
          (o, bounds) ->
              criticalLines(scene.objects().get(o).medium(), bounds, frequency, o)
                  .ifPresent(all::add));
    }
    return all;
  }

  private Optional<CriticalLines> criticalLines(
      Medium medium, Box bounds, double frequency, int owner) {
    if (medium.uniform()) {
      return Optional.empty();
    }
    return Optional.of(
        new CriticalLines(
            section,
            bounds,
            beside -> {
              // A medium may have no values beyond the walls or outside its object.
              Point p = Box.at(beside).intersection(scene.grid().bounds()).min();
              return owner >= 0 && distance(shape(owner), p) > 0
                  ? Optional.empty()
                  : valueAt(medium, p);
            },
            p ->
                near.tailMap(owner, false).keySet().stream()
                    .noneMatch(o -> distance(shape(o), p) < 0),
            frequency));
  }

  private static Optional<LinearSystem> valueAt(Medium medium, Point p) {
    try {
      return Optional.of(medium.at(p));
    } catch (InputException e) {
      // Between the samples, or under another object, a formula need not hold.
      return Optional.empty();
    }
  }

  private Shape shape(int object) {
    return scene.objects().get(object).shape();
  }

  private static double distance(Shape shape, Point p) {
    return shape.signedDistance(p.x(), p.y(), p.z());
  }
}
