package org.etmfd.leapfrog.internal;

import org.etmfd.leapfrog.Leapfrog;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.time.TimeIntegrator;

/** Offers {@link Leapfrog} to case files. */
public final class LeapfrogPlugin extends Plugin<TimeIntegrator> {
  public LeapfrogPlugin() {
    super(
        Kind.INTEGRATOR,
        "leapfrog",
        "the second-order step of standard FDTD, with the medium averaged over it");
  }

  @Override
  public TimeIntegrator create(Arguments arguments) {
    return new Leapfrog();
  }
}
