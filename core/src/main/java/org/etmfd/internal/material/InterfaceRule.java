package org.etmfd.internal.material;

import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.internal.geometry.CellContents;
import org.etmfd.medium.LinearSystem;

/**
 * The averages over a cell that an interface cuts. E along the interface sees the media in
 * parallel, and E across it sees them in series.
 */
public final class InterfaceRule {
  /**
   * The most relaxations of a conductor in series while light crosses a cell. Its rounding, times
   * this, is a gain or loss each step in the layer beside it; the field left in it is the inverse.
   */
  private static final double STIFFEST = 1e7;

  private InterfaceRule() {}

  /**
   * The medium for E along an axis: 1/ε = n²⟨1/ε⟩ + (1 − n²)/⟨ε⟩. Takes the time in which light
   * crosses a cell.
   */
  static LinearSystem along(CellContents cell, Axis axis, double crossing) {
    List<LinearSystem> media = cell.media();
    if (media.size() == 1) {
      return media.get(0);
    }
    double across = cell.normal(axis, axis);
    if (across < CellContents.NEGLIGIBLE) {
      return LinearSystem.parallel(media, cell.shares());
    }
    List<LinearSystem> parts = media.stream().map(m -> softened(m, STIFFEST / crossing)).toList();
    LinearSystem series = LinearSystem.series(parts, cell.shares());
    return across > 1 - CellContents.NEGLIGIBLE
        ? series
        : LinearSystem.series(
            List.of(series, LinearSystem.parallel(parts, cell.shares())),
            new double[] {across, 1 - across});
  }

  private static LinearSystem softened(LinearSystem medium, double rate) {
    return medium.size() == 1 && -medium.rates().get(0, 0) > rate
        ? LinearSystem.dielectric(medium.epsInf()).damped(rate)
        : medium;
  }

  /**
   * An off-diagonal entry of the tensor 1/ε. With poles there is none: the diagonal alone stays
   * passive.
   */
  public static double offDiagonal(CellContents cell, Axis a, Axis b) {
    List<LinearSystem> media = cell.media();
    if (media.size() < 2
        || Math.abs(cell.normal(a, b)) < CellContents.NEGLIGIBLE
        || media.stream().anyMatch(LinearSystem::dispersive)) {
      return 0;
    }
    return cell.normal(a, b)
        * (1 / LinearSystem.series(media, cell.shares()).epsInf()
            - 1 / LinearSystem.parallel(media, cell.shares()).epsInf());
  }
}
