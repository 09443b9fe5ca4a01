package org.etmfd.internal.readout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.internal.layout.Cubic;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;

/**
 * Covers a lattice of points with patches of one size, and holds the points' cubic interpolation
 * weights.
 */
final class PatchCover {
  /** A patch's arrays should stay in cache, yet be much larger than their halo. */
  private static final int PATCH_SAMPLES = 60_000;

  private static final int SHORTEST_SIDE = 32;

  /** A patch's first sample, and the points that it serves, by dimension. */
  static final class Tile {
    final int[] corner = new int[3];
    final int[] from = new int[3];
    final int[] to = new int[3];
  }

  /** By dimension and point: the first sample, and the weights from there on. */
  final int[][] firsts = new int[3][];

  final double[][][] weights = new double[3][][];
  final int[] size = new int[3];
  final List<Tile> tiles = new ArrayList<>();

  /** Takes the lines of the samples, the points' fractional indices by dimension, and the halo. */
  PatchCover(List<Line> lines, double[][] indices, int halo, OneSidedPoints oneSided) {
    int[] halos = new int[3];
    double[] spans = new double[3];
    for (int d = 0; d < 3; d++) {
      halos[d] = lines.get(d).flat() ? 0 : halo + oneSided.beyond[d];
      firsts[d] = Arrays.stream(indices[d]).mapToInt(PatchCover::first).toArray();
      weights[d] = Arrays.stream(indices[d]).mapToObj(PatchCover::weights).toArray(double[][]::new);
      spans[d] =
          indices[d][indices[d].length - 1]
              - indices[d][0]
              + 4 * Math.min(1, halos[d])
              + 2 * halos[d]
              + 1;
    }
    boolean one = spans[0] * spans[1] * spans[2] <= 4 * PATCH_SAMPLES;
    double area = PATCH_SAMPLES / spans[2];
    double across =
        Math.min(spans[1], Math.max(SHORTEST_SIDE, Math.max(Math.sqrt(area), area / spans[0])));
    double[] longest = {Math.max(SHORTEST_SIDE, area / across), across, Double.POSITIVE_INFINITY};
    List<List<int[]>> groups =
        IntStream.range(0, 3)
            .mapToObj(d -> groups(d, halos[d], one ? Double.POSITIVE_INFINITY : longest[d]))
            .toList();
    for (int[] a : groups.get(0)) {
      for (int[] b : groups.get(1)) {
        Tile tile = new Tile();
        int[][] chosen = {a, b, groups.get(2).get(0)};
        for (int d = 0; d < 3; d++) {
          tile.from[d] = chosen[d][0];
          tile.to[d] = chosen[d][1];
          tile.corner[d] = chosen[d][2];
        }
        tiles.add(tile);
      }
    }
  }

  /** Covers all of a grid's samples, whatever their staggering. */
  static PatchCover whole(Layout layout, int halo) {
    return new PatchCover(
        layout.nodes(),
        layout.nodes().stream()
            .map(line -> IntStream.range(0, line.count()).asDoubleStream().toArray())
            .toArray(double[][]::new),
        halo,
        OneSidedPoints.NONE);
  }

  /** The first sample of the cubic at a fractional index. */
  static int first(double index) {
    return index == Math.rint(index) ? (int) index : (int) Math.floor(index) - 1;
  }

  static double[] weights(double index) {
    double offset = index - Math.floor(index);
    return offset == 0
        ? new double[] {1}
        : IntStream.range(-1, 3).mapToDouble(n -> Cubic.weight(n - offset)).toArray();
  }

  /**
   * Splits one dimension's points into (first point, end, patch's origin), and sets the patch's
   * size.
   */
  private List<int[]> groups(int d, int halo, double longest) {
    List<int[]> groups = new ArrayList<>();
    for (int start = 0, p = 0; start < firsts[d].length; start = p) {
      int low = firsts[d][start];
      int high = low;
      for (; p < firsts[d].length; p++) {
        int end = firsts[d][p] + weights[d][p].length;
        boolean apart = firsts[d][p] - high > 2 * halo + 2 && Double.isFinite(longest);
        if (p > start && (end - low + 2 * halo > longest || apart)) {
          break;
        }
        low = Math.min(low, firsts[d][p]);
        high = Math.max(high, end);
      }
      groups.add(new int[] {start, p, low - halo});
      size[d] = Math.max(size[d], high - low + 2 * halo);
    }
    return groups;
  }
}
