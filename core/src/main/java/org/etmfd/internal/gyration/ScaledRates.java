package org.etmfd.internal.gyration;

import java.util.List;
import java.util.Optional;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;

/** A gyrating medium's XΔt on (√ε∞ E, states), whose energy is the plain sum of squares. */
public final class ScaledRates {
  private ScaledRates() {}

  static Matrix of(LinearSystem medium, double dt) {
    double root = Math.sqrt(medium.epsInf());
    return Matrix.of(
        medium.size(),
        (i, j) -> dt * medium.rates().get(i, j) * (i == 0 ? root : 1) / (j == 0 ? root : 1));
  }

  static Matrix skewPart(Matrix a) {
    return Matrix.of(a.size(), (i, j) -> (a.get(i, j) - a.get(j, i)) / 2);
  }

  /** The media without gyration whose stability limits together are this one's. */
  public static List<LinearSystem> limiting(LinearSystem medium) {
    return EdgeBasis.needed(medium)
        ? List.of(medium.withoutGyration(), lossless(medium))
        : List.of(medium.withoutGyration());
  }

  /** The medium without gyration or loss. */
  private static LinearSystem lossless(LinearSystem medium) {
    Matrix skew = skewPart(of(medium, 1));
    double root = Math.sqrt(medium.epsInf());
    return LinearSystem.ofRates(
        medium.epsInf(),
        Matrix.of(
            skew.size(), (i, j) -> skew.get(i, j) / (i == 0 ? root : 1) * (j == 0 ? root : 1)));
  }

  /**
   * The parity of each state under a reversal of time, if the equations have one: 1 for E and
   * polarisations, and −1 for currents. The matrix is then symmetric between like states, and skew
   * between unlike ones.
   */
  static Optional<int[]> parities(Matrix a) {
    int[] parity = new int[a.size()];
    for (int seed = 0; seed < parity.length; seed++) {
      if (parity[seed] == 0 && !spread(a, parity, seed, seed == 0 ? 1 : -1)) {
        return Optional.empty();
      }
    }
    return Optional.of(parity);
  }

  private static boolean spread(Matrix a, int[] parity, int state, int sign) {
    if (parity[state] != 0) {
      return parity[state] == sign;
    }
    parity[state] = sign;
    for (int other = 0; other < parity.length; other++) {
      double forth = a.get(state, other);
      double back = a.get(other, state);
      if (other != state
          && (forth != 0 || back != 0)
          && !(Math.abs(Math.abs(forth) - Math.abs(back)) <= 1e-9 * Math.abs(forth)
              && spread(a, parity, other, forth > 0 == back > 0 ? sign : -sign))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the edges can step a gyrating medium: its equations are reciprocal, and its energy
   * never grows.
   */
  public static boolean suitable(LinearSystem medium) {
    Matrix a = of(medium, 1);
    return parities(a).isPresent()
        && Matrix.of(a.size(), (i, j) -> a.get(i, j) + a.get(j, i)).eigenvalues().stream()
            .allMatch(rate -> rate.re() <= 1e-9 * a.norm());
  }
}
