package org.etmfd.validation.layered;

import java.util.Random;
import org.etmfd.math.Complex;
import org.etmfd.units.Units;

/**
 * A random medium, as a case file writes it and as a formula of position and angular frequency.
 *
 * @param eps null for a perfect conductor
 */
record Substance(String yaml, Permittivity eps, boolean graded) {
  interface Permittivity {
    Complex at(double cells, double omega);
  }

  static final Substance VACUUM = new Substance("vacuum", (x, w) -> Complex.of(1), false);
  static final Substance PEC = new Substance("pec", null, false);

  /**
   * Takes the sources' angular frequency, in radians for the time in which light crosses a cell.
   */
  static Substance random(Random random, double omega, double tick) {
    double base = random.nextBoolean() ? 1 : 1 + 3 * random.nextDouble();
    double strength = LayeredProblem.between(random, 0.2, 8);
    double rate = omega * LayeredProblem.between(random, 0.3, 3);
    double loss = random.nextInt(4) == 0 ? 0 : omega * LayeredProblem.between(random, 0.02, 2);
    return switch (random.nextInt(7)) {
      case 0, 1, 2 ->
          new Substance(
              "{type: dielectric, eps: " + (1 + strength) + "}",
              (x, w) -> Complex.of(1 + strength),
              false);
      case 3 ->
          new Substance(
              "{type: cold-plasma, omega_p: "
                  + rate / tick
                  + ", collision_rate: "
                  + loss / tick
                  + ", eps_inf: "
                  + base
                  + "}",
              (x, w) ->
                  Complex.of(base)
                      .minus(Complex.of(rate * rate).over(new Complex(w * w, w * loss))),
              false);
      case 4 ->
          new Substance(
              "{type: lorentz, delta_eps: "
                  + strength
                  + ", omega_0: "
                  + rate / tick
                  + ", gamma: "
                  + (loss + omega / 20) / tick
                  + "}",
              (x, w) ->
                  Complex.of(1)
                      .plus(
                          Complex.of(strength * rate * rate)
                              .over(new Complex(rate * rate - w * w, -w * (loss + omega / 20)))),
              false);
      case 5 ->
          new Substance(
              "{type: debye, delta_eps: "
                  + strength
                  + ", tau: "
                  + tick / rate
                  + ", eps_inf: "
                  + base
                  + "}",
              (x, w) -> Complex.of(base).plus(Complex.of(strength).over(new Complex(1, -w / rate))),
              false);
      default -> {
        double sigma = omega * LayeredProblem.between(random, 0.01, 1000);
        yield new Substance(
            "{type: conductor, conductivity: "
                + sigma / tick * Units.SI.epsilon0()
                + ", eps_inf: "
                + base
                + "}",
            (x, w) -> new Complex(base, sigma / w),
            false);
      }
    };
  }

  /** A plasma that rises or falls round a place, as a formula of a distance in cells. */
  static Substance ramp(Random random, double omega, double tick, String distance, double middle) {
    double width = (random.nextBoolean() ? 1 : -1) * LayeredProblem.between(random, 4, 12);
    double peak = omega * LayeredProblem.between(random, 0.3, 2);
    double loss = omega * LayeredProblem.between(random, 0.01, 0.5);
    return new Substance(
        "{type: cold-plasma, omega_p: '"
            + peak / tick
            + "*(1 + tanh(("
            + distance
            + " - "
            + middle
            + ")/("
            + width
            + ")))/2', collision_rate: "
            + loss / tick
            + "}",
        (x, w) ->
            Complex.of(1)
                .minus(
                    Complex.of(Math.pow(peak * (1 + Math.tanh((x - middle) / width)) / 2, 2))
                        .over(new Complex(w * w, w * loss))),
        true);
  }

  Complex index(double cells, double omega) {
    if (eps == null) {
      return null;
    }
    Complex value = eps.at(cells, omega);
    return new Complex(value.re(), Math.abs(value.im())).sqrt();
  }
}
