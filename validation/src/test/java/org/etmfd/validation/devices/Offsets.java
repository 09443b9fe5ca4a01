package org.etmfd.validation.devices;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Point;

/** Places against the grid, in cells. */
final class Offsets {
  static final List<Point> ALL =
      List.of(
          new Point(0.13, 0.37, 0.29),
          Point.ZERO,
          new Point(0.5, 0.5, 0.5),
          new Point(0.41, 0.02, 0.17),
          new Point(0.27, 0.21, 0.45));

  private Offsets() {}

  static double worst(List<Point> offsets, ToDoubleFunction<Point> error) {
    return offsets.stream().mapToDouble(error).map(Math::abs).max().orElseThrow();
  }

  /** The largest relative difference. */
  static double error(double[] got, IntToDoubleFunction exact) {
    return IntStream.range(0, got.length)
        .mapToDouble(i -> Math.abs(got[i] / exact.applyAsDouble(i) - 1))
        .max()
        .orElseThrow();
  }
}
