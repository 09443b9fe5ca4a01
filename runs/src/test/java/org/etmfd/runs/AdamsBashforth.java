package org.etmfd.runs;

import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.OdeSystem;
import org.etmfd.time.TimeIntegrator;

/** A third-order method with history in its registers. A stored checkpoint depends on it. */
public final class AdamsBashforth extends Plugin<TimeIntegrator> implements OdeIntegrator {
  public AdamsBashforth() {
    super(Kind.INTEGRATOR, "ab3", "Adams-Bashforth, from rest");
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
    system.combine(3, 1, 2, 0, 2);
    system.combine(2, 1, 1, 0, 1);
    system.rate(1, step * dt, 0);
    system.combine(0, 1, 0, 23 * dt / 12, 1);
    system.combine(0, 1, 0, -16 * dt / 12, 2);
    system.combine(0, 1, 0, 5 * dt / 12, 3);
  }
}
