package org.etmfd.time;

/**
 * An integrator that treats all unknowns as one system y′ = f(t, y), such as a Runge–Kutta or a
 * multistep method. It keeps all its state in registers, which checkpoints save.
 *
 * <p>A step may depend on its number, to start the method or to rotate registers, as long as the
 * steps come to repeat in a cycle. It must not depend on earlier calls: steps are asked for out of
 * turn, and for several grids. An integrator that breaks either rule is refused.
 */
public non-sealed interface OdeIntegrator extends TimeIntegrator {
  /**
   * Returns how many copies of y it needs. Register 0 is the solution; the others start at zero.
   */
  int registers();

  /** Advances register 0 from time {@code step · dt} by {@code dt}. It should allocate nothing. */
  void step(OdeSystem system, long step, double dt);
}
