package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Side;
import org.etmfd.scene.Scene;

/** A flat piece of a flux surface, with a rule of fourth order for integrals over it. */
final class Face implements Quadrature {
  /** What the first three weights of the midpoint rule gain from the slope at an end. */
  private static final double[] END_CORRECTION = {2 / 24.0, -3 / 24.0, 1 / 24.0};

  private final Box extent;
  private final Axis normal;
  private final int sign;
  private final Lattice points;
  private final double[][] weights = {{1}, {1}, {1}};

  private Face(Grid grid, Box extent, Axis normal, int sign) {
    this.extent = extent;
    this.normal = normal;
    this.sign = sign;
    Lattice lattice = Lattice.at(extent.min());
    for (Axis axis : grid.axes()) {
      if (axis != normal) {
        // From wall to wall the integrand is even or periodic, and the plain rule is better still.
        boolean whole = extent.size(axis) > grid.bounds().size(axis) - 1e-9 * grid.spacing(axis);
        int count =
            Math.max(
                whole ? 1 : END_CORRECTION.length,
                (int) Math.ceil(extent.size(axis) / grid.spacing(axis) - 1e-6));
        double step = extent.size(axis) / count;
        double[] rule = new double[count];
        Arrays.fill(rule, step);
        for (int i = 0; !whole && i < END_CORRECTION.length; i++) {
          rule[i] += step * END_CORRECTION[i];
          rule[count - 1 - i] += step * END_CORRECTION[i];
        }
        weights[axis.index()] = rule;
        lattice =
            lattice.with(
                axis,
                IntStream.range(0, count)
                    .mapToDouble(i -> extent.min().get(axis) + (i + 0.5) * step)
                    .toArray());
      }
    }
    points = lattice;
  }

  /**
   * Returns the one face of a flat region, or the outward faces of a box, without what lies in
   * layers.
   */
  static List<Face> of(Scene scene, Box region) {
    Grid grid = scene.grid();
    Box box = Regions.clip(region, scene.interior(), grid);
    List<Axis> flat = Regions.flatAxes(region, grid);
    if (!flat.isEmpty()) {
      return List.of(new Face(grid, box, flat.get(0), 1));
    }
    List<Face> faces = new ArrayList<>();
    for (Side side : grid.sides()) {
      double at = (side.upper() ? box.max() : box.min()).get(side.axis());
      faces.add(new Face(grid, box.with(side.axis(), at, at), side.axis(), side.upper() ? 1 : -1));
    }
    return faces;
  }

  @Override
  public Box extent() {
    return extent;
  }

  /** Returns whether it lies on a wall that is a mirror, through which nothing flows. */
  boolean onMirror(Grid grid) {
    double at = extent.min().get(normal);
    return !grid.periodic(normal)
        && Math.min(at - grid.bounds().min().get(normal), grid.bounds().max().get(normal) - at)
            < 1e-9 * grid.spacing(normal);
  }

  /** Returns 1 if the face looks up its axis, and else −1. */
  int sign() {
    return sign;
  }

  @Override
  public double[] weights(Axis axis) {
    return weights[axis.index()].clone();
  }

  Axis normal() {
    return normal;
  }

  @Override
  public Lattice points() {
    return points;
  }

  /**
   * Returns the flux out through this face of a density along the axis, given in the lattice's
   * order.
   */
  double integrate(IntToDoubleFunction density) {
    double sum = 0;
    int point = 0;
    for (double wx : weights[0]) {
      for (double wy : weights[1]) {
        for (double wz : weights[2]) {
          sum += wx * wy * wz * density.applyAsDouble(point++);
        }
      }
    }
    return sign * sum;
  }
}
