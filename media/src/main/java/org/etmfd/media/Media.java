package org.etmfd.media;

import java.util.List;
import org.etmfd.medium.LinearSystem;
import org.etmfd.units.Units;

/**
 * The built-in media as linear systems. Rates are angular, in the case's unit of time.
 *
 * <p>Every state is scaled to the unit of E, so that it stores the energy ε₀ state²/2. That keeps X
 * and the energy finite where a pole fades to nothing, as in a plasma's edge: a pole of no strength
 * keeps its states, at rest. {@link LinearSystem#currentWeight} gives the current.
 *
 * <p>A negative strength or damping is accepted, since a sum of poles may be passive when one of
 * them is not; {@link LinearSystem#amplifyingFrequency} tells.
 */
public final class Media {
  private Media() {}

  /**
   * Returns ε = ε∞ + i rate/ω.
   *
   * @param rate the conductivity divided by ε₀
   */
  public static LinearSystem conductor(double epsInf, double rate) {
    return LinearSystem.of(epsInf, new double[] {-rate});
  }

  /** Returns an unmagnetised cold plasma, which is {@link #drude} under other names. */
  public static LinearSystem coldPlasma(double epsInf, double omegaP, double collisionRate) {
    return drude(epsInf, omegaP, collisionRate);
  }

  /** Returns ε = ε∞ − ω_p²/(ω² + iγω). The state is J/(ε₀ω_p). */
  public static LinearSystem drude(double epsInf, double omegaP, double gamma) {
    double damping = omegaP == 0 ? 0 : gamma;
    return LinearSystem.of(epsInf, new double[][] {{0, -omegaP}, {omegaP, -damping}}).withEnergy(1);
  }

  /** Returns ε = ε∞ + Δε/(1 − iωτ), for τ other than zero. The state is P/(ε₀√Δε). */
  public static LinearSystem debye(double epsInf, double deltaEps, double tau) {
    double rate = deltaEps == 0 ? 0 : 1 / tau;
    double coupling = Math.sqrt(Math.abs(deltaEps)) * rate;
    return LinearSystem.of(
            epsInf,
            new double[] {-deltaEps * rate, Math.copySign(1, deltaEps) * coupling},
            new double[] {coupling, -rate})
        .withEnergy(deltaEps < 0 ? 0 : 1);
  }

  /** Returns ε = ε∞ + Δε ω₀²/(ω₀² − ω² − iγω). The states are P/(ε₀√Δε) and J/(ε₀ω₀√Δε). */
  public static LinearSystem lorentz(double epsInf, double deltaEps, double omega0, double gamma) {
    double coupling = Math.sqrt(Math.abs(deltaEps)) * omega0;
    // Left to ring on its own, a pole of no strength would add a mode that has no field.
    double resonance = coupling == 0 ? 0 : omega0;
    double damping = coupling == 0 ? 0 : gamma;
    double weight = deltaEps < 0 ? 0 : 1;
    return LinearSystem.of(
            epsInf,
            new double[] {0, 0, -Math.copySign(1, deltaEps) * coupling},
            new double[] {0, 0, resonance},
            new double[] {coupling, -resonance, -damping})
        .withEnergy(weight, weight);
  }

  /** Returns ε = ε∞ + Σ (εᵢ − ε∞ᵢ): the poles' own ε∞ is left out. */
  public static LinearSystem multipole(double epsInf, List<LinearSystem> poles) {
    return LinearSystem.dielectric(epsInf).plusPoles(poles);
  }

  /** Returns ω_p in rad/s for a number of electrons in a cubic metre. */
  public static double plasmaFrequency(double electronDensity) {
    double charge = 1.602176634e-19;
    double mass = 9.1093837015e-31; // CODATA 2018, like the constants of Units.
    return charge * Math.sqrt(electronDensity / (Units.SI.epsilon0() * mass));
  }
}
