package org.etmfd.media.internal;

import org.etmfd.grid.ScalarField;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;

/** The medium {@code conductor}. */
public final class ConductorPlugin extends MediumPlugin {
  private static final Parameter<ScalarField> CONDUCTIVITY =
      Parameter.varying("conductivity", Dimension.CONDUCTIVITY, "the conductivity σ");

  public ConductorPlugin() {
    super("conductor", "an ohmic conductor: ε = ε∞ + iσ/(ε₀ω)", CONDUCTIVITY);
  }

  @Override
  protected LinearSystem system(Values v) {
    return Media.conductor(v.epsInf(), v.get(CONDUCTIVITY) / v.units().epsilon0());
  }
}
