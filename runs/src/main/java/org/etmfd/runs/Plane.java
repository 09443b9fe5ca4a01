package org.etmfd.runs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.report.FieldMap;
import org.etmfd.report.LineChart;
import org.etmfd.report.Quantity;
import org.etmfd.report.Scale;
import org.etmfd.scene.Scene;

/** The points of a lattice that has one coordinate along {@code normal}, as a report shows them. */
record Plane(Axis normal, Lattice points) {
  /** Returns the normals of the planes that show a grid. */
  static List<Axis> normals(int dimensions) {
    return dimensions < 3 ? List.of(Axis.Z) : List.of(Axis.Z, Axis.Y, Axis.X);
  }

  /** Returns the one axis of a grid that is at most two cells across, and so is shown by curves. */
  static Optional<Axis> lineOf(Grid grid) {
    return grid.axes().stream().filter(axis -> grid.cells(axis) > 2).count() > 1
        ? Optional.empty()
        : grid.axes().stream().max(Comparator.comparingInt(grid::cells));
  }

  /**
   * Returns those of the {@link #normals} that a report shows: of a line, one plane that holds it.
   */
  static List<Axis> shownNormals(Grid grid) {
    List<Axis> all = normals(grid.dimensions());
    return lineOf(grid)
        .map(line -> all.stream().filter(normal -> normal != line).limit(1).toList())
        .orElse(all);
  }

  /**
   * Returns the middle plane of a lattice, thinned evenly to at most {@code most} points a side.
   */
  static Plane through(Lattice all, Axis normal, int most) {
    Lattice points = all;
    for (Axis axis : Axis.values()) {
      double[] at = all.coordinates(axis);
      int stride = axis == normal ? at.length : (at.length + most - 1) / most;
      int first = axis == normal ? at.length / 2 : (at.length - 1) % stride / 2;
      points =
          points.with(
              axis,
              IntStream.iterate(first, i -> i < at.length, i -> i + stride)
                  .mapToDouble(i -> at[i])
                  .toArray());
    }
    return new Plane(normal, points);
  }

  /**
   * Returns the plane that best shows a scene: the middle one, unless that misses every object, as
   * it may when walls of symmetry leave a part of the space. Then it passes through the first
   * object.
   */
  static Plane showing(Scene scene, Field field, Axis normal, int most) {
    Lattice all = scene.grid().samples(field);
    Plane middle = through(all, normal, most);
    double[] samples = all.coordinates(normal);
    double half = middle.points.coordinates(normal)[0];
    Box domain = scene.grid().bounds();
    List<Box> objects =
        scene.objects().stream()
            .map(body -> body.shape().bounds())
            .filter(domain::overlaps)
            .toList();
    if (objects.isEmpty()
        || objects.stream()
            .anyMatch(box -> box.min().get(normal) <= half && half <= box.max().get(normal))) {
      return middle;
    }
    double center = objects.get(0).center().get(normal);
    double nearest = samples[0];
    for (double sample : samples) {
      if (Math.abs(sample - center) < Math.abs(nearest - center)) {
        nearest = sample;
      }
    }
    return new Plane(normal, middle.points.with(normal, nearest));
  }

  Axis across() {
    return normal == Axis.X ? Axis.Y : Axis.X;
  }

  Axis up() {
    return normal == Axis.Z ? Axis.Y : Axis.Z;
  }

  /**
   * Returns the values at this plane's points, [across][up], out of a lattice that has them all.
   */
  double[][] pick(Lattice all, double[][] values) {
    return rows(pickFlat(all, values));
  }

  /** Returns flat values as [across][up]. */
  double[][] rows(double[] flat) {
    int length = points.count(up());
    double[][] rows = new double[points.count(across())][];
    Arrays.setAll(rows, u -> Arrays.copyOfRange(flat, u * length, (u + 1) * length));
    return rows;
  }

  /** Like {@link #pick}, but row after row in one array: a line's short rows would waste memory. */
  double[] pickFlat(Lattice all, double[][] values) {
    if (all.size() == points.size()) {
      double[] whole = new double[(int) all.size()];
      for (int i = 0; i < values.length; i++) {
        System.arraycopy(values[i], 0, whole, i * values[i].length, values[i].length);
      }
      return whole;
    }
    int[][] index = new int[3][];
    for (Axis axis : Axis.values()) {
      double[] known = all.coordinates(axis);
      index[axis.index()] =
          Arrays.stream(points.coordinates(axis))
              .mapToInt(at -> Arrays.binarySearch(known, at))
              .toArray();
    }
    int length = points.count(up());
    double[] picked = new double[points.count(across()) * length];
    int[] at = new int[3];
    for (int u = 0; u < points.count(across()); u++) {
      at[across().index()] = u;
      for (int v = 0; v < length; v++) {
        at[up().index()] = v;
        picked[u * length + v] =
            values[index[0][at[0]]][index[1][at[1]] * all.count(Axis.Z) + index[2][at[2]]];
      }
    }
    return picked;
  }

  /** Returns this plane's middle line along one of its axes. */
  Plane lineAlong(Axis axis) {
    Axis other = axis == across() ? up() : across();
    return new Plane(
        normal, points.with(other, points.coordinates(other)[points.count(other) / 2]));
  }

  boolean isLine() {
    return points.count(across()) == 1 || points.count(up()) == 1;
  }

  /** Returns the axes that a figure shows: both, or of a line one. */
  List<Axis> axes() {
    return isLine() ? List.of(points.count(up()) == 1 ? across() : up()) : List.of(across(), up());
  }

  /** Returns the coordinates along a line. */
  double[] positions() {
    return points.coordinates(axes().get(0));
  }

  /** Returns the piece of the domain that the points stand for. */
  Section section(Grid grid) {
    Box window = grid.bounds();
    for (Axis axis : grid.axes()) {
      double[] at = points.coordinates(axis);
      double half = axes().contains(axis) ? half(axis, grid) : 0;
      window = window.with(axis, at[0] - half, at[at.length - 1] + half);
    }
    return new Section(window.intersection(grid.bounds()), axes());
  }

  /** Returns what a title adds to say where this lies, along the axes that a figure lacks. */
  String where(Scene scene) {
    Grid grid = scene.grid();
    return grid.axes().stream()
        .filter(axis -> !axes().contains(axis) && grid.cells(axis) > 1)
        .map(
            axis -> {
              double at = points.coordinates(axis)[0];
              return ", "
                  + axis.key()
                  + " = "
                  + new Quantity(
                      Math.abs(at) < 1e-9 * grid.spacing(axis) ? 0 : at, scene.units().label("m"));
            })
        .collect(Collectors.joining());
  }

  /** Returns an empty map of this plane, which ends at the walls. */
  FieldMap map(String title, Scale colour, Scene scene) {
    Box window = section(scene.grid()).window();
    return new FieldMap(title, span(across(), scene), span(up(), scene), colour)
        .within(
            window.min().get(across()),
            window.max().get(across()),
            window.min().get(up()),
            window.max().get(up()));
  }

  /** Returns an empty chart along this line. */
  LineChart chart(String title, Scale values, Scene scene) {
    return new LineChart(
        title, Scale.linear(axes().get(0).key(), scene.units().label("m")), values);
  }

  private double half(Axis axis, Grid grid) {
    double[] at = points.coordinates(axis);
    return (at.length > 1 ? at[1] - at[0] : grid.spacing(axis)) / 2;
  }

  private FieldMap.Span span(Axis axis, Scene scene) {
    double[] at = points.coordinates(axis);
    double half = half(axis, scene.grid());
    return new FieldMap.Span(
        Scale.linear(axis.key(), scene.units().label("m")), at[0] - half, at[at.length - 1] + half);
  }

  static double[] flat(double[][] values) {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Returns the largest magnitude, without those that are NaN. */
  static double peak(double[][] values) {
    double peak = 0;
    for (double[] row : values) {
      for (double value : row) {
        peak = Math.abs(value) > peak ? Math.abs(value) : peak;
      }
    }
    return peak;
  }
}
