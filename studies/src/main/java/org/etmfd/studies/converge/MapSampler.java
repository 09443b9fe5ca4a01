package org.etmfd.studies.converge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.monitor.FieldArray;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;

/**
 * Reads the maps of every grid at the same scattered points. These keep clear of layers, surfaces
 * and sources, where a field jumps or is infinite, so that no grid's samples could be interpolated.
 */
final class MapSampler {
  private static final int POINTS = 2000;

  /** The steps of an additive recurrence that fills a cube evenly. */
  private static final double[] STEPS = {
    0.8191725133961645, 0.6710436067037893, 0.5497004779019703
  };

  private final Scene scene;
  private final List<Box> sources;
  private final List<Axis> varying;
  private final Map<Box, List<Point>> chosen = new HashMap<>();
  private final Map<String, List<Point>> points = new HashMap<>();

  /** Takes the case on its own grid. */
  MapSampler(Plan plan) {
    scene = plan.theCase().scene();
    varying = plan.varyingAxes();
    sources =
        plan.theCase().sources().stream()
            .flatMap(source -> source.currents(scene).stream())
            .map(current -> scene.grid().flatten(current.region()))
            .filter(region -> varying.stream().anyMatch(axis -> region.size(axis) == 0))
            .toList();
  }

  /** Returns an array's values at the points that its name had on the first grid. */
  double[] sample(String name, FieldArray array) {
    double[][] coordinates =
        Stream.of(Axis.values()).map(array.points()::coordinates).toArray(double[][]::new);
    Box extent = Box.at(Point.ZERO);
    for (Axis axis : Axis.values()) {
      double[] along = coordinates[axis.index()];
      extent = extent.with(axis, along[0], along[along.length - 1]);
    }
    Box region = extent;
    return points
        .computeIfAbsent(name, unused -> chosen.computeIfAbsent(region, this::choose))
        .stream()
        .mapToDouble(point -> at(point, coordinates, array.values()))
        .toArray();
  }

  private List<Point> choose(Box extent) {
    Box region = scene.interior().intersection(extent);
    List<Point> all = new ArrayList<>();
    for (int n = 0; n < POINTS; n++) {
      Point point = Point.ZERO;
      for (Axis axis : Axis.values()) {
        point =
            point.with(
                axis,
                region.min().get(axis) + region.size(axis) * ((0.5 + n * STEPS[axis.index()]) % 1));
      }
      all.add(point);
    }
    List<Point> clear = all.stream().filter(this::isClear).toList();
    return clear.size() < POINTS / 50 ? all : clear;
  }

  private boolean isClear(Point p) {
    // This also covers the diagonal of the samples drawn on, and a grid coarser than the case's.
    double reach =
        1.7
            * Interpolant.REACH
            * varying.stream().mapToDouble(scene.grid()::spacing).max().orElseThrow();
    return scene.objects().stream()
            .allMatch(body -> Math.abs(body.shape().signedDistance(p.x(), p.y(), p.z())) > reach)
        && sources.stream()
            .allMatch(source -> Box.at(p).intersection(source).min().minus(p).length() > reach);
  }

  private static double at(Point point, double[][] coordinates, double[][] values) {
    Interpolant x = new Interpolant(coordinates[0], point.x());
    Interpolant y = new Interpolant(coordinates[1], point.y());
    Interpolant z = new Interpolant(coordinates[2], point.z());
    double sum = 0;
    for (int i = 0; i < x.weights.length; i++) {
      for (int j = 0; j < y.weights.length; j++) {
        for (int k = 0; k < z.weights.length; k++) {
          sum +=
              x.weights[i]
                  * y.weights[j]
                  * z.weights[k]
                  * values[x.first + i][(y.first + j) * coordinates[2].length + z.first + k];
        }
      }
    }
    return sum;
  }
}
