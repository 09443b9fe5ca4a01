package org.etmfd.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImagesTest {
  private static Images images(int cells, Wall lower, Wall upper, boolean staggered) {
    Grid grid =
        Grid.of(Point.of(1, 1), cells, 2).withWall(Side.X_MIN, lower).withWall(Side.X_MAX, upper);
    return new Images(grid, Axis.X, staggered);
  }

  /** A standing wave that meets both walls' conditions is its own continuation. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void mirrorsContinueAStandingWave(int cells) {
    List<Wall> walls = List.of(Wall.ELECTRIC, Wall.MAGNETIC);
    for (Wall lower : walls) {
      for (Wall upper : walls) {
        for (boolean staggered : new boolean[] {false, true}) {
          Images images = images(cells, lower, upper, staggered);
          boolean odd = (lower == Wall.ELECTRIC) != staggered;
          IntToDoubleFunction wave =
              i -> {
                double x = (i + (staggered ? 0.5 : 0)) / cells;
                return DoubleStream.of(1, 2, 3)
                    .map(n -> Math.PI * x * (lower == upper ? n : n - 0.5))
                    .map(phase -> odd ? Math.sin(phase) : Math.cos(phase))
                    .sum();
              };
          for (int i = -30; i <= 30; i++) {
            assertThat(images.origin(i)).isBetween(0, staggered ? cells - 1 : cells);
            assertThat(images.sign(i) * wave.applyAsDouble(images.origin(i)))
                .as("%s %s %s at %d", lower, upper, staggered, i)
                .isCloseTo(wave.applyAsDouble(i), within(1e-12));
            assertThat(images.periods(i)).isZero();
          }
        }
      }
    }
  }

  @Test
  void periodicImagesCountTheirPeriods() {
    Images images = images(3, Wall.PERIODIC, Wall.PERIODIC, false);
    assertThat(IntStream.rangeClosed(-4, 6).map(images::origin))
        .containsExactly(2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0);
    assertThat(IntStream.rangeClosed(-4, 6).map(images::periods))
        .containsExactly(-2, -1, -1, -1, 0, 0, 0, 1, 1, 1, 2);
    assertThat(IntStream.rangeClosed(-4, 6).map(images::sign)).containsOnly(1);
  }

  @Test
  void aPointBeyondTheDomainHasItsOriginWithin() {
    Grid grid =
        Grid.of(Point.of(2, 1), 4, 4)
            .withWall(Side.Y_MIN, Wall.PERIODIC)
            .withWall(Side.Y_MAX, Wall.PERIODIC);
    assertThat(Images.origin(grid, Point.of(2.25, -0.25))).isEqualTo(Point.of(1.75, 0.75));
    assertThat(Images.origin(grid, Point.of(-4.5, 3.5))).isEqualTo(Point.of(0.5, 0.5));
  }
}
