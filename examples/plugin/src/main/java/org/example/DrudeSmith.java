package org.example;

import org.etmfd.grid.ScalarField;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;

/** Carriers that bounce back: ε = ε∞ − ω_p²/(ω² + iγω) · (1 + cγ/(γ − iω)). */
public final class DrudeSmith extends MediumPlugin {
  private static final Parameter<ScalarField> OMEGA_P =
      Parameter.varying("omega_p", Dimension.ANGULAR_FREQUENCY, "the plasma frequency").atLeast(0);
  private static final Parameter<ScalarField> GAMMA =
      Parameter.varying("gamma", Dimension.RATE, "the rate of collisions").atLeast(0);
  private static final Parameter<ScalarField> PERSISTENCE =
      Parameter.varying("persistence", Dimension.NUMBER, "c: 0 is Drude, and -1 an insulator")
          .atLeast(-1)
          .atMost(0);

  public DrudeSmith() {
    super("drude-smith", "a conductor whose carriers scatter back", OMEGA_P, GAMMA, PERSISTENCE);
  }

  @Override
  protected LinearSystem system(Values v) {
    double omegaP = v.get(OMEGA_P);
    double gamma = v.get(GAMMA);
    double back = v.get(PERSISTENCE) * gamma;
    // The states are E, the current j = J/(ε₀ω_p), and the part m of j that has collided once.
    return LinearSystem.of(
            v.epsInf(),
            new double[] {0, -omegaP, 0}, // ε∞E′
            new double[] {omegaP, back - gamma, -back}, // j′
            new double[] {0, back, -back - gamma}) // m′
        .withEnergy(1, 1);
  }
}
