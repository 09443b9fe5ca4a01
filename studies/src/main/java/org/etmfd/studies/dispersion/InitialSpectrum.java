package org.etmfd.studies.dispersion;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialFields;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;

/**
 * The one wavenumber that stands for a case's initial fields. The drift grows as k⁵, so a pulse's
 * short waves decide it, and its RMS wavenumber would promise ten times too much. This is the
 * eighth root of the mean of k⁸, which is |∇⁴f|²/|f|², and still exact for a single mode.
 */
final class InitialSpectrum {
  private static final int MOST_POINTS = 16_384;

  private InitialSpectrum() {}

  static OptionalDouble wavenumber(Plan plan) {
    if (plan.initialWavenumber().isEmpty()) {
      return OptionalDouble.empty();
    }
    double rms = plan.initialWavenumber().getAsDouble();
    Scene scene = plan.theCase().scene();
    InitialFields initial = plan.theCase().initial().fields(scene);
    double highest =
        Arrays.stream(Field.values())
            .filter(scene.grid().polarization()::has)
            .flatMap(field -> initial.field(field).stream())
            .mapToDouble(field -> eighthMoment(field, scene.grid(), 0.1 / rms))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    // Kinks, and pulses that the points miss, would give any value.
    return OptionalDouble.of(Math.max(rms, Math.min(highest, 2 * rms)));
  }

  private static double eighthMoment(ScalarField field, Grid grid, double step) {
    Lattice points = Lattice.at(Point.ZERO);
    double[] steps = new double[grid.dimensions()];
    for (Axis axis : grid.axes()) {
      steps[axis.index()] = Math.min(step, grid.bounds().size(axis) / 8);
      double margin = 2 * steps[axis.index()];
      int count = (int) Math.min(grid.cells(axis), Math.pow(MOST_POINTS, 1.0 / grid.dimensions()));
      double spacing = (grid.bounds().size(axis) - 2 * margin) / count;
      points =
          points.with(
              axis,
              IntStream.range(0, count)
                  .mapToDouble(i -> grid.bounds().min().get(axis) + margin + (i + 0.5) * spacing)
                  .toArray());
    }
    try {
      return Math.pow(
          squares(points.sample(laplacian(laplacian(field, steps), steps)))
              / squares(points.sample(field)),
          1.0 / 8);
    } catch (InputException e) {
      // A formula need only hold at the grid's samples.
      return Double.NaN;
    }
  }

  private static ScalarField laplacian(ScalarField field, double[] steps) {
    return (x, y, z) -> {
      double middle = 2 * field.at(x, y, z);
      double sum = 0;
      for (int d = 0; d < steps.length; d++) {
        Point s = Point.ZERO.with(Axis.of(d), steps[d]);
        sum +=
            (field.at(x + s.x(), y + s.y(), z + s.z())
                    + field.at(x - s.x(), y - s.y(), z - s.z())
                    - middle)
                / (steps[d] * steps[d]);
      }
      return sum;
    };
  }

  private static double squares(double[][] values) {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).map(value -> value * value).sum();
  }
}
