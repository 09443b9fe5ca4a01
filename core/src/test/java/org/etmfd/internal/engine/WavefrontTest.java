package org.etmfd.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.parallel.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs stages that only count. A plain sweep shows each stage its neighbours as the stage before
 * left them; the wavefront must do the same, however it is cut up.
 */
class WavefrontTest {
  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyStageSeesWhatAPlainSweepWouldShowIt(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Grid grid =
        random.nextBoolean()
            ? Grid.of(Point.of(1, 1), random.nextInt(3, 70), random.nextInt(40, 200))
            : Grid.of(
                Point.of(1, 1, 1),
                random.nextInt(3, 24),
                random.nextInt(1, 12),
                random.nextInt(33, 60));
    for (Axis axis : grid.axes().subList(0, grid.dimensions() - 1)) {
      if (random.nextInt(3) == 0) {
        grid =
            grid.withWall(Side.of(axis, false), Wall.PERIODIC)
                .withWall(Side.of(axis, true), Wall.PERIODIC);
      }
    }
    int[] reaches = random.ints(random.nextInt(2, 5), 1, 4).toArray();
    Layout layout = new Layout(grid, 3);
    Tiling tiling =
        new Tiling(
            random.nextInt(1, 6),
            random.nextInt(1, 9),
            Layout.BLOCK * random.nextInt(1, 9),
            random.nextInt(1, 4));
    Counts counts = new Counts(layout, reaches);
    int total = tiling.steps() * reaches.length;
    try (Workers workers = new Workers(tiling.threads())) {
      new Wavefront(layout, tiling, reaches, workers, counts).run(total);
    }
    assertThat(counts.faults).isEmpty();
    assertThat(
            Arrays.stream(counts.done)
                .flatMap(Arrays::stream)
                .flatMapToInt(Arrays::stream)
                .distinct())
        .containsExactly(total);
  }

  private static final class Counts implements Wavefront.Stages {
    final Queue<String> faults = new ConcurrentLinkedQueue<>();

    /** By half-cell position across rows, and by block: how many stages have passed. */
    final int[][][] done;

    private final Layout layout;
    private final int[] reaches;

    Counts(Layout layout, int[] reaches) {
      this.layout = layout;
      this.reaches = reaches;
      done = new int[positions(0)][positions(1)][layout.lanes() / Layout.BLOCK];
    }

    private int positions(int d) {
      Line line = layout.line(d, false);
      return line.flat() ? 1 : 2 * line.cells() + (line.images().periodic() ? 0 : 1);
    }

    private int inside(int d, int position) {
      return layout.line(d, false).images().periodic()
          ? Math.floorMod(position, positions(d))
          : Math.max(0, Math.min(positions(d) - 1, position));
    }

    @Override
    public void run(
        int worker,
        int stage,
        int slabFrom,
        int slabTo,
        int rowFrom,
        int rowTo,
        int laneFrom,
        int laneTo) {
      int reach = reaches[stage % reaches.length];
      int from = (laneFrom - Layout.PAD) / Layout.BLOCK;
      int to = (laneTo - Layout.PAD) / Layout.BLOCK;
      for (int i = slabFrom - reach; i < slabTo + reach; i++) {
        for (int j = rowFrom - reach; j < rowTo + reach; j++) {
          int[] row = done[inside(0, i)][inside(1, j)];
          for (int b = Math.max(0, from - 1); b < Math.min(row.length, to + 1); b++) {
            if (row[b] < stage) {
              faults.add("stage %d reads %d, %d, %d too soon".formatted(stage, i, j, b));
            }
          }
        }
      }
      for (int i = slabFrom; i < slabTo; i++) {
        for (int j = rowFrom; j < rowTo; j++) {
          for (int b = from; b < to; b++) {
            if (done[inside(0, i)][inside(1, j)][b]++ != stage) {
              faults.add("stage %d takes %d, %d, %d out of turn".formatted(stage, i, j, b));
            }
          }
        }
      }
    }
  }
}
