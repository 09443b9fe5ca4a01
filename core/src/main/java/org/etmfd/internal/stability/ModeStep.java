package org.etmfd.internal.stability;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.Propagator;
import org.etmfd.time.StaggeredIntegrator;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;

/**
 * What stepping does to a single mode, taken from the integrator's own code. A mode is given by its
 * symbol, times (c₀Δt)².
 */
public final class ModeStep {
  /** The rounding of a double eigenvalue on the unit circle. */
  private static final double GROWTH = 1e-7;

  private final TimeIntegrator integrator;
  private final int cycle;

  /** Tries the integrator with a typical step, and refuses one whose steps do not repeat. */
  ModeStep(TimeIntegrator integrator, double typicalDt) {
    this.integrator = integrator;
    cycle = StepCycle.length(integrator, typicalDt);
  }

  /**
   * The c₀Δt that a scheme adapts to: only staggered integrators have the error that it cancels.
   */
  public static double lightStep(TimeIntegrator integrator, Units units, double dt) {
    return integrator instanceof StaggeredIntegrator ? units.speedOfLight() * dt : 0;
  }

  /** Returns the matrix of one cycle of steps, as a function of the mode. */
  DoubleFunction<Matrix> of(LinearSystem medium, double dt) {
    if (integrator instanceof StaggeredIntegrator staggered) {
      Propagator propagator = staggered.propagator(medium.rates().times(dt));
      return symbol -> staggered(propagator, 1 / medium.epsInf(), symbol);
    }
    return symbol -> whole(medium, 0, dt, symbol).matrix();
  }

  /** Whether repeating a cycle with this matrix lets nothing grow. */
  boolean bounded(Matrix matrix) {
    return matrix.spectralRadiusAtMost(1 + cycle * GROWTH);
  }

  /** Returns the mode's angular frequencies; of each pair ω, −ω̄ only the first. */
  public List<Complex> frequencies(LinearSystem medium, double dt, double symbol) {
    Matrix matrix = of(medium, dt).apply(symbol);
    ToDoubleFunction<Complex> angle =
        cycle == 1 ? Complex::arg : whole(medium, 0, dt, symbol)::angle;
    double span = cycle * dt;
    // The eigenvalues lie near 1, and their distance from it is what counts.
    return matrix.plus(Matrix.identity(matrix.size()).times(-1)).eigenvalues().stream()
        .map(z -> new Complex(1 + z.re(), 0.0 - z.im()))
        .filter(z -> z.im() >= 0 && z.abs() > 1e-12)
        .map(z -> new Complex(Math.abs(angle.applyAsDouble(z)) / span, Math.log(z.abs()) / span))
        .toList();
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

  /** The cycle of an integrator of rates, where a layer makes everything decay at some rate. */
  CycleMap whole(LinearSystem medium, double decay, double dt, double symbol) {
    OdeIntegrator ode = (OdeIntegrator) integrator;
    Matrix wave =
        medium
            .waveRates(Math.sqrt(Math.abs(symbol)) / dt)
            .plus(Matrix.identity(medium.size() + 1).times(-decay));
    int n = wave.size();
    Matrix rates =
        Matrix.of(
            n, (i, j) -> i == n - 1 && j == 0 && symbol < 0 ? -wave.get(i, j) : wave.get(i, j));
    List<StepRecord> steps =
        IntStream.range(0, cycle)
            .mapToObj(step -> StepRecord.of(ode, StepCycle.START + step, dt))
            .toList();
    return new CycleMap(steps, ode.registers(), rates);
  }
}
