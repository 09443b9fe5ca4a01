package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.report.FieldMap;
import org.etmfd.report.Figure;
import org.etmfd.report.Scale;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;

/** Pictures of the media as the grid has them. */
final class Geometry {
  static final int SIDE = 480;
  private static final double ROUNDING = 1e-9;

  private final Plan plan;
  private final Scene scene;
  private final Field field;
  private final boolean uniform;

  Geometry(Plan plan) {
    this.plan = plan;
    scene = plan.theCase().scene();
    field = scene.grid().fields(Field.Kind.ELECTRIC).get(0);
    uniform = scene.objects().isEmpty() && scene.background().uniform();
  }

  /** Returns maps of the permittivity and of the dispersion, where they vary. */
  List<Figure> figures() {
    if (uniform) {
      return List.of();
    }
    List<Figure> figures = new ArrayList<>();
    for (Axis normal : Plane.normals(scene.grid().dimensions())) {
      Plane plane = Plane.showing(scene, field, normal, SIDE);
      double[][] inverse = inversePermittivity(plane);
      if (varies(inverse)) {
        double[][] eps =
            Arrays.stream(inverse)
                .map(row -> Arrays.stream(row).map(value -> 1 / value).toArray())
                .toArray(double[][]::new);
        figures.add(
            plane
                .map("Permittivity at " + field.key(), Scale.linear("ε∞", ""), scene)
                .frame("", eps));
      }
      double[][] strength = strength(plane);
      if (varies(strength)) {
        figures.add(
            plane
                .map("Dispersion at " + field.key(), Scale.linear("relative strength", ""), scene)
                .frame("", strength));
      }
    }
    return figures;
  }

  /** Darkens a map of a plane where the medium is denser. */
  FieldMap shade(FieldMap map, Plane plane) {
    if (uniform) {
      return map;
    }
    double[][] density = inversePermittivity(plane);
    double[][] strength = strength(plane);
    for (int i = 0; i < density.length; i++) {
      for (int j = 0; j < density[i].length; j++) {
        density[i][j] =
            density[i][j] == 0 ? Double.NaN : 1 / (1 + density[i][j]) + strength[i][j] / 2;
      }
    }
    return varies(density) ? map.shade(density) : map;
  }

  private double[][] inversePermittivity(Plane plane) {
    return plane.pick(plane.points(), plan.materialAt(field, plane.points()));
  }

  /** Returns the strength of the poles, as a part of the greatest. */
  private double[][] strength(Plane plane) {
    double[][] values = plane.pick(plane.points(), plan.poleStrengthAt(field, plane.points()));
    double peak = Math.max(Plane.peak(values), Double.MIN_NORMAL);
    return Arrays.stream(values)
        .map(row -> Arrays.stream(row).map(value -> value / peak).toArray())
        .toArray(double[][]::new);
  }

  private static boolean varies(double[][] values) {
    double first = values[0][0];
    return Arrays.stream(values)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(value -> !(Math.abs(value - first) <= ROUNDING));
  }
}
