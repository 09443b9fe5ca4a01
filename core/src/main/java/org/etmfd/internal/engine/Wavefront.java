package org.etmfd.internal.engine;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.parallel.Workers;

/**
 * Runs a sequence of stages over the grid in one pass, each trailing the one before by the reach of
 * its stencil. Every sample sees the same inputs as in a plain sweep, so results depend neither on
 * the tiling nor on the threads.
 *
 * <p>Positions across rows are in half cells. Each thread takes a range of slabs, and steps the
 * trapezoid within it that needs no neighbour; the wedges left at the seams follow. Within a range,
 * tiles lean backwards along both other dimensions: each stage works on the tile shifted back by
 * its lag. So what a stage reads just beyond its part of the tile, the stage before has already
 * written, in this tile or in an earlier one; and what later tiles still need is not yet
 * overwritten.
 *
 * <pre>
 *   stage 3   │ tile 0 ╲ tile 1 ╲  tile 2  │
 *   stage 2   │ tile 0  ╲ tile 1 ╲  tile 2 │      rows, or lanes →
 *   stage 1   │ tile 0   ╲ tile 1 ╲ tile 2 │
 * </pre>
 */
final class Wavefront {
  /** Updates a box of the grid. */
  @FunctionalInterface
  interface Stages {
    /**
     * Runs a stage on ranges of positions across rows, which may wrap around, and of array indices
     * along them.
     */
    void run(
        int worker,
        int stage,
        int slabFrom,
        int slabTo,
        int rowFrom,
        int rowTo,
        int laneFrom,
        int laneTo);
  }

  private final Layout layout;
  private final Tiling tiling;
  private final Workers workers;
  private final Stages stages;
  private final int reach;
  private final IntConsumer trapezoids = this::trapezoid;
  private final IntConsumer wedges = this::wedge;

  /** How far each stage of a pass trails the first. */
  private final int[] lags;

  private final int slabEnd;
  private final int rowEnd;
  private final boolean slabsWrap;
  private final boolean rowsWrap;
  private int first;
  private int count;

  /** Takes the reach of each stage of one step, which repeat. */
  Wavefront(Layout layout, Tiling tiling, int[] reaches, Workers workers, Stages stages) {
    this.layout = layout;
    this.tiling = tiling;
    this.workers = workers;
    this.stages = stages;
    reach = Arrays.stream(reaches).max().orElseThrow();
    lags = new int[tiling.steps() * reaches.length];
    for (int s = 1; s < lags.length; s++) {
      lags[s] = lags[s - 1] + reaches[s % reaches.length];
    }
    Line slabs = layout.line(0, false);
    Line rows = layout.line(1, false);
    slabsWrap = slabs.images().periodic() && !slabs.flat();
    rowsWrap = rows.images().periodic() && !rows.flat();
    slabEnd = slabs.flat() ? 1 : 2 * slabs.cells() + (slabsWrap ? 0 : 1);
    rowEnd = rows.flat() ? 1 : 2 * rows.cells() + (rowsWrap ? 0 : 1);
  }

  /**
   * Runs the first {@code total} stages, in as few groups as the width of the threads' ranges
   * allows.
   */
  void run(int total) {
    boolean seams = tiling.threads() > 1 || slabsWrap;
    int room = seams ? slabEnd / tiling.threads() / 2 - reach : Integer.MAX_VALUE;
    for (first = 0; first < total; first += count) {
      count = 1;
      while (first + count < total && lags[first + count] - lags[first] <= room) {
        count++;
      }
      workers.run(tiling.threads(), trapezoids);
      if (seams && count > 1) {
        workers.run(tiling.threads(), wedges);
      }
    }
  }

  private int boundary(int worker) {
    return (int) ((long) slabEnd * worker / tiling.threads());
  }

  private void trapezoid(int worker) {
    if (worker < tiling.threads()) {
      sweep(
          worker,
          boundary(worker),
          worker > 0 || slabsWrap ? 1 : 0,
          boundary(worker + 1),
          worker < tiling.threads() - 1 || slabsWrap ? -1 : 0);
    }
  }

  private void wedge(int worker) {
    if (worker < tiling.threads() && (worker > 0 || slabsWrap)) {
      sweep(worker, boundary(worker), -1, boundary(worker), 1);
    }
  }

  /** Steps the slabs between two edges, each of which moves by its slope times a stage's lag. */
  private void sweep(int worker, int from, int fromSlope, int to, int toSlope) {
    int deepest = lags[first + count - 1] - lags[first];
    int stride = 2 * Tiling.slabs(layout);
    int rowWidth = 2 * tiling.rows();
    for (int lane = 0; lane < layout.lanes(); lane += tiling.lanes()) {
      for (int row = 0; row < rowEnd; row += rowWidth) {
        for (int front = from; front < to + deepest * (1 + toSlope); front += stride) {
          for (int s = 0; s < count; s++) {
            int lag = lags[first + s] - lags[first];
            int start = rowsWrap ? lag : 0;
            int rowFrom = Math.max(start, row - lag);
            int rowTo = row + rowWidth >= rowEnd ? rowEnd + start : row + rowWidth - lag;
            int laneFrom = Math.max(0, lane - s * layout.block());
            int laneTo =
                lane + tiling.lanes() >= layout.lanes()
                    ? layout.lanes()
                    : lane + tiling.lanes() - s * layout.block();
            int slabFrom = Math.max(front - lag, from + fromSlope * lag);
            int slabTo = Math.min(front + stride - lag, to + toSlope * lag);
            if (slabFrom < slabTo && rowFrom < rowTo && laneFrom < laneTo) {
              stages.run(
                  worker,
                  first + s,
                  slabFrom,
                  slabTo,
                  rowFrom,
                  rowTo,
                  Layout.PAD + laneFrom,
                  Layout.PAD + laneTo);
            }
          }
        }
      }
    }
  }
}
