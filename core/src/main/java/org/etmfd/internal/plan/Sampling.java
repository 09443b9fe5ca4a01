package org.etmfd.internal.plan;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;

/** Points spread over a region, for checks that need a look at it but not at every sample. */
final class Sampling {
  private static final double MOST_POINTS = 16_384;

  private Sampling() {}

  /** The middles of pieces of a finite region: half cells, or as many as are quick to look at. */
  static Stream<Point> points(Grid grid, Box region) {
    long wide = grid.axes().stream().filter(a -> region.size(a) > 2 * grid.spacing(a)).count();
    double most = Math.pow(MOST_POINTS, 1.0 / Math.max(1, wide));
    Stream<Point> points = Stream.of(region.min());
    for (Axis axis : grid.axes()) {
      double size = region.size(axis);
      int count = (int) Math.max(1, Math.min(most, Math.ceil(2 * size / grid.spacing(axis))));
      points =
          points.flatMap(
              p ->
                  IntStream.range(0, count)
                      .mapToObj(i -> p.with(axis, p.get(axis) + (i + 0.5) * size / count)));
    }
    return points;
  }
}
