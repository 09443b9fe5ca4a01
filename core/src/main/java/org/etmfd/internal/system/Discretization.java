package org.etmfd.internal.system;

import org.etmfd.grid.Grid;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.material.Layers;
import org.etmfd.internal.source.SourceSamples;
import org.etmfd.internal.surface.Surfaces;
import org.etmfd.scene.Scene;
import org.etmfd.space.Curls;
import org.etmfd.time.TimeIntegrator;

/**
 * All that the discrete equations of one scene are made from.
 *
 * @param stiffest what the faces round an edge may add up to at a conformal conductor
 * @param unit see {@link Reals}
 * @param stencilGrid the grid that the curls were made for
 */
public record Discretization(
    Scene scene,
    Surfaces surfaces,
    double stiffest,
    Layout layout,
    Grid stencilGrid,
    Curls curls,
    TimeIntegrator integrator,
    double dt,
    Layers layers,
    SourceSamples sourceSamples,
    double unit) {
  /** Returns an array of zeros for fields or states. */
  public Reals newReals(int length) {
    return Reals.zeros(layout.precision(), unit, length);
  }

  /** Returns a maker of the integrator's coefficients, for one thread. */
  UpdateCoefficients newCoefficients() {
    return new UpdateCoefficients(integrator, dt, layout);
  }
}
