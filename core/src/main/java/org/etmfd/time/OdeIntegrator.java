package org.etmfd.time;

/**
 * An integrator that treats all unknowns as one system y′ = f(t, y), such as a Runge–Kutta or a
 * multistep method. It keeps all its state in registers, which checkpoints save.
 */
public non-sealed interface OdeIntegrator extends TimeIntegrator {
  /**
   * Returns how many copies of y it needs. Register 0 is the solution; the others start at zero.
   */
  int registers();

  /** Advances register 0 from time {@code step · dt} by {@code dt}. It should allocate nothing. */
  void step(OdeSystem system, long step, double dt);
}
