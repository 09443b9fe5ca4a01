package org.etmfd.media.internal;

import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.VectorField;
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

  private static final Parameter<VectorField> FIELD =
      Parameter.varyingVector(
              "magnetic_field", Dimension.MAGNETIC_FIELD, "the steady field B₀, in SI only")
          .optional();
  private static final Parameter<VectorField> OMEGA_C =
      Parameter.varyingVector(
              "omega_c", Dimension.ANGULAR_FREQUENCY, "the electrons' cyclotron vector Ω = +eB₀/m")
          .insteadOf(FIELD);

  public ColdPlasmaPlugin() {
    super(
        "cold-plasma",
        "a cold plasma; without a magnetic field or ions, ε = ε∞ − ω_p²/(ω² + iνω)",
        DrudePlugin.OMEGA_P,
        DENSITY,
        COLLISIONS,
        FIELD,
        OMEGA_C,
        Ions.KEY);
  }

  @Override
  protected void check(Arguments arguments) {
    if (arguments.given(DENSITY) && arguments.units() != Units.SI) {
      throw arguments.refusal(
          DENSITY, "a density has no meaning in natural units", "give omega_p, or set units: si");
    }
    if (arguments.given(FIELD) && arguments.units() != Units.SI) {
      throw arguments.refusal(
          FIELD,
          "a field in tesla has no meaning in natural units",
          "give omega_c, or set units: si");
    }
    Ions.check(arguments);
  }

  @Override
  protected LinearSystem system(Values v) {
    double omegaP =
        v.has(DENSITY) ? Media.plasmaFrequency(v.get(DENSITY)) : v.get(DrudePlugin.OMEGA_P);
    if (!v.hasVector(FIELD) && !v.hasVector(OMEGA_C)) {
      return Media.coldPlasma(v.epsInf(), omegaP, v.get(COLLISIONS), Ions.at(v));
    }
    Point omegaC =
        v.hasVector(FIELD) ? v.vector(FIELD).times(Media.cyclotronFrequency(1)) : v.vector(OMEGA_C);
    return Media.magnetisedPlasma(v.epsInf(), omegaP, v.get(COLLISIONS), omegaC, Ions.at(v));
  }
}
