package org.etmfd.media.internal;

import org.etmfd.grid.ScalarField;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;

/** The medium {@code debye}. */
public final class DebyePlugin extends MediumPlugin {
  static final Parameter<ScalarField> DELTA_EPS =
      Parameter.varying(
          "delta_eps", Dimension.NUMBER, "what the pole adds to the static permittivity, Δε");
  private static final Parameter<ScalarField> TAU =
      Parameter.varying("tau", Dimension.TIME, "the relaxation time τ").above(0);

  public DebyePlugin() {
    super("debye", "a polar liquid or moist soil: ε = ε∞ + Δε/(1 − iωτ)", DELTA_EPS, TAU);
  }

  @Override
  protected LinearSystem system(Values v) {
    return Media.debye(v.epsInf(), v.get(DELTA_EPS), v.get(TAU));
  }
}
