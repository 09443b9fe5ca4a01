package org.etmfd.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.ScalarField;
import org.junit.jupiter.api.Test;

class InterpolationTest {
  private static double[] uneven(int count) {
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> (double) i / count)
        .map(s -> s + 0.3 * s * (1 - s))
        .toArray();
  }

  private static double error(int count) {
    ScalarField exact =
        (x, y, z) -> Math.exp(Math.sin(5 * x + 1)) * (2 + Math.cos(4 * y - 1)) + z * z;
    Lattice points = new Lattice(uneven(count), uneven(2 * count), uneven(5));
    GriddedValues field =
        GriddedValues.of(
            points, Stream.of(points.sample(exact)).flatMapToDouble(DoubleStream::of).toArray());
    Random random = new Random(1);
    double worst = 0;
    for (int i = 0; i < 4000; i++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      double z = random.nextDouble();
      worst = Math.max(worst, Math.abs(field.at(x, y, z) - exact.at(x, y, z)));
    }
    return worst;
  }

  @Test
  void smoothDataConvergeAtFourthOrderWithTheirPeaks() {
    assertThat(Math.log(error(32) / error(128)) / Math.log(4)).isGreaterThan(3.8);
  }

  @Test
  void aStepDoesNotRingAndAGapDoesNotTurnNegative() {
    double[] x = {0, 1, 2, 3, 4, 5, 6, 7};
    Samples step = new Samples(x, new double[] {0, 0, 0, 5, 5, 5, 0, 0});
    Samples gap = new Samples(x, new double[] {5, 5, 5, 0, 0, 5, 5, 5});
    for (double at = -1; at < 8; at += 0.01) {
      assertThat(step.at(at)).isBetween(0.0, 5.0);
      assertThat(gap.at(at)).isBetween(0.0, 5.0);
    }
  }

  @Test
  void twoOrThreeSamplesKeepALineStraight() {
    assertThat(new Samples(new double[] {0, 4}, new double[] {1, 9}).at(1)).isEqualTo(3);
    assertThat(new Samples(new double[] {0, 1, 4}, new double[] {1, 3, 9}).at(2)).isEqualTo(5);
  }
}
