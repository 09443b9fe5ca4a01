package org.etmfd.validation.solver;

import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.OdeSystem;
import org.etmfd.time.TimeIntegrator;

/** The classical fourth-order method, as a stranger's plugin would state it. */
final class RungeKutta extends Plugin<TimeIntegrator> implements OdeIntegrator {
  private static final int STAGE = 1;
  private static final int RATE = 2;
  private static final int SUM = 3;
  private static final double[] NODES = {0, 0.5, 0.5, 1};
  private static final double[] WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

  RungeKutta() {
    super(Kind.INTEGRATOR, "test-rk4", "Runge-Kutta");
  }

  @Override
  public TimeIntegrator create(Arguments arguments) {
    return this;
  }

  @Override
  public int registers() {
    return 4;
  }

  @Override
  public void step(OdeSystem system, long step, double dt) {
    for (int s = 0; s < 4; s++) {
      if (s > 0) {
        system.combine(STAGE, 1, 0, NODES[s] * dt, RATE);
      }
      system.rate(RATE, (step + NODES[s]) * dt, s == 0 ? 0 : STAGE);
      system.combine(s == 3 ? 0 : SUM, 1, s == 0 ? 0 : SUM, WEIGHTS[s] * dt, RATE);
    }
  }
}
