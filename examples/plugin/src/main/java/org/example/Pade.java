package org.example;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.etmfd.math.Matrix;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.time.Propagator;
import org.etmfd.time.StaggeredIntegrator;
import org.etmfd.time.TimeIntegrator;

/** With Z = XΔt, takes exp(Z) to be (1 − Z/2 + Z²/12)⁻¹ (1 + Z/2 + Z²/12). */
public final class Pade extends Plugin<TimeIntegrator> implements StaggeredIntegrator {
  public Pade() {
    super(Kind.INTEGRATOR, "pade", "a rational form of etd, of fourth order");
  }

  @Override
  public TimeIntegrator create(Arguments arguments) {
    return this;
  }

  @Override
  public Propagator propagator(Matrix z) {
    Matrix even = Matrix.identity(z.size()).plus(z.times(z).times(1 / 12.0));
    Matrix inverse = even.plus(z.times(-0.5)).inverse();
    return new Propagator(inverse.times(even.plus(z.times(0.5))), inverse.column(0));
  }

  /** Simpson's rule. What enters at each of its times is carried on to the end of the step. */
  @Override
  public double[][] sourceWeights(Matrix z) {
    return new double[][] {
      carried(z, 1, 1 / 6.0), carried(z, 0.5, 4 / 6.0), carried(z, 0, 1 / 6.0)
    };
  }

  private double[] carried(Matrix z, double steps, double weight) {
    return Arrays.stream(propagator(z.times(steps)).matrix().column(0))
        .map(u -> weight * u)
        .toArray();
  }

  @Override
  public OptionalDouble correction() {
    return OptionalDouble.of(1 / 12.0);
  }
}
