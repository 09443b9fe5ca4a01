package org.etmfd.time;

import java.util.OptionalDouble;
import org.etmfd.math.Matrix;

/**
 * An integrator of the form B ← B − Δt curl E, u ← P u + Δt q F, with B half a step ahead of the
 * medium's states u and F = c² curl B. These run fused, several steps a pass. Both methods take
 * XΔt, and are called from several threads at once.
 */
public non-sealed interface StaggeredIntegrator extends TimeIntegrator {
  /** Returns P and q. */
  Propagator propagator(Matrix ratesTimesDt);

  /**
   * Returns how a source f in the E equation enters: three vectors g, with u gaining Δt (g₀ f(t) +
   * g₁ f(t + Δt/2) + g₂ f(t + Δt)). By default f is taken at the midpoint, like F.
   */
  default double[][] sourceWeights(Matrix ratesTimesDt) {
    int size = ratesTimesDt.size();
    return new double[][] {new double[size], propagator(ratesTimesDt).drive(), new double[size]};
  }

  /**
   * Returns α if, with an m-adapted scheme, the stepped fields are Ẽ = E + αΔt² c²CᵀC E and B̃ = B
   * − αΔt² C E′ + βΔt² C c²Cᵀ B to fourth order. The scheme declares β; the engine applies the
   * correction at the start and at read-outs when both are present.
   */
  default OptionalDouble correction() {
    return OptionalDouble.empty();
  }
}
