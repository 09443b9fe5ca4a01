package org.etmfd.internal.stability;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.OdeSystem;
import org.etmfd.time.Propagator;
import org.etmfd.time.StaggeredIntegrator;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;

/** The matrix of one step on a single mode, taken from the integrator's own code. */
public final class ModeStep {
  /** Late enough that a multistep method is past its start. */
  private static final long LATE_STEP = 1000;

  private ModeStep() {}

  /**
   * The c₀Δt that a scheme adapts to: only staggered integrators have the error that it cancels.
   */
  public static double lightStep(TimeIntegrator integrator, Units units, double dt) {
    return integrator instanceof StaggeredIntegrator ? units.speedOfLight() * dt : 0;
  }

  /** Returns the matrix as a function of (c₀Δt)² times the symbol. */
  public static DoubleFunction<Matrix> of(
      TimeIntegrator integrator, LinearSystem medium, double dt) {
    if (integrator instanceof StaggeredIntegrator staggered) {
      Propagator propagator = staggered.propagator(medium.rates().times(dt));
      return symbol -> staggered(propagator, 1 / medium.epsInf(), symbol);
    }
    return symbol -> whole((OdeIntegrator) integrator, medium, 0, dt, symbol);
  }

  private static Matrix staggered(Propagator propagator, double speedSquared, double symbol) {
    Matrix p = propagator.matrix();
    double[] q = propagator.drive();
    int b = p.size();
    double forth = Math.sqrt(Math.abs(symbol));
    double back = Math.signum(symbol) * forth * speedSquared;
    return Matrix.of(
        b + 1,
        (i, j) -> {
          double newB = j == b ? 1 : j == 0 ? -forth : 0;
          return i == b ? newB : (j < b ? p.get(i, j) : 0) + q[i] * back * newB;
        });
  }

  /** The matrix of an integrator of rates, where a layer makes everything decay at some rate. */
  static Matrix whole(
      OdeIntegrator integrator, LinearSystem medium, double decay, double dt, double symbol) {
    Matrix wave =
        medium
            .waveRates(Math.sqrt(Math.abs(symbol)) / dt)
            .plus(Matrix.identity(medium.size() + 1).times(-decay));
    int n = wave.size();
    Matrix rates =
        Matrix.of(
            n, (i, j) -> i == n - 1 && j == 0 && symbol < 0 ? -wave.get(i, j) : wave.get(i, j));
    double[][][] columns = new double[integrator.registers() * n][integrator.registers()][n];
    for (int c = 0; c < columns.length; c++) {
      double[][] registers = columns[c];
      registers[c / n][c % n] = 1;
      integrator.step(
          new OdeSystem() {
            @Override
            public void rate(int into, double time, int from) {
              registers[into] = rates.times(registers[from]);
            }

            @Override
            public void combine(int into, double a, int x, double b, int y) {
              Arrays.setAll(registers[into], i -> a * registers[x][i] + b * registers[y][i]);
            }
          },
          LATE_STEP,
          dt);
    }
    // What a step never reads is scratch, and has no part in the eigenvalues.
    int[] read =
        IntStream.range(0, columns.length)
            .filter(
                c ->
                    c < n
                        || Arrays.stream(columns[c])
                            .flatMapToDouble(Arrays::stream)
                            .anyMatch(v -> v != 0))
            .toArray();
    return Matrix.of(read.length, (i, j) -> columns[read[j]][read[i] / n][read[i] % n]);
  }
}
