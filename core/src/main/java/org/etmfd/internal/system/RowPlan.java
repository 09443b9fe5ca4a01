package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.List;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;

/** All that the update of one row needs, apart from sources. Rows that are alike share one. */
public final class RowPlan {
  /**
   * A stretch of the row under one curl.
   *
   * @param parts the curl's derivative along each dimension, for the layers
   */
  record CurlRun(int from, int to, RowCurl curl, List<RowCurl> parts) {}

  /** A stretch of the row within a stretching layer across one dimension. */
  static final class LayerRun {
    final int dimension;
    final int from;
    final int to;
    final double[][] coefficients;

    LayerRun(int dimension, int from, int to, double[][] coefficients) {
      this.dimension = dimension;
      this.from = from;
      this.to = to;
      this.coefficients = coefficients;
    }
  }

  private final RowMaterial material;
  private final CurlRun[] curls;
  private final LayerRun[] layers;

  RowPlan(RowMaterial material, List<CurlRun> curls, List<LayerRun> layers) {
    this.material = material;
    this.curls = curls.toArray(CurlRun[]::new);
    this.layers = layers.toArray(LayerRun[]::new);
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
    for (CurlRun run : curls) {
      int a = Math.max(from, run.from());
      int b = Math.min(to, run.to());
      if (a < b) {
        run.curl().apply(kernels, table, row, add, out, a, b);
      }
    }
    int offset = material.end();
    for (LayerRun layer : layers) {
      for (CurlRun run : curls) {
        int a = Math.max(from, Math.max(run.from(), layer.from));
        int b = Math.min(to, Math.min(run.to(), layer.to));
        if (a < b) {
          run.parts()
              .get(layer.dimension)
              .apply(kernels, table, row, scratch.zeros(), scratch.spare(), a, b);
          kernels.stretch(
              layer.coefficients, scratch.spare(), out, states, offset - layer.from, a, b);
        }
      }
      offset += layer.to - layer.from;
    }
  }
}
