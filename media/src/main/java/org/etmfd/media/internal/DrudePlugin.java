package org.etmfd.media.internal;

import org.etmfd.grid.ScalarField;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;

/** The medium {@code drude}. */
public final class DrudePlugin extends MediumPlugin {
  static final Parameter<ScalarField> OMEGA_P =
      Parameter.varying("omega_p", Dimension.ANGULAR_FREQUENCY, "the plasma frequency ω_p")
          .atLeast(0);

  // A negative rate is left to the search for gain, which names the frequency.
  static final Parameter<ScalarField> GAMMA =
      Parameter.varying("gamma", Dimension.RATE, "the damping rate γ").orElse(0);

  public DrudePlugin() {
    super("drude", "free electrons in a metal: ε = ε∞ − ω_p²/(ω² + iγω)", OMEGA_P, GAMMA);
  }

  @Override
  protected LinearSystem system(Values v) {
    return Media.drude(v.epsInf(), v.get(OMEGA_P), v.get(GAMMA));
  }
}
