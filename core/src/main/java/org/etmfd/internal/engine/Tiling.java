package org.etmfd.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.Stage;
import org.etmfd.internal.system.State;

/**
 * How a pass is cut up so that its rows stay in a core's cache through several steps.
 *
 * @param steps the steps of a pass
 * @param rows the rows of a slab in one tile
 * @param lanes the samples of a row in one tile, in whole blocks
 * @param threads how many threads the grid has work for
 */
record Tiling(int steps, int rows, int lanes, int threads) {
  /**
   * The slabs that a stage takes before the next one follows, so that neighbours share their rows
   * in the first-level cache.
   */
  static int slabs(Layout layout) {
    return layout.grid().dimensions() < 3 ? 8 : 2;
  }

  /** What a tile may hold at once: a core's own cache and a share of the common one. */
  private static final long CACHE_BYTES = 4_000_000;

  /**
   * Starting on a piece of a row, with cold prefetchers, takes as long as fetching this many bytes
   * for each component.
   */
  private static final double CALL_BYTES = 2000;

  /** With fewer cells, a thread would spend its time waiting for the others. */
  private static final int CELLS_A_THREAD = 8192;

  private static final int SHORTEST_PIECE = 128;
  private static final int[] STEPS = {1, 2, 3, 4, 5, 6, 8, 10, 12, 16};

  /**
   * Chooses for a state of this size and a scheme of this reach; {@code steps} is 0 to choose that
   * too.
   */
  static Tiling choose(Equations equations, State state, int reach, int threads, int steps) {
    Layout layout = equations.layout();
    long cells = layout.grid().cellCount();

    double bytesACell =
        (layout.parts() * state.bytes()
                + 64.0
                    / layout.block()
                    * equations.stages().stream().mapToLong(Stage::coefficientCount).sum())
            / cells;
    int useful =
        (int)
            Math.max(
                1,
                Math.min(threads, Math.min(cells / CELLS_A_THREAD, layout.line(0, false).cells())));
    // Images along a periodic row come from its other end, so such a row is stepped whole.
    int mostPieces =
        layout.line(Layout.LANE, false).images().periodic()
            ? 1
            : Math.max(1, layout.lanes() / SHORTEST_PIECE);
    int rowsInSlab = layout.line(1, false).count();
    // The cells by which one step trails the one before.
    int lag = Math.max(reach, equations.stages().stream().mapToInt(Stage::reach).sum() / 2);
    List<Tiling> candidates = new ArrayList<>();
    for (int t : steps > 0 ? new int[] {steps} : STEPS) {
      for (int pieces = 1; pieces <= mostPieces; pieces++) {
        int lanes = layout.roundUp((layout.lanes() + pieces - 1) / pieces);
        // The slabs under the wavefront must fit, with the rows that their stencils reach.
        int fit = (int) (CACHE_BYTES / (bytesACell * lanes) / (t * lag + reach + slabs(layout)));
        int rows = fit >= rowsInSlab ? rowsInSlab : fit - reach - 1;
        if (rows > 0) {
          candidates.add(new Tiling(t, rows, lanes, useful));
        }
      }
    }
    return candidates.stream()
        .min(Comparator.comparingDouble(tiling -> tiling.cost(layout, lag, bytesACell)))
        .orElse(new Tiling(Math.max(1, steps), Math.min(rowsInSlab, 8), layout.lanes(), useful));
  }

  /**
   * The bytes that come from memory for one cell and step. A leaning tile fetches its edges twice.
   */
  private double cost(Layout layout, int lag, double bytesACell) {
    double acrossRows =
        rows == layout.line(1, false).count() ? 1 : 1 + (double) (steps * lag) / rows;
    double alongRows = lanes >= layout.lanes() ? 1 : 1 + 2.0 * layout.block() * steps / lanes;
    return bytesACell * acrossRows * alongRows / steps
        + CALL_BYTES * layout.grid().componentCount() / lanes;
  }
}
