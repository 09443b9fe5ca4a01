package org.etmfd.media;

import java.util.Arrays;
import java.util.List;
import org.etmfd.grid.Point;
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
  // The electron's, from CODATA 2018, like the constants of Units.
  private static final double CHARGE = 1.602176634e-19;
  private static final double MASS = 9.1093837015e-31;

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

  /**
   * Returns an unmagnetised cold plasma of electrons, whose ω_p is given, and ions. Each has one
   * state, J/(ε₀ω_p).
   */
  public static LinearSystem coldPlasma(
      double epsInf, double omegaP, double collisionRate, List<Ion> ions) {
    LinearSystem electrons = drude(epsInf, omegaP, collisionRate);
    return ions.isEmpty()
        ? electrons
        : electrons.plusPoles(
            ions.stream()
                .map(ion -> drude(1, omegaP * ion.plasmaRatio(), ion.collisionRate()))
                .toList());
  }

  /** Returns that plasma in a magnetic field, given by the electrons' Ω = +eB₀/m. */
  public static LinearSystem magnetisedPlasma(
      double epsInf, double omegaP, double collisionRate, Point omegaC, List<Ion> ions) {
    double[] shares = new double[1 + ions.size()];
    Arrays.setAll(shares, s -> s == 0 ? 1 : ions.get(s - 1).cyclotronRatio());
    return coldPlasma(epsInf, omegaP, collisionRate, ions).gyrating(omegaC, shares);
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

  /**
   * Returns a passive medium whose index is n + ik at the angular frequency {@code omega}, for any
   * n and k that are not negative. Its ε∞ is at least 1, so it keeps the grid's time step. Where Re
   * ε is 1 or more it is a {@link #conductor}; otherwise it is a {@link #drude} medium, whose
   * damping stops at ω and leaves any further loss to a conductivity.
   */
  public static LinearSystem ofIndex(double n, double k, double omega) {
    if (!(n >= 0 && k >= 0 && omega > 0)) {
      throw new IllegalArgumentException("n and k must not be negative, and ω must be positive");
    }
    double real = (n - k) * (n + k);
    double loss = 2 * n * k;
    if (real >= 1) {
      return conductor(real, loss * omega);
    }
    double drop = 1 - real;
    // Left to follow the loss, γ/ω would grow without bound as Re ε nears 1.
    double damping = Math.min(1, loss / drop);
    LinearSystem carriers =
        drude(1, omega * Math.sqrt(drop * (1 + damping * damping)), damping * omega);
    return conductor(1, Math.max(0, loss - drop) * omega).plusPoles(List.of(carriers));
  }

  /** Returns ε = ε∞ + Σ (εᵢ − ε∞ᵢ): the poles' own ε∞ is left out. */
  public static LinearSystem multipole(double epsInf, List<LinearSystem> poles) {
    return LinearSystem.dielectric(epsInf).plusPoles(poles);
  }

  /** Returns ω_p in rad/s for a number of electrons in a cubic metre. */
  public static double plasmaFrequency(double electronDensity) {
    return CHARGE * Math.sqrt(electronDensity / (Units.SI.epsilon0() * MASS));
  }

  /** Returns the electrons' Ω in rad/s for a field in tesla. */
  public static double cyclotronFrequency(double tesla) {
    return tesla * CHARGE / MASS;
  }
}
