package org.etmfd.internal.stability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;

/** What a cycle of steps does to all the registers of an integrator, on y′ = rates · y. */
final class CycleMap {
  private final List<StepRecord> steps;
  private final Matrix rates;
  private final int registerCount;
  private final int[] read;
  private final Matrix matrix;

  CycleMap(List<StepRecord> steps, int registerCount, Matrix rates) {
    this.steps = steps;
    this.rates = rates;
    this.registerCount = registerCount;
    int n = rates.size();
    double[][][] columns = new double[registerCount * n][registerCount][n];
    for (int c = 0; c < columns.length; c++) {
      columns[c][c / n][c % n] = 1;
      for (StepRecord step : steps) {
        step.apply(rates, columns[c]);
      }
    }
    // What a cycle never reads is scratch, and has no part in the eigenvalues.
    int[] kept =
        IntStream.range(0, columns.length)
            .filter(
                c ->
                    c < n
                        || Arrays.stream(columns[c])
                            .flatMapToDouble(Arrays::stream)
                            .anyMatch(v -> v != 0))
            .toArray();
    read = kept;
    matrix = Matrix.of(kept.length, (i, j) -> columns[kept[j]][kept[i] / n][kept[i] % n]);
  }

  Matrix matrix() {
    return matrix;
  }

  /**
   * The angle through which the mode of an eigenvalue turns in a cycle. The eigenvalue leaves whole
   * turns open, so they are counted by following the solution from step to step.
   */
  double angle(Complex eigenvalue) {
    int n = rates.size();
    double[] mode = eigenvector(eigenvalue);
    double[][] re = new double[registerCount][n];
    double[][] im = new double[registerCount][n];
    for (int i = 0; i < read.length; i++) {
      re[read[i] / n][read[i] % n] = mode[i];
      im[read[i] / n][read[i] % n] = mode[read.length + i];
    }
    double followed = 0;
    for (StepRecord step : steps) {
      double[] oldRe = re[0].clone();
      double[] oldIm = im[0].clone();
      step.apply(rates, re);
      step.apply(rates, im);
      Complex overlap = Complex.of(0);
      for (int i = 0; i < n; i++) {
        overlap =
            overlap.plus(new Complex(re[0][i], im[0][i]).times(new Complex(oldRe[i], -oldIm[i])));
      }
      followed += overlap.arg();
    }
    double turns = Math.rint((followed - eigenvalue.arg()) / (2 * Math.PI));
    return eigenvalue.arg() + 2 * Math.PI * turns;
  }

  /** Real parts, then imaginary ones, by inverse iteration just beside the eigenvalue. */
  private double[] eigenvector(Complex eigenvalue) {
    int n = matrix.size();
    Complex shift = eigenvalue.times(1 + 1e-9).plus(Complex.of(1e-15));
    Matrix inverse =
        Matrix.of(
                2 * n,
                (i, j) ->
                    i / n == j / n
                        ? matrix.get(i % n, j % n) - (i == j ? shift.re() : 0)
                        : i % n != j % n ? 0 : i < n ? shift.im() : -shift.im())
            .inverse();
    double[] scales = matrix.balancingScales();
    double[] vector =
        IntStream.range(0, 2 * n).mapToDouble(i -> i < n ? scales[i] / (1 + i) : 0).toArray();
    return inverse.times(inverse.times(inverse.times(vector)));
  }
}
