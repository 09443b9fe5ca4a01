package org.etmfd.internal.material;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.CellContents;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.gyration.ScaledRates;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;

/**
 * The medium of a cell that holds a gyrating one in part: the mean of ε∞ and of each pole's
 * strength. Gyrating media of one form share their states, so that a state means the same at
 * neighbouring samples.
 */
final class GyratingMixture {
  private final List<LinearSystem> media;
  private final double[] shares;
  private final LinearSystem lead;

  /** Which media share the states of the lead. */
  private final boolean[] merged;

  private GyratingMixture(CellContents cell, LinearSystem lead) {
    this.lead = lead;
    media = cell.media();
    shares = cell.shares();
    merged = new boolean[shares.length];
    for (int m = 0; m < merged.length; m++) {
      LinearSystem medium = media.get(m);
      merged[m] = medium.size() == 1 || (EdgeBasis.needed(medium) && sameForm(medium));
    }
  }

  /**
   * Nothing if no medium of the cell gyrates, or if most of its poles cannot stand beside those
   * that do.
   */
  static Optional<LinearSystem> of(CellContents cell) {
    return cell.media().stream()
        .filter(EdgeBasis::needed)
        .max(Comparator.comparingInt(LinearSystem::size))
        .flatMap(
            lead ->
                cell.media().size() == 1
                    ? Optional.of(lead)
                    : new GyratingMixture(cell, lead).mix());
  }

  /**
   * A cell's mixture for an E that crosses its surface by a share. The charge on that surface pulls
   * the currents back, which takes one more state. Without it the cell would be a thinner plasma,
   * with resonances that the true one lacks.
   */
  static LinearSystem across(LinearSystem mean, CellContents cell, double across) {
    double[] shares = cell.shares();
    double filled = 0;
    double inside = 0;
    double overOutside = 0;
    for (int m = 0; m < shares.length; m++) {
      LinearSystem medium = cell.media().get(m);
      if (EdgeBasis.needed(medium)) {
        filled += shares[m];
        inside += shares[m] * medium.epsInf();
      } else if (medium.dispersive()) {
        return mean;
      } else {
        overOutside += shares[m] / medium.epsInf();
      }
    }
    if (across < CellContents.NEGLIGIBLE || overOutside == 0) {
      return mean;
    }
    inside /= filled;
    double epsInf = 1 / (across * (filled / inside + overOutside) + (1 - across) / mean.epsInf());
    // The E in the gyrating part over the cell's, and what that part's own charge takes from it.
    double local = across * epsInf / inside + (1 - across);
    double pull = Math.sqrt(across * overOutside * epsInf / (inside * filled));
    int n = mean.size();
    double[][] rows = new double[n + 1][n + 1];
    Gyration gyration = mean.gyration().orElseThrow();
    double[] rates = new double[n];
    for (int s = 1; s < n; s++) {
      for (int other = 1; other < n; other++) {
        rows[s][other] = mean.rates().get(s, other);
      }
      double coupling = mean.rates().get(s, 0);
      rows[s][0] = local * coupling;
      rows[0][s] = local * mean.epsInf() * mean.rates().get(0, s);
      rows[n][s] = pull * coupling;
      rows[s][n] = -pull * coupling;
      rates[s - 1] = gyration.rate(s);
    }
    rows[0][0] = local * local * mean.epsInf() * mean.rates().get(0, 0);
    return LinearSystem.of(epsInf, rows)
        .withEnergy(DoubleStream.generate(() -> 1).limit(n).toArray())
        .gyrating(gyration.axis(), rates);
  }

  private boolean sameForm(LinearSystem medium) {
    for (int i = 0; i < medium.size(); i++) {
      for (int j = 0; j < medium.size(); j++) {
        if (i != j
            && Math.signum(medium.rates().get(i, j)) != Math.signum(lead.rates().get(i, j))) {
          return false;
        }
      }
    }
    return true;
  }

  private Optional<LinearSystem> mix() {
    LinearSystem mixture = merge();
    double kept = 0;
    double dropped = 0;
    for (int m = 0; m < shares.length; m++) {
      LinearSystem medium = media.get(m);
      if (merged[m]) {
        kept += medium.size() > 1 ? shares[m] : 0;
      } else if (canJoin(medium)) {
        mixture =
            mixture.plusPoles(
                List.of(LinearSystem.parallel(List.of(medium), new double[] {shares[m]})));
      } else if (medium.rates().norm() > 0) {
        dropped += shares[m];
      }
    }
    return dropped > kept ? Optional.empty() : Optional.of(mixture);
  }

  private static boolean canJoin(LinearSystem medium) {
    return medium.rates().norm() > 0
        && IntStream.range(1, medium.size()).allMatch(s -> medium.energyWeight(s) > 0)
        && ScaledRates.suitable(medium.gyrating(Point.ZERO, new double[medium.size() - 1]));
  }

  private LinearSystem merge() {
    int n = lead.size();
    double epsInf =
        IntStream.range(0, shares.length).mapToDouble(m -> shares[m] * media.get(m).epsInf()).sum();
    double[][] rows = new double[n][n];
    Point[] omegas = new Point[n - 1];
    rows[0][0] = -sum(0, medium -> medium.currentWeight(0));
    for (int s = 1; s < n; s++) {
      int i = s;
      double coupling = Math.sqrt(sum(i, medium -> Math.pow(medium.currentWeight(i), 2)));
      rows[0][i] = Math.signum(lead.rates().get(0, i)) * coupling;
      rows[i][0] = Math.signum(lead.rates().get(i, 0)) * coupling;
      for (int column = 1; column < n; column++) {
        int j = column;
        rows[i][j] = mean(i, j, medium -> medium.rates().get(i, j));
      }
      omegas[i - 1] = Point.ZERO;
      for (Axis axis : Axis.values()) {
        omegas[i - 1] =
            omegas[i - 1].with(
                axis,
                mean(
                    i,
                    i,
                    medium ->
                        medium.gyration().map(g -> g.rate(i) * g.axis().get(axis)).orElse(0.0)));
      }
    }
    Point omega = Collections.max(List.of(omegas), Comparator.comparingDouble(Point::length));
    return LinearSystem.of(epsInf, rows)
        .withEnergy(DoubleStream.generate(() -> 1).limit(n - 1L).toArray())
        .gyrating(
            omega,
            Arrays.stream(omegas)
                .mapToDouble(own -> omega.length() == 0 ? 0 : own.dot(omega) / omega.dot(omega))
                .toArray());
  }

  /** Sums by share over the merged media that have a state. */
  private double sum(int state, ToDoubleFunction<LinearSystem> value) {
    return IntStream.range(0, shares.length)
        .filter(m -> merged[m] && media.get(m).size() > state)
        .mapToDouble(m -> shares[m] * value.applyAsDouble(media.get(m)))
        .sum();
  }

  /** A mean that is weighted by the strength of two states, or else by share alone. */
  private double mean(int i, int j, ToDoubleFunction<LinearSystem> value) {
    int last = Math.max(i, j);
    ToDoubleFunction<LinearSystem> strength =
        medium -> Math.pow(medium.currentWeight(i), 2) + Math.pow(medium.currentWeight(j), 2);
    ToDoubleFunction<LinearSystem> weight = sum(last, strength) > 0 ? strength : medium -> 1;
    return sum(last, medium -> weight.applyAsDouble(medium) * value.applyAsDouble(medium))
        / sum(last, weight);
  }
}
