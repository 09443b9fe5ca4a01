package org.etmfd.devices.monitor;

import java.util.Optional;
import org.etmfd.math.Complex;

/**
 * Follows a record's phase through all frequencies between two, so that no turn is missed however
 * far apart they are.
 */
final class PhasePath {
  /** A step that turns by more is halved. */
  private static final double SAFE = Math.PI / 4;

  private static final int MOST_HALVINGS = 12;

  /** In a gap this deep in the divisor, the quotient is noise, and counts as zero. */
  private static final double UNDRIVEN = 1e-5;

  /** How far the phase turns on the way, and the least magnitude there. */
  record Leg(double turn, double weakest) {
    Leg plus(Leg next) {
      return new Leg(turn + next.turn, Math.min(weakest, next.weakest));
    }
  }

  private final DenseSpectrum own;
  private final Optional<DenseSpectrum> divisor;

  /** The divisor, if any, is of as many samples. */
  PhasePath(DenseSpectrum own, Optional<DenseSpectrum> divisor) {
    this.own = own;
    this.divisor = divisor;
  }

  double magnitude(double frequency) {
    return at(frequency).abs();
  }

  Leg between(double from, double to) {
    Leg leg =
        new Leg(
            divisor.isPresent() ? 0 : 2 * Math.PI * (to - from) * own.middle(),
            Double.POSITIVE_INFINITY);
    int count = (int) Math.ceil((to - from) / own.step());
    double width = (to - from) / count;
    Complex start = at(from);
    double faint = UNDRIVEN * Math.min(drive(from), drive(to));
    for (int i = 0; i < count; i++) {
      if (drive(from + i * width) < faint) {
        leg = new Leg(leg.turn(), 0);
      }
      Complex end = at(from + (i + 1) * width);
      leg = leg.plus(step(from + i * width, width, start, end, MOST_HALVINGS));
      start = end;
    }
    return leg;
  }

  private Leg step(double from, double width, Complex start, Complex end, int halvings) {
    double turn = end.times(start.conjugate()).arg();
    if (!(Math.abs(turn) > SAFE) || halvings == 0) {
      return new Leg(turn, Math.min(start.abs(), end.abs()));
    }
    Complex half = at(from + width / 2);
    return step(from, width / 2, start, half, halvings - 1)
        .plus(step(from + width / 2, width / 2, half, end, halvings - 1));
  }

  private double drive(double frequency) {
    return divisor.map(other -> other.at(frequency).abs()).orElse(1.0);
  }

  private Complex at(double frequency) {
    Complex value = own.at(frequency);
    return divisor.map(other -> value.over(other.at(frequency))).orElse(value);
  }
}
