package org.etmfd.internal.readout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.OwnSide;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * The points of a lattice that stand near a surface, with the weights that keep each on its {@link
 * OwnSide}. That holds along each axis on which the lattice has one coordinate: a probe, a slice or
 * a flux plane. Along the others a lattice shows the samples as they are.
 */
final class OneSidedPoints {
  /** Samples relative to the one at or before the point: three offsets, by dimension, a weight. */
  static final class Weights {
    final int[] offsets;
    final double[] values;

    Weights(Map<List<Integer>, Double> weights) {
      offsets = weights.keySet().stream().flatMap(List::stream).mapToInt(n -> n).toArray();
      values = weights.values().stream().mapToDouble(w -> w).toArray();
    }
  }

  static final OneSidedPoints NONE = new OneSidedPoints(new double[3][0]);

  private final double[][] indices;

  /** By point, in the order of the dimensions; empty if no point has weights of its own. */
  private @Nullable Weights[] own = {};

  /** By dimension, how far beyond its cubic's samples any point reaches. */
  final int[] beyond = new int[3];

  private OneSidedPoints(double[][] indices) {
    this.indices = indices;
  }

  /** Takes the points' fractional indices by dimension. */
  static OneSidedPoints of(Scene scene, Layout layout, Field field, double[][] indices) {
    List<Line> lines = layout.lines(field);
    boolean[] along = new boolean[3];
    for (int d = 0; d < 3; d++) {
      along[d] = indices[d].length == 1 && lines.get(d).cells() > 1;
    }
    int[] last = Arrays.stream(indices).mapToInt(each -> each.length - 1).toArray();
    Box region =
        new Box(point(layout, lines, indices, new int[3]), point(layout, lines, indices, last));
    OwnSide ownSide = new OwnSide(scene, layout, field, region);
    if (!scene.revision().since(Revision.RELEASE_1_1)
        || !ownSide.matters()
        || !(along[0] || along[1] || along[2])) {
      return NONE;
    }
    OneSidedPoints points = new OneSidedPoints(indices);
    Map<Map<List<Integer>, Double>, Weights> shared = new HashMap<>();
    int count = Math.toIntExact((last[0] + 1L) * (last[1] + 1) * (last[2] + 1));
    for (int n = 0; n < count; n++) {
      int[] p = {
        n / (last[2] + 1) / (last[1] + 1), n / (last[2] + 1) % (last[1] + 1), n % (last[2] + 1)
      };
      Optional<Map<List<Integer>, Double>> weights =
          points.weights(ownSide, point(layout, lines, indices, p), p, along);
      if (weights.isPresent()) {
        points.own = points.own.length == 0 ? new Weights[count] : points.own;
        points.own[n] = shared.computeIfAbsent(weights.get(), Weights::new);
      }
    }
    return points;
  }

  private static Point point(Layout layout, List<Line> lines, double[][] indices, int[] p) {
    double[] at = new double[3];
    Arrays.setAll(at, d -> lines.get(d).position(0) + indices[d][p[d]] * lines.get(d).spacing());
    return layout.point(at[0], at[1], at[2]);
  }

  /** A point's weights, unless they are the cubic's. */
  private Optional<Map<List<Integer>, Double>> weights(
      OwnSide ownSide, Point point, int[] p, boolean[] along) {
    if (ownSide.clear(point, along)) {
      return Optional.empty();
    }
    int[] base = new int[3];
    int[] first = new int[3];
    double[][] cubic = new double[3][];
    for (int d = 0; d < 3; d++) {
      base[d] = (int) Math.floor(indices[d][p[d]]);
      first[d] = PatchCover.first(indices[d][p[d]]);
      cubic[d] = PatchCover.weights(indices[d][p[d]]);
    }
    Map<List<Integer>, Double> weights = new LinkedHashMap<>();
    boolean[] moved = {false};
    for (int a = 0; a < cubic[0].length; a++) {
      for (int b = 0; b < cubic[1].length; b++) {
        for (int c = 0; c < cubic[2].length; c++) {
          int[] sample = {first[0] + a, first[1] + b, first[2] + c};
          double weight = cubic[0][a] * cubic[1][b] * cubic[2][c];
          ownSide.redirect(
              point,
              sample,
              along,
              (other, share) -> {
                moved[0] |= !Arrays.equals(other, sample);
                for (int d = 0; d < 3; d++) {
                  int after = other[d] - first[d] - cubic[d].length + 1;
                  beyond[d] = Math.max(beyond[d], Math.max(first[d] - other[d], after));
                }
                weights.merge(
                    List.of(other[0] - base[0], other[1] - base[1], other[2] - base[2]),
                    weight * share,
                    Double::sum);
              });
        }
      }
    }
    return moved[0] ? Optional.of(weights) : Optional.empty();
  }

  /** Whether a point has weights of its own. */
  boolean has(int i, int j, int k) {
    return own.length > 0 && own[(i * indices[1].length + j) * indices[2].length + k] != null;
  }

  private Weights at(int i, int j, int k) {
    return Objects.requireNonNull(own[(i * indices[1].length + j) * indices[2].length + k]);
  }

  /** The weights of such a point. */
  double[] weights(int i, int j, int k) {
    return at(i, j, k).values;
  }

  /** Where the sample of its weight {@code n} stands in a patch's arrays. */
  int place(Patch patch, int i, int j, int k, int n) {
    int[] offsets = at(i, j, k).offsets;
    return patch.index(
        (int) Math.floor(indices[0][i]) + offsets[3 * n],
        (int) Math.floor(indices[1][j]) + offsets[3 * n + 1],
        (int) Math.floor(indices[2][k]) + offsets[3 * n + 2]);
  }
}
