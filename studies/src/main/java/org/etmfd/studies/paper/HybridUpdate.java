package org.etmfd.studies.paper;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.math.Matrix;

/**
 * The paper's update, of second order in E and first order in J, in a conducting box:
 *
 * <pre>
 * Eⁿ⁺¹ = Eⁿ + α₁(Eⁿ − Eⁿ⁻¹) + α₂(Jⁿ − Jⁿ⁻¹) − Δt α₃ W A Eⁿ
 * Jⁿ⁺¹ = β₁Jⁿ + β₂Eⁿ + (β₃/α₃)(Eⁿ⁺¹ − α₁Eⁿ − α₂Jⁿ)
 * </pre>
 *
 * <p>W and A are applied cell by cell, from their local matrices, so it shares no code with the
 * engine. A vector holds the samples of ex and then those of ey, each row by row.
 */
final class HybridUpdate {
  private final int nx;
  private final int ny;
  private final double dx;
  private final double dy;
  private final double dt;
  private final double[][] w;
  private final Matrix p;
  private final Matrix y;
  private final double[] curlCurl;
  private final double[] weighted;
  private double[] e;
  private double[] j;
  private double[] previousE;
  private double[] previousJ;

  /** Starts at step 1, from the paper's three start values. */
  HybridUpdate(Grid grid, double dt, Weights weights, double[] e0, double[] e1, double[] j0) {
    nx = grid.cells(Axis.X);
    ny = grid.cells(Axis.Y);
    dx = grid.spacing(Axis.X);
    dy = grid.spacing(Axis.Y);
    this.dt = dt;
    w = weights.localMatrix(dx, dy);
    p = Plasma.exponential(dt);
    y = Plasma.integral(dt);
    curlCurl = new double[e0.length];
    weighted = new double[e0.length];
    previousE = e0.clone();
    previousJ = j0.clone();
    e = e1.clone();
    j = new double[e0.length];
    updateCurrent();
  }

  /** A vector on the edges, from its two components. */
  static double[] edges(Function<Field, double[][]> component, Field.Kind kind) {
    return Stream.of(Axis.X, Axis.Y)
        .flatMap(axis -> Arrays.stream(component.apply(Field.of(kind, axis))))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** E itself, until the next step. */
  double[] electric() {
    return e;
  }

  /** J itself, until the next step. */
  double[] current() {
    return j;
  }

  void step() {
    applyOperators();
    double alpha1 = p.get(0, 0);
    double alpha2 = p.get(0, 1);
    double drive = dt * y.get(0, 0);
    double[] nextE = previousE;
    double[] nextJ = previousJ;
    for (int k = 0; k < e.length; k++) {
      nextE[k] =
          e[k]
              + (alpha1 * (e[k] - previousE[k])
                  + alpha2 * (j[k] - previousJ[k])
                  - drive * weighted[k]);
    }
    previousE = e;
    previousJ = j;
    e = nextE;
    j = nextJ;
    updateCurrent();
  }

  private void updateCurrent() {
    double alpha1 = p.get(0, 0);
    double alpha2 = p.get(0, 1);
    double beta1 = p.get(1, 1);
    double beta2 = p.get(1, 0);
    double ratio = y.get(1, 0) / y.get(0, 0);
    for (int k = 0; k < e.length; k++) {
      j[k] =
          beta1 * previousJ[k]
              + beta2 * previousE[k]
              + ratio * (e[k] - alpha1 * previousE[k] - alpha2 * previousJ[k]);
    }
  }

  /** Leaves W A E in {@code weighted}. */
  private void applyOperators() {
    Arrays.fill(curlCurl, 0);
    Arrays.fill(weighted, 0);
    for (int i = 0; i < nx; i++) {
      for (int k = 0, bottom = alongX(i, 0), left = alongY(i, 0); k < ny; k++, bottom++, left++) {
        double curl = (e[left + ny] - e[left]) / dx - (e[bottom + 1] - e[bottom]) / dy;
        curlCurl[bottom] += dx * curl;
        curlCurl[left + ny] += dy * curl;
        curlCurl[bottom + 1] -= dx * curl;
        curlCurl[left] -= dy * curl;
      }
    }
    clearWalls(curlCurl);
    for (int i = 0; i < nx; i++) {
      for (int k = 0, bottom = alongX(i, 0), left = alongY(i, 0); k < ny; k++, bottom++, left++) {
        weighted[bottom] += localProduct(w[0], bottom, left);
        weighted[left + ny] += localProduct(w[1], bottom, left);
        weighted[bottom + 1] += localProduct(w[2], bottom, left);
        weighted[left] += localProduct(w[3], bottom, left);
      }
    }
    clearWalls(weighted);
  }

  private double localProduct(double[] row, int bottom, int left) {
    return row[0] * curlCurl[bottom]
        + row[1] * curlCurl[left + ny]
        + row[2] * curlCurl[bottom + 1]
        + row[3] * curlCurl[left];
  }

  private void clearWalls(double[] edges) {
    for (int i = 0; i < nx; i++) {
      edges[alongX(i, 0)] = 0;
      edges[alongX(i, ny)] = 0;
    }
    Arrays.fill(edges, alongY(0, 0), alongY(1, 0), 0);
    Arrays.fill(edges, alongY(nx, 0), edges.length, 0);
  }

  private int alongX(int i, int k) {
    return i * (ny + 1) + k;
  }

  private int alongY(int i, int k) {
    return nx * (ny + 1) + i * ny + k;
  }
}
