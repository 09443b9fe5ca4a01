package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Reals;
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
  final Reals scale;

  final Reals inverse;
  final Reals mask;

  /** The lower triangle of {@link EdgeBasis#toPhysical}, less its first row. */
  private final Reals[] toPhysical;

  private final BitSet taking = new BitSet();

  private GyratingEdges(
      SpanUpdate[] spans,
      @Nullable LinearSystem[] media,
      Line lane,
      int length,
      UpdateCoefficients coefficients,
      @Nullable GyratingEdges similar) {
    this.spans = spans;
    size = Arrays.stream(spans).mapToInt(SpanUpdate::size).max().orElseThrow();
    Supplier<Reals> row = () -> Reals.zeros(coefficients.layout().precision(), 1, length);
    scale = row.get();
    inverse = row.get();
    toPhysical = Stream.generate(row).limit(entry(size, 0)).toArray(Reals[]::new);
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
      taking.set(k);
      scale.set(k, basis.scale());
      inverse.set(k, 1 / basis.scale());
      for (int i = 1; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          toPhysical[entry(i, j)].set(
              k, i < medium.size() ? basis.toPhysical().get(i, j) : i == j ? 1 : 0);
        }
      }
    }
    mask = similar != null && taking.equals(similar.taking) ? similar.mask : row.get();
    taking.stream().forEach(k -> mask.set(k, 1));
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
    return toPhysical[entry(i, j)].get(k);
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
