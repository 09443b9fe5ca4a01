package org.etmfd.validation.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.ScalarField;
import org.etmfd.math.Matrix;
import org.etmfd.model.Case;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;

/**
 * An independent solution on the periodic unit square or cube, from trigonometric derivatives and
 * classical Runge–Kutta, for a graded plasma with smooth sources.
 */
final class SpectralSolution {
  private final int n;
  private final int dimensions;
  private final int size;
  private final double[][] derivative;
  private final double[] epsInf;
  private final double[] plasma;
  private final double[] damping;
  private final List<Current> currents;
  private final List<double[]> profiles;
  private final List<Field> present;

  /** By component, in the order of {@link Field}. */
  private double[][] fields;

  /** Solves a case on {@code n} points along each axis, an odd number. */
  SpectralSolution(Case theCase, int n, int steps) {
    this.n = n;
    Scene scene = theCase.scene();
    dimensions = scene.grid().dimensions();
    size = (int) Math.pow(n, dimensions);
    derivative =
        Matrix.of(
                n,
                (i, j) ->
                    i == j
                        ? 0
                        : Math.PI * ((i - j) % 2 == 0 ? 1 : -1) / Math.sin(Math.PI * (i - j) / n))
            .rows();
    epsInf = sample((x, y, z) -> scene.background().at(x, y, z).epsInf());
    plasma =
        sample(
            (x, y, z) ->
                scene.background().at(x, y, z).currentWeight(1)
                    * scene.background().at(x, y, z).rates().get(1, 0));
    damping = sample((x, y, z) -> -scene.background().at(x, y, z).rates().get(1, 1));
    currents =
        theCase.sources().stream().flatMap(source -> source.currents(scene).stream()).toList();
    profiles = currents.stream().map(current -> sample(current.profile())).toList();
    present = Arrays.stream(Field.values()).filter(scene.grid().polarization()::has).toList();
    fields =
        Arrays.stream(Field.values())
            .map(
                f ->
                    sample(
                        theCase.initial().fields(scene).field(f).orElse(ScalarField.constant(0))))
            .toArray(double[][]::new);
    double dt = theCase.timing().end() / steps;
    for (int s = 0; s < steps; s++) {
      double[][] k1 = rate(s * dt, fields);
      double[][] k2 = rate((s + 0.5) * dt, plus(fields, dt / 2, k1));
      double[][] k3 = rate((s + 0.5) * dt, plus(fields, dt / 2, k2));
      double[][] k4 = rate((s + 1) * dt, plus(fields, dt, k3));
      fields = plus(plus(plus(plus(fields, dt / 6, k1), dt / 3, k2), dt / 3, k3), dt / 6, k4);
    }
  }

  /** A component at the end time, in the order of a lattice's values. */
  double[] at(Field field, Lattice points) {
    double[] values = fields[index(field)];
    int outer = 1;
    for (int d = 0; d < dimensions; d++) {
      double[][] weights =
          Arrays.stream(points.coordinates(Axis.of(d)))
              .mapToObj(
                  x ->
                      IntStream.range(0, n)
                          .mapToDouble(
                              j -> {
                                double angle = Math.PI * (x - (double) j / n);
                                return Math.abs(Math.sin(angle)) < 1e-9
                                    ? 1
                                    : Math.sin(n * angle) / (n * Math.sin(angle));
                              })
                          .toArray())
              .toArray(double[][]::new);
      values = along(weights, values, outer);
      outer *= weights.length;
    }
    return values;
  }

  private static int index(Field field) {
    return List.of(Field.values()).indexOf(field);
  }

  private double[] sample(ScalarField formula) {
    double[] axis = IntStream.range(0, n).mapToDouble(i -> (double) i / n).toArray();
    return Cases.flat(
        new Lattice(axis, axis, dimensions == 3 ? axis : new double[1]).sample(formula));
  }

  /** Applies a matrix along the axis that has {@code outer} values before it. */
  private double[] along(double[][] matrix, double[] values, int outer) {
    int inner = values.length / outer / n;
    double[] result = new double[outer * matrix.length * inner];
    for (int o = 0; o < outer; o++) {
      for (int i = 0; i < matrix.length; i++) {
        for (int k = 0; k < inner; k++) {
          double sum = 0;
          for (int j = 0; j < n; j++) {
            sum += matrix[i][j] * values[(o * n + j) * inner + k];
          }
          result[(o * matrix.length + i) * inner + k] = sum;
        }
      }
    }
    return result;
  }

  private double[] slope(double[] values, int axis) {
    return axis < dimensions
        ? along(derivative, values, (int) Math.pow(n, axis))
        : new double[size];
  }

  private double[][] rate(double time, double[][] u) {
    double[][] rate = new double[9][size];
    for (Field field : present) {
      int a = field.axis().index();
      double[] out = rate[index(field)];
      if (field.kind() == Field.Kind.CURRENT) {
        Arrays.setAll(out, p -> plasma[p] * u[a][p] - damping[p] * u[6 + a][p]);
        continue;
      }
      int other = field.kind() == Field.Kind.ELECTRIC ? 3 : 0;
      double[] plus = slope(u[other + (a + 2) % 3], (a + 1) % 3);
      double[] minus = slope(u[other + (a + 1) % 3], (a + 2) % 3);
      Arrays.setAll(
          out,
          p -> other == 0 ? minus[p] - plus[p] : (plus[p] - minus[p] - u[6 + a][p]) / epsInf[p]);
    }
    for (int c = 0; c < currents.size(); c++) {
      double signal = currents.get(c).waveform().at(time);
      double[] out = rate[index(currents.get(c).component())];
      for (int p = 0; p < size; p++) {
        out[p] -= signal * profiles.get(c)[p] / epsInf[p];
      }
    }
    return rate;
  }

  private double[][] plus(double[][] u, double factor, double[][] v) {
    double[][] sum = u.clone();
    for (Field field : present) {
      int f = index(field);
      sum[f] = new double[size];
      for (int p = 0; p < size; p++) {
        sum[f][p] = u[f][p] + factor * v[f][p];
      }
    }
    return sum;
  }
}
