package org.etmfd.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.etmfd.grid.Axis;
import org.etmfd.medium.LinearSystem;

/** What shares one sample's cell: the distinct media, their shares, and how the interfaces lie. */
public final class CellContents {
  /** Shares below this are rounding. */
  public static final double NEGLIGIBLE = 1e-9;

  private final List<LinearSystem> media;
  private final double[] shares;
  private final double[][] normal;

  CellContents(List<LinearSystem> media, double[] shares, double[][] normal) {
    this.media = media;
    this.shares = shares;
    this.normal = normal;
  }

  public List<LinearSystem> media() {
    return media;
  }

  public double[] shares() {
    return shares.clone();
  }

  /** An entry of the mean of nnᵀ over the interfaces. */
  public double normal(Axis a, Axis b) {
    return normal[a.index()][b.index()];
  }

  /** The same cell with each medium replaced. */
  public CellContents filledWith(UnaryOperator<LinearSystem> other) {
    return new CellContents(media.stream().map(other).toList(), shares, normal);
  }

  public boolean sameAs(CellContents other) {
    return Arrays.equals(shares, other.shares)
        && Arrays.deepEquals(normal, other.normal)
        && media.equals(other.media);
  }
}
