package org.etmfd.etd.internal;

import org.etmfd.etd.Etd;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.time.TimeIntegrator;

/** Offers {@link Etd} to case files. */
public final class EtdPlugin extends Plugin<TimeIntegrator> {
  public EtdPlugin() {
    super(
        Kind.INTEGRATOR,
        "etd",
        "exponential time differencing: exact for the medium, and fourth order with mfd-symmetric or mfd");
  }

  @Override
  public TimeIntegrator create(Arguments arguments) {
    return new Etd();
  }
}
