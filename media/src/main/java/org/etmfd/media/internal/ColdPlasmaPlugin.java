package org.etmfd.media.internal;

import org.etmfd.grid.ScalarField;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/** The medium {@code cold-plasma}. */
public final class ColdPlasmaPlugin extends MediumPlugin {
  private static final Parameter<ScalarField> DENSITY =
      Parameter.varying(
              "electron_density", Dimension.DENSITY, "the density of electrons, in SI only")
          .atLeast(0)
          .insteadOf(DrudePlugin.OMEGA_P);
  private static final Parameter<ScalarField> COLLISIONS =
      Parameter.varying("collision_rate", Dimension.RATE, "the rate ν of collisions")
          .atLeast(0)
          .orElse(0);

  public ColdPlasmaPlugin() {
    super(
        "cold-plasma",
        "an unmagnetised cold plasma: ε = ε∞ − ω_p²/(ω² + iνω)",
        DrudePlugin.OMEGA_P,
        DENSITY,
        COLLISIONS);
  }

  @Override
  protected void check(Arguments arguments) {
    if (arguments.given(DENSITY) && arguments.units() != Units.SI) {
      throw arguments.refusal(
          DENSITY, "a density has no meaning in natural units", "give omega_p, or set units: si");
    }
  }

  @Override
  protected LinearSystem system(Values v) {
    double omegaP =
        v.has(DENSITY) ? Media.plasmaFrequency(v.get(DENSITY)) : v.get(DrudePlugin.OMEGA_P);
    return Media.coldPlasma(v.epsInf(), omegaP, v.get(COLLISIONS));
  }
}
