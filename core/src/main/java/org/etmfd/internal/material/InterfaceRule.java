package org.etmfd.internal.material;

import java.util.List;
import java.util.Optional;
import org.etmfd.grid.Axis;
import org.etmfd.internal.geometry.CellContents;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;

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

  /** How much of the diagonal the rest of a tensor may cancel. */
  private static final double DEEPEST = 0.95;

  private InterfaceRule() {}

  /** The medium for E along an axis: 1/ε = n²⟨1/ε⟩ + (1 − n²)/⟨ε⟩. */
  public static LinearSystem along(CellContents cell, Axis axis, Scene scene) {
    double crossing = scene.grid().smallestSpacing() / scene.units().speedOfLight();
    List<LinearSystem> media = cell.media();
    if (media.size() == 1) {
      return media.get(0);
    }
    Optional<LinearSystem> gyrating = GyratingMixture.of(cell);
    if (gyrating.isPresent()) {
      return GyratingMixture.across(gyrating.get(), cell, cell.normal(axis, axis));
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

  /**
   * The factor on a node's tensor that keeps 1/ε positive, without which the fields would grow.
   *
   * <p>The energy Σ D·(1/ε)D is a sum over nodes if each edge lends half its own term to each of
   * its two nodes. At a node, two edges of a component with mean m hold at least m²/(their mean ε).
   * So the node's form is positive if the tensor, measured against that diagonal, has no eigenvalue
   * below −1; and if every node's form is positive, so is the whole.
   *
   * @param lent by component, 1 over the mean ε of its two edges
   */
  public static double positiveShare(Matrix tensor, double[] lent) {
    Matrix relative =
        Matrix.of(lent.length, (a, b) -> tensor.get(a, b) / Math.sqrt(lent[a] * lent[b]));
    double deepest =
        relative.norm() < DEEPEST
            ? 0
            : relative.plus(Matrix.identity(lent.length).times(-relative.norm())).spectralRadius()
                - relative.norm();
    return deepest > DEEPEST ? DEEPEST / deepest : 1;
  }
}
