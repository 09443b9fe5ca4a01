package org.etmfd.validation.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.math.Matrix;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;

/**
 * An independent solution on the periodic unit square or cube, from trigonometric derivatives and
 * classical Runge–Kutta, for any graded medium with smooth sources.
 */
final class SpectralSolution {
  private final int n;
  private final int dimensions;
  private final int size;
  private final double[][] derivative;
  private final double[] epsInf;
  private final LinearSystem[] media;
  private final int states;
  private final List<Current> currents;
  private final List<double[]> profiles;
  private final List<Field> present;

  /** By component: E, B, and then each of the medium's states. */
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
    media = new LinearSystem[size];
    double[][] places = {sample((x, y, z) -> x), sample((x, y, z) -> y), sample((x, y, z) -> z)};
    Arrays.setAll(media, p -> scene.background().at(places[0][p], places[1][p], places[2][p]));
    states = media[0].size();
    currents =
        theCase.sources().stream().flatMap(source -> source.currents(scene).stream()).toList();
    profiles = currents.stream().map(current -> sample(current.profile())).toList();
    present = Arrays.stream(Field.values()).filter(scene.grid().polarization()::has).toList();
    fields = new double[3 * states + 3][size];
    for (Field field : present) {
      double[] values =
          sample(theCase.initial().fields(scene).field(field).orElse(ScalarField.constant(0)));
      Arrays.setAll(
          fields[index(field)],
          p ->
              values[p] == 0 || field.kind() != Field.Kind.CURRENT
                  ? values[p]
                  : values[p] / media[p].currentWeight(1));
    }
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
    double[] values =
        field.kind() != Field.Kind.CURRENT
            ? fields[index(field)]
            : IntStream.range(0, size)
                .mapToDouble(
                    p ->
                        IntStream.range(1, states)
                            .mapToDouble(
                                s ->
                                    media[p].currentWeight(s)
                                        * fields[3 * s + 3 + field.axis().index()][p])
                            .sum())
                .toArray();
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

  /** The relative error of a run's E, B or J at the end. */
  double error(Field.Kind kind, Grid grid, Map<Field, double[][]> found) {
    return Cases.relativeError(
        grid.fields(kind).stream()
            .flatMapToDouble(f -> Arrays.stream(Cases.flat(found.get(f))))
            .toArray(),
        grid.fields(kind).stream()
            .flatMapToDouble(f -> Arrays.stream(at(f, grid.samples(f))))
            .toArray());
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
    double[][] rate = new double[u.length][size];
    for (Field field : present) {
      int a = field.axis().index();
      if (field.kind() != Field.Kind.CURRENT) {
        int other = field.kind() == Field.Kind.ELECTRIC ? 3 : 0;
        double[] plus = slope(u[other + (a + 2) % 3], (a + 1) % 3);
        double[] minus = slope(u[other + (a + 1) % 3], (a + 2) % 3);
        Arrays.setAll(
            rate[index(field)],
            p -> other == 0 ? minus[p] - plus[p] : (plus[p] - minus[p]) / epsInf[p]);
      }
    }
    for (int p = 0; p < size; p++) {
      for (int i = 0; i < states; i++) {
        int own = i == 0 ? 0 : 3 * i + 3;
        Gyration gyration = media[p].gyration().orElse(null);
        Point turn =
            gyration == null
                ? Point.ZERO
                : gyration
                    .axis()
                    .cross(new Point(u[own][p], u[own + 1][p], u[own + 2][p]))
                    .times(gyration.rate(i));
        for (int a = 0; a < 3; a++) {
          rate[own + a][p] += turn.get(Axis.of(a));
          for (int j = 0; j < states; j++) {
            rate[own + a][p] += media[p].rates().get(i, j) * u[(j == 0 ? 0 : 3 * j + 3) + a][p];
          }
        }
      }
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
    for (int f = 0; f < u.length; f++) {
      sum[f] = new double[size];
      for (int p = 0; p < size; p++) {
        sum[f][p] = u[f][p] + factor * v[f][p];
      }
    }
    return sum;
  }
}
