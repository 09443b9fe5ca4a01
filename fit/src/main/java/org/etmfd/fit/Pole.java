package org.etmfd.fit;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.etmfd.math.Complex;
import org.etmfd.units.Units;

/**
 * One term of a fitted permittivity. With no number negative, it is passive.
 *
 * @param strength the numerator of its shape
 * @param damping γ, or 1/τ; zero for a conductor
 * @param resonance ω₀; zero but for a Lorentz pole
 */
record Pole(Form form, double strength, double damping, double resonance) {
  /** The shapes, by their denominators, the simplest first. */
  enum Form {
    /** −iω. */
    CONDUCTOR(1, 1),
    /** −ω² − iγω. */
    DRUDE(2, 2),
    /** 1/τ − iω. */
    DEBYE(2, 1),
    /** ω₀² − ω² − iγω. */
    LORENTZ(3, 2);

    /** How many of strength, damping and resonance it has. */
    final int parameters;

    /** The power of ω in the denominator. */
    final int order;

    Form(int parameters, int order) {
      this.parameters = parameters;
      this.order = order;
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Complex susceptibility(double omega) {
    Complex denominator =
        form.order == 1
            ? new Complex(damping, -omega)
            : new Complex(resonance * resonance - omega * omega, -damping * omega);
    return Complex.of(strength).over(denominator);
  }

  Pole withStrength(double other) {
    return new Pole(form, other, damping, resonance);
  }

  /** Returns the pole with all its frequencies multiplied by a factor. */
  Pole scaled(double factor) {
    return new Pole(
        form,
        strength * (form.order == 1 ? factor : factor * factor),
        damping * factor,
        resonance * factor);
  }

  /** Returns the parameters as a case file names them, for a pole in SI. */
  Map<String, Double> parameters() {
    Map<String, Double> named = new LinkedHashMap<>();
    switch (form) {
      case CONDUCTOR -> named.put("conductivity", strength * Units.SI.epsilon0());
      case DRUDE -> named.put("omega_p", Math.sqrt(strength));
      case DEBYE -> {
        named.put("delta_eps", strength / damping);
        named.put("tau", 1 / damping);
      }
      case LORENTZ -> {
        named.put("delta_eps", strength / (resonance * resonance));
        named.put("omega_0", resonance);
      }
    }
    if (form.order == 2) {
      named.put("gamma", damping);
    }
    return named;
  }
}
