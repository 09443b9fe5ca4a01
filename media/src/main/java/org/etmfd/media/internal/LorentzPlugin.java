package org.etmfd.media.internal;

import org.etmfd.grid.ScalarField;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;

/** The medium {@code lorentz}. */
public final class LorentzPlugin extends MediumPlugin {
  private static final Parameter<ScalarField> OMEGA_0 =
      Parameter.varying("omega_0", Dimension.ANGULAR_FREQUENCY, "the frequency ω₀ of the resonance")
          .atLeast(0);

  public LorentzPlugin() {
    super(
        "lorentz",
        "a resonance: ε = ε∞ + Δε ω₀²/(ω₀² − ω² − iγω)",
        DebyePlugin.DELTA_EPS,
        OMEGA_0,
        DrudePlugin.GAMMA);
  }

  @Override
  protected LinearSystem system(Values v) {
    return Media.lorentz(
        v.epsInf(), v.get(DebyePlugin.DELTA_EPS), v.get(OMEGA_0), v.get(DrudePlugin.GAMMA));
  }
}
