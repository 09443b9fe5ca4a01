package org.etmfd.media.internal;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * A convention of signs and scale for an equilibrium, as numbered by Sauter and Medvedev: B = F ∇φ
 * + σ ∇φ × ∇ψ, where ψ is per radian.
 */
record Cocos(int number) {
  /** The stated current also counts what flows outside the curve on which the field is summed. */
  private static final double LEAST_SHARE = 0.4;

  private static final double MOST_SHARE = 1.5;

  /** Returns the convention, with φ anticlockwise, in which ψ carries the stated current. */
  static Optional<Cocos> carrying(double fluxCurrent, double statedCurrent) {
    return Stream.of(1, 3, 11, 13)
        .map(Cocos::new)
        .filter(
            cocos -> {
              double share = cocos.fluxFactor() * fluxCurrent / statedCurrent;
              return share > LEAST_SHARE && share < MOST_SHARE;
            })
        .findFirst();
  }

  boolean exists() {
    return number % 10 >= 1 && number % 10 <= 8;
  }

  /** Returns σ, divided by 2π if ψ is the flux of the whole turn. */
  double fluxFactor() {
    int sign =
        switch (number % 10) {
          case 3, 4, 7, 8 -> -1;
          default -> 1;
        };
    return sign / (number > 10 ? 2 * Math.PI : 1);
  }

  /** Returns 1 if φ runs anticlockwise seen from above, and else −1. */
  int sense() {
    return number % 2 == 1 ? 1 : -1;
  }

  @Override
  public String toString() {
    return "COCOS %s (ψ in %s, %s outwards for a positive current; φ %s from above)"
        .formatted(
            number,
            number > 10 ? "Wb" : "Wb/rad",
            fluxFactor() > 0 ? "rising" : "falling",
            sense() > 0 ? "anticlockwise" : "clockwise");
  }
}
