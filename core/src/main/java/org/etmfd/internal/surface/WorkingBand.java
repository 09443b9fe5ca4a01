package org.etmfd.internal.surface;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.units.Band;
import org.etmfd.units.Units;

/**
 * The angular frequencies by which media are judged, and what a medium is there.
 *
 * @param stated whether the sources gave them
 */
public record WorkingBand(double low, double high, double speedOfLight, boolean stated) {
  private static final int FREQUENCIES = 12;

  /** Takes frequencies, and cuts them off at a tenth of the highest. */
  public static WorkingBand of(Band band, Units units, boolean stated) {
    return new WorkingBand(
        2 * Math.PI * Math.max(band.low(), band.high() / 10),
        2 * Math.PI * band.high(),
        units.speedOfLight(),
        stated);
  }

  double middle() {
    return (low + high) / 2;
  }

  /** ε at the middle; just off the real axis, so that it is finite on a lossless pole. */
  Complex permittivity(LinearSystem medium) {
    return permittivity(medium, middle());
  }

  private static Complex permittivity(LinearSystem medium, double omega) {
    return medium.dispersive()
        ? medium.permittivity(new Complex(omega, 1e-12 * omega))
        : Complex.of(medium.epsInf());
  }

  private DoubleStream omegas() {
    return IntStream.rangeClosed(0, FREQUENCIES)
        .mapToDouble(n -> low + (high - low) * n / FREQUENCIES);
  }

  double lowestRealPart(LinearSystem medium) {
    return omegas().map(omega -> permittivity(medium, omega).re()).min().orElseThrow();
  }

  /** Whether a mixture of it with a dielectric would resonate, or screen what it should not. */
  boolean metal(LinearSystem medium) {
    Complex eps = permittivity(medium);
    return medium.dispersive()
        && (lowestRealPart(medium) < 0.5
            || eps.im() > eps.re() / 2
            || eps.abs() > 16 * medium.epsInf());
  }

  /** One over the skin depth, at the middle. */
  double decay(LinearSystem medium) {
    return decay(medium, middle());
  }

  /** The same where the skin is deepest. */
  double leastDecay(LinearSystem medium) {
    return omegas().map(omega -> decay(medium, omega)).min().orElseThrow();
  }

  private double decay(LinearSystem medium, double omega) {
    return omega / speedOfLight * Math.abs(permittivity(medium, omega).sqrt().im());
  }
}
