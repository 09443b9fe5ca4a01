package org.etmfd.internal.system;

import java.util.List;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;
import org.jspecify.annotations.Nullable;

/** All that the update of one row needs, apart from sources. Rows that are alike share one. */
public final class RowPlan {
  /**
   * A span of the row within a stretching layer across one dimension.
   *
   * @param coefficients three runs for {@link Kernels#stretch}: for each sample along a row, or
   *     else one block each
   */
  record LayerSpan(int dimension, int from, int to, Reals coefficients) {}

  /**
   * A curl, or one of its derivatives, over a span of the row.
   *
   * @param first whether it is the first to write there
   * @param offset where the states of its layer stand, less the array index
   */
  record Piece(
      int from, int to, RowCurl curl, boolean first, @Nullable LayerSpan layer, int offset) {}

  private final RowMaterial material;
  private final Piece[] pieces;
  private final int stateLength;

  /** Takes the end of the row's array of states. */
  RowPlan(RowMaterial material, List<Piece> pieces, int end) {
    this.material = material;
    this.pieces = pieces.toArray(Piece[]::new);
    stateLength = end == Layout.PAD ? 0 : end;
  }

  public RowMaterial material() {
    return material;
  }

  /** The length of the row's array of medium and layer states; 0 if there are none. */
  int stateLength() {
    return stateLength;
  }

  /** out = add + the curl of the other field, stretched within layers. */
  void curl(
      Kernels kernels,
      RowTable table,
      int row,
      Reals add,
      Reals out,
      Reals states,
      Scratch scratch,
      int from,
      int to) {
    for (Piece piece : pieces) {
      int a = Math.max(from, piece.from());
      int b = Math.min(to, piece.to());
      if (a >= b) {
        continue;
      }
      Reals sum = piece.first() ? add : out;
      LayerSpan layer = piece.layer();
      piece
          .curl()
          .apply(
              kernels,
              table,
              row,
              layer == null ? sum : scratch.zeros(),
              layer == null ? out : scratch.spare(),
              a,
              b);
      if (layer != null) {
        int advance = layer.dimension() == Layout.LANE ? 1 : 0;
        kernels.stretch(
            layer.coefficients(),
            Layout.PAD + advance * (a - layer.from()),
            (layer.coefficients().length() - Layout.PAD) / 3,
            advance,
            scratch.spare(),
            sum,
            out,
            states,
            piece.offset(),
            a,
            b);
      }
    }
  }
}
