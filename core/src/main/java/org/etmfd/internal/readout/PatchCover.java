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

  private static final int SHORTEST_SIDE = 30;
  private static final double[] ON_SAMPLE = {1};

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
      boolean constant = lines.get(d).images().constant();
      double[] own = constant ? new double[indices[d].length] : indices[d];
      halos[d] = constant ? 0 : halo + oneSided.beyond[d];
      firsts[d] = Arrays.stream(own).mapToInt(PatchCover::first).toArray();
      weights[d] = Arrays.stream(own).mapToObj(PatchCover::weights).toArray(double[][]::new);
      spans[d] = constant ? 1 : own[own.length - 1] - own[0] + 5 + 2 * halos[d];
    }
    // Rows are as long as they can be, and then the other two sides about equal.
    double[] longest = new double[3];
    longest[2] =
        Math.min(
            spans[2],
            PATCH_SAMPLES
                / (Math.min(spans[0], SHORTEST_SIDE) * Math.min(spans[1], SHORTEST_SIDE)));
    double area = PATCH_SAMPLES / longest[2];
    longest[1] = Math.min(spans[1], Math.max(Math.sqrt(area), area / spans[0]));
    longest[0] = area / longest[1];
    boolean one = spans[0] * spans[1] * spans[2] <= PATCH_SAMPLES;
    List<List<int[]>> groups =
        IntStream.range(0, 3)
            .mapToObj(d -> groups(d, halos[d], one ? Double.POSITIVE_INFINITY : longest[d]))
            .toList();
    for (int[] a : groups.get(0)) {
      for (int[] b : groups.get(1)) {
        for (int[] c : groups.get(2)) {
          Tile tile = new Tile();
          int[][] chosen = {a, b, c};
          for (int d = 0; d < 3; d++) {
            tile.from[d] = chosen[d][0];
            tile.to[d] = chosen[d][1];
            tile.corner[d] = chosen[d][2];
          }
          tiles.add(tile);
        }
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
        ? ON_SAMPLE
        : IntStream.range(-1, 3).mapToDouble(n -> Cubic.weight(n - offset)).toArray();
  }

  /**
   * Splits one dimension's points into (first point, end, patch's origin), and sets the patch's
   * size.
   */
  private List<int[]> groups(int d, int halo, double longest) {
    List<int[]> groups = new ArrayList<>();
    // Equal parts, or the last would be a sliver in a patch of the full size.
    double whole = firsts[d][firsts[d].length - 1] + 4.0 - firsts[d][0];
    double parts = Math.ceil(whole / Math.max(1, longest - 2 * halo - 3));
    double limit = parts <= 1 ? longest : Math.ceil(whole / parts) + 2 * halo + 3;
    for (int start = 0, p = 0; start < firsts[d].length; start = p) {
      int low = firsts[d][start];
      int high = low;
      for (; p < firsts[d].length; p++) {
        int end = firsts[d][p] + weights[d][p].length;
        boolean apart = firsts[d][p] - high > 2 * halo + 2 && Double.isFinite(longest);
        if (p > start && (end - low + 2 * halo > limit || apart)) {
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
