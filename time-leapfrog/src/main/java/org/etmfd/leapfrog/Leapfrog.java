package org.etmfd.leapfrog;

import org.etmfd.math.Matrix;
import org.etmfd.time.Propagator;
import org.etmfd.time.StaggeredIntegrator;

/**
 * The usual FDTD step, with the medium averaged over it: P = (I − XΔt/2)⁻¹(I + XΔt/2) and q = (I −
 * XΔt/2)⁻¹ e₁. No passive medium lowers its stability limit, but in a dispersive one it is of
 * second order with every scheme.
 */
public final class Leapfrog implements StaggeredIntegrator {
  /** Makes the integrator. */
  public Leapfrog() {}

  @Override
  public Propagator propagator(Matrix ratesTimesDt) {
    Matrix identity = Matrix.identity(ratesTimesDt.size());
    Matrix implicit = identity.plus(ratesTimesDt.times(-0.5)).inverse();
    return new Propagator(
        implicit.times(identity.plus(ratesTimesDt.times(0.5))), implicit.column(0));
  }
}
