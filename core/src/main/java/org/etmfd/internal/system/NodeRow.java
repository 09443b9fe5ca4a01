package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.function.Function;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.gyration.NodeTurn;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.material.MediumSpan;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/**
 * One of the maps of {@link NodeTurn} at each node of a row, less the identity, laid out for {@link
 * Kernels#turn}.
 */
final class NodeRow {
  static final NodeRow NONE = new NodeRow(new Span[0], 0, 0);

  /** A range of array indices whose nodes take one kernel. */
  static final class Span {
    final int from;
    final int to;
    final int size;
    final int advance;
    final Reals coefficients;
    private final int block;

    private Span(MediumSpan span, int firstState, Layout layout) {
      block = layout.block();
      from = Layout.PAD + span.from();
      to = Layout.PAD + span.to();
      size = span.size();
      int numbers = (3 + 2 * size * (size - firstState)) * block;
      advance = span.uniform() ? 0 : numbers;
      coefficients =
          Reals.zeros(
              layout.precision(),
              1,
              Layout.PAD + numbers * (span.uniform() ? 1 : span.length() / block));
    }

    /** Where the coefficients of the block at an array index start. */
    int first(int k) {
      return Layout.PAD + (k - from) / block * advance;
    }
  }

  final Span[] spans;

  /** The first state that the map changes. */
  final int firstState;

  private final int block;

  private NodeRow(Span[] spans, int firstState, int block) {
    this.block = block;
    this.spans = spans;
    this.firstState = firstState;
  }

  /** In TE, every axis is taken to be z or its opposite. */
  static NodeRow of(
      @Nullable LinearSystem[] media,
      Function<LinearSystem, Matrix> map,
      int firstState,
      Layout layout) {
    int block = layout.block();
    boolean inPlane = layout.grid().polarization() == Polarization.TE;
    NodeRow row =
        new NodeRow(
            MediumSpan.of(media, media.length, block).stream()
                .filter(span -> span.size() > 1)
                .map(span -> new Span(span, firstState, layout))
                .toArray(Span[]::new),
            firstState,
            block);
    LinearSystem last = null;
    Matrix matrix = Matrix.identity(1);
    for (Span span : row.spans) {
      for (int k = span.from; k < (span.advance == 0 ? span.from + block : span.to); k++) {
        LinearSystem medium = media[k - Layout.PAD];
        if (medium != null) {
          matrix = medium.equals(last) ? matrix : map.apply(medium);
          last = medium;
          row.put(span, k, medium.gyration().orElseThrow().axis(), matrix, inPlane);
        }
      }
    }
    return row;
  }

  private void put(Span span, int k, Point axis, Matrix map, boolean inPlane) {
    int at = span.first(k) + (k - span.from) % block;
    for (Axis a : Axis.values()) {
      span.coefficients.set(at + a.index() * block, axis.get(a));
    }
    for (int i = firstState; i < map.size() / 2; i++) {
      for (int j = 0; j < map.size() / 2; j++) {
        int pair = at + offset(span, i) + 2 * j * block;
        span.coefficients.set(pair, NodeTurn.realChange(map, i, j));
        span.coefficients.set(
            pair + block, NodeTurn.imaginary(map, i, j) * (inPlane && axis.z() < 0 ? -1 : 1));
      }
    }
  }

  /** Where a state's row of the map stands within a block. */
  int offset(Span span, int state) {
    return (3 + 2 * span.size * (state - firstState)) * block;
  }

  /** The most states at any node; 0 if none turns. */
  int size() {
    return Arrays.stream(spans).mapToInt(span -> span.size).max().orElse(0);
  }

  long coefficientCount() {
    return Arrays.stream(spans).mapToLong(span -> span.coefficients.length()).sum();
  }
}
