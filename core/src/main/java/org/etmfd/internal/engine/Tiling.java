package org.etmfd.internal.engine;

import java.util.stream.IntStream;
import org.etmfd.internal.layout.Layout;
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
  /** What a tile may hold at once: most of a recent core's second-level cache. */
  private static final long CACHE_BYTES = Long.getLong("tune.cache", 1_300_000);

  /** With fewer cells, a thread would spend its time waiting for the others. */
  private static final int CELLS_A_THREAD = 8192;

  private static final int LONGEST_ROW = Integer.getInteger("tune.lanes", 700);
  private static final int MOST_STEPS = 16;

  /**
   * Chooses for a state of this size and a scheme of this reach; {@code steps} is 0 to choose that
   * too.
   */
  static Tiling choose(Layout layout, State state, int reach, int threads, int steps) {
    long cells = layout.grid().cellCount();
    double bytesACell =
        8.0
            * IntStream.range(0, state.arrayCount()).mapToLong(a -> state.array(a).length).sum()
            / cells;
    int useful =
        (int)
            Math.max(
                1,
                Math.min(threads, Math.min(cells / CELLS_A_THREAD, layout.line(0, false).cells())));
    // Images along a periodic row come from its other end, so such a row is stepped whole.
    int pieces =
        layout.line(Layout.LANE, false).periodic()
            ? 1
            : (layout.lanes() + LONGEST_ROW - 1) / LONGEST_ROW;
    int lanes = Layout.roundUp((layout.lanes() + pieces - 1) / pieces);
    int rowsInSlab = layout.line(1, false).count();
    double cachedRows = CACHE_BYTES / (bytesACell * lanes);
    int best = steps > 0 ? steps : 1;
    for (int t = 2; steps == 0 && t <= MOST_STEPS; t++) {
      if (traffic(t, reach, cachedRows, rowsInSlab)
          < traffic(best, reach, cachedRows, rowsInSlab)) {
        best = t;
      }
    }
    return new Tiling(
        best,
        Integer.getInteger("tune.rows", Math.max(2, tileRows(best, reach, cachedRows, rowsInSlab))),
        lanes,
        useful);
  }

  /** The rows of a tile for which the slabs under the wavefront fit in the cache; 0 if none do. */
  private static int tileRows(int steps, int reach, double cachedRows, int rowsInSlab) {
    int fit = (int) (cachedRows / (steps * reach + reach + 1));
    return fit >= rowsInSlab ? rowsInSlab : Math.max(0, fit - reach - 1);
  }

  /** How often a row comes from memory for each step. */
  private static double traffic(int steps, int reach, double cachedRows, int rowsInSlab) {
    int rows = tileRows(steps, reach, cachedRows, rowsInSlab);
    return rows == 0 ? 2 : (rows == rowsInSlab ? 1 : 1 + (double) (steps * reach) / rows) / steps;
  }
}
