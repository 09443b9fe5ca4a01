package org.etmfd.runs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.report.FieldMap;
import org.etmfd.report.Scale;
import org.etmfd.scene.Scene;

/** The points of a lattice that has one coordinate along {@code normal}, as a report shows them. */
record Plane(Axis normal, Lattice points) {
  /** Returns the normals of the planes that show a grid. */
  static List<Axis> normals(int dimensions) {
    return dimensions < 3 ? List.of(Axis.Z) : List.of(Axis.Z, Axis.Y, Axis.X);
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
    int[][] index = new int[3][];
    for (Axis axis : Axis.values()) {
      double[] known = all.coordinates(axis);
      index[axis.index()] =
          Arrays.stream(points.coordinates(axis))
              .mapToInt(at -> Arrays.binarySearch(known, at))
              .toArray();
    }
    double[][] picked = new double[points.count(across())][points.count(up())];
    int[] at = new int[3];
    for (int u = 0; u < picked.length; u++) {
      at[across().index()] = u;
      for (int v = 0; v < picked[u].length; v++) {
        at[up().index()] = v;
        picked[u][v] =
            values[index[0][at[0]]][index[1][at[1]] * all.count(Axis.Z) + index[2][at[2]]];
      }
    }
    return picked;
  }

  /** Returns an empty map of this plane. In 3D its title says where the plane lies. */
  FieldMap map(String title, Scale colour, Scene scene) {
    String length = scene.units().label("m");
    String where =
        scene.grid().dimensions() == 2
            ? ""
            : ", "
                + normal.key()
                + " = "
                + Numbers.brief(points.coordinates(normal)[0])
                + (" " + length).stripTrailing();
    return new FieldMap(title + where, span(across(), scene), span(up(), scene), colour);
  }

  private FieldMap.Span span(Axis axis, Scene scene) {
    double[] at = points.coordinates(axis);
    double half = (at.length > 1 ? at[1] - at[0] : scene.grid().spacing(axis)) / 2;
    return new FieldMap.Span(
        Scale.linear(axis.key(), scene.units().label("m")), at[0] - half, at[at.length - 1] + half);
  }

  static double peak(double[][] values) {
    double peak = 0;
    for (double[] row : values) {
      for (double value : row) {
        peak = Math.max(peak, Math.abs(value));
      }
    }
    return peak;
  }
}
