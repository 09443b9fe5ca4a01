package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a row whose media gyrate, with their {@link EdgeBasis}. Arrays are by array index,
 * and zero at other edges.
 */
final class GyratingEdges {
  /** The spans that hold such edges. */
  final SpanUpdate[] spans;

  /** The most states in any of them. */
  final int size;

  /** y₀/E, its inverse, and 1. */
  final double[] scale;

  final double[] inverse;
  final double[] mask;

  /** The lower triangle of {@link EdgeBasis#toPhysical}, less its first row. */
  private final double[][] toPhysical;

  private GyratingEdges(
      SpanUpdate[] spans,
      @Nullable LinearSystem[] media,
      Line lane,
      int length,
      UpdateCoefficients coefficients,
      @Nullable GyratingEdges similar) {
    this.spans = spans;
    size = Arrays.stream(spans).mapToInt(SpanUpdate::size).max().orElseThrow();
    scale = new double[length];
    inverse = new double[length];
    toPhysical = new double[entry(size, 0)][length];
    EdgeBasis basis = null;
    LinearSystem last = null;
    for (int n = 0; n < lane.count(); n++) {
      LinearSystem medium = media[n];
      if (medium == null || !lane.live(n) || !EdgeBasis.needed(medium)) {
        continue;
      }
      basis = basis != null && medium.equals(last) ? basis : coefficients.basis(medium);
      last = medium;
      int k = Layout.PAD + n;
      scale[k] = basis.scale();
      inverse[k] = 1 / basis.scale();
      for (int i = 1; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          toPhysical[entry(i, j)][k] =
              i < medium.size() ? basis.toPhysical().get(i, j) : i == j ? 1 : 0;
        }
      }
    }
    double[] own = Arrays.stream(scale).map(Math::signum).toArray();
    mask = similar != null && Arrays.equals(own, similar.mask) ? similar.mask : own;
  }

  /** Null if no medium of the row gyrates. */
  static @Nullable GyratingEdges of(
      SpanUpdate[] all,
      @Nullable LinearSystem[] media,
      Line lane,
      int length,
      UpdateCoefficients coefficients,
      @Nullable GyratingEdges similar) {
    SpanUpdate[] spans =
        Arrays.stream(all)
            .filter(
                span ->
                    span.size() > 1
                        && IntStream.range(span.from(), span.to())
                            .anyMatch(k -> EdgeBasis.needed(media[k - Layout.PAD])))
            .toArray(SpanUpdate[]::new);
    return spans.length == 0
        ? null
        : new GyratingEdges(spans, media, lane, length, coefficients, similar);
  }

  private static int entry(int i, int j) {
    return i * (i + 1) / 2 + j - 1;
  }

  /** How much of stored state j, or of E for 0, is in the medium's own state i. */
  double toPhysical(int i, int j, int k) {
    return toPhysical[entry(i, j)][k];
  }

  /** Whether any lies between two array indices. */
  boolean within(int from, int to) {
    for (SpanUpdate span : spans) {
      if (span.from() < to && span.to() > from) {
        return true;
      }
    }
    return false;
  }
}
