package org.etmfd.internal.geometry;

import java.util.Arrays;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.medium.LinearSystem;

/**
 * What shares one sample's cell, and the averages that follow from it. E along an interface sees
 * the media in parallel, and E across it sees them in series.
 */
public final class CellContents {
  /** Shares below this are rounding. */
  static final double NEGLIGIBLE = 1e-9;

  /**
   * The most relaxations of a conductor in series while light crosses a cell. Its rounding, times
   * this, is a gain or loss each step in the layer beside it; the field left in it is the inverse.
   */
  private static final double STIFFEST = 1e7;

  private final List<LinearSystem> media;
  private final double[] shares;
  private final double[][] normal;

  /** Takes the distinct media, their shares, and the mean of nnᵀ over the interfaces, by axis. */
  CellContents(List<LinearSystem> media, double[] shares, double[][] normal) {
    this.media = media;
    this.shares = shares;
    this.normal = normal;
  }

  public List<LinearSystem> media() {
    return media;
  }

  /**
   * The medium for E along an axis: 1/ε = n²⟨1/ε⟩ + (1 − n²)/⟨ε⟩. Takes the time in which light
   * crosses a cell.
   */
  public LinearSystem along(Axis axis, double crossing) {
    if (media.size() == 1) {
      return media.get(0);
    }
    double across = normal[axis.index()][axis.index()];
    if (across < NEGLIGIBLE) {
      return LinearSystem.parallel(media, shares);
    }
    List<LinearSystem> parts = media.stream().map(m -> softened(m, STIFFEST / crossing)).toList();
    LinearSystem series = LinearSystem.series(parts, shares);
    return across > 1 - NEGLIGIBLE
        ? series
        : LinearSystem.series(
            List.of(series, LinearSystem.parallel(parts, shares)),
            new double[] {across, 1 - across});
  }

  private static LinearSystem softened(LinearSystem medium, double rate) {
    return medium.size() == 1 && -medium.rates().get(0, 0) > rate
        ? LinearSystem.dielectric(medium.epsInf()).damped(rate)
        : medium;
  }

  /**
   * The off-diagonal entry of the tensor 1/ε. With poles there is none: the diagonal alone stays
   * passive.
   */
  public double coupling(Axis a, Axis b) {
    double product = normal[a.index()][b.index()];
    if (media.size() < 2
        || Math.abs(product) < NEGLIGIBLE
        || media.stream().anyMatch(LinearSystem::dispersive)) {
      return 0;
    }
    return product
        * (1 / LinearSystem.series(media, shares).epsInf()
            - 1 / LinearSystem.parallel(media, shares).epsInf());
  }

  public boolean sameAs(CellContents other) {
    return Arrays.equals(shares, other.shares)
        && Arrays.deepEquals(normal, other.normal)
        && media.equals(other.media);
  }
}
