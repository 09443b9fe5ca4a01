package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.List;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;

/** All that the update of one row needs, apart from sources. Rows that are alike share one. */
public final class RowPlan {
  /**
   * A span of the row under one curl.
   *
   * @param parts the curl's derivative along each dimension, for the layers
   */
  record CurlSpan(int from, int to, RowCurl curl, List<RowCurl> parts) {}

  /** A span of the row within a stretching layer across one dimension. */
  static final class LayerSpan {
    final int dimension;
    final int from;
    final int to;
    final double[][] coefficients;

    LayerSpan(int dimension, int from, int to, double[][] coefficients) {
      this.dimension = dimension;
      this.from = from;
      this.to = to;
      this.coefficients = coefficients;
    }
  }

  private final RowMaterial material;
  private final CurlSpan[] curls;
  private final LayerSpan[] layers;

  RowPlan(RowMaterial material, List<CurlSpan> curls, List<LayerSpan> layers) {
    this.material = material;
    this.curls = curls.toArray(CurlSpan[]::new);
    this.layers = layers.toArray(LayerSpan[]::new);
  }

  public RowMaterial material() {
    return material;
  }

  /** The length of the row's array of medium and layer states; 0 if there are none. */
  int stateLength() {
    int length =
        material.end() + Arrays.stream(layers).mapToInt(layer -> layer.to - layer.from).sum();
    return length == Layout.PAD ? 0 : length;
  }

  /** out = add + the curl of the other field, stretched within layers. */
  public void curl(
      Kernels kernels,
      double[][] table,
      int row,
      double[] add,
      double[] out,
      double[] states,
      Scratch scratch,
      int from,
      int to) {
    for (CurlSpan span : curls) {
      int a = Math.max(from, span.from());
      int b = Math.min(to, span.to());
      if (a < b) {
        span.curl().apply(kernels, table, row, add, out, a, b);
      }
    }
    int offset = material.end();
    for (LayerSpan layer : layers) {
      for (CurlSpan span : curls) {
        int a = Math.max(from, Math.max(span.from(), layer.from));
        int b = Math.min(to, Math.min(span.to(), layer.to));
        if (a < b) {
          span.parts()
              .get(layer.dimension)
              .apply(kernels, table, row, scratch.zeros(), scratch.spare(), a, b);
          // A layer across rows has one block of coefficients for the whole row.
          int advance = layer.dimension == Layout.LANE ? 1 : 0;
          kernels.stretch(
              layer.coefficients,
              Layout.PAD + advance * (a - layer.from),
              advance,
              scratch.spare(),
              out,
              states,
              offset - layer.from,
              a,
              b);
        }
      }
      offset += layer.to - layer.from;
    }
  }
}
