package org.etmfd.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.space.Operator;
import org.etmfd.space.Stencil;
import org.etmfd.space.Weight;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each vector kernel gives the scalar one's bits, and writes nothing outside its range. */
class KernelsTest {
  private static final int LANES = 17 * Layout.BLOCK;
  private static final int LENGTH = Layout.PAD + LANES + Layout.PAD;

  /** Runs a kernel on arrays that it may change. */
  private interface Call {
    void run(Kernels kernels, double[] field, double[] drive, double[] states, int from, int to);
  }

  @BeforeAll
  static void needsVectors() {
    Assumptions.assumeTrue(KernelChoice.obstacle().isEmpty());
  }

  private static double[] noise(long seed, int length) {
    return new SplittableRandom(seed).doubles(length, -1, 1).toArray();
  }

  private static void assertSame(Call call) {
    for (int blocks : new int[] {1, 2, 3, 5, 7, 13}) {
      for (int first : new int[] {0, 1, 4}) {
        int from = Layout.PAD + first * Layout.BLOCK;
        int to = from + blocks * Layout.BLOCK;
        List<double[][]> results = new ArrayList<>();
        for (Kernels kernels : List.of(KernelChoice.SCALAR, KernelChoice.fastest())) {
          double[][] arrays = {noise(1, LENGTH), noise(2, LENGTH), noise(3, 12 * LENGTH)};
          call.run(kernels, arrays[0], arrays[1], arrays[2], from, to);
          results.add(arrays);
        }
        assertThat(results.get(1)).as("%d to %d", from, to).isDeepEqualTo(results.get(0));
        double[] before = noise(1, LENGTH);
        assertThat(
                IntStream.range(0, LENGTH).filter(k -> results.get(1)[0][k] != before[k]).toArray())
            .containsExactly(IntStream.range(from, to).toArray());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void small(int size) {
    double[] c = noise(4, size * (size + 1));
    assertSame(
        (kernels, e, drive, states, from, to) ->
            kernels.small(size, c, drive, e, states, 8, LENGTH, from, to));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 7, 9, 11})
  void poles(int size) {
    double[] c = noise(4, 2 + size / 2 * Kernels.PAIR);
    assertSame(
        (kernels, e, drive, states, from, to) ->
            kernels.poles(size, c, drive, e, states, 8, LENGTH, new double[LENGTH], from, to));
  }

  @ParameterizedTest
  @CsvSource({"1, true", "2, true", "3, true", "4, false", "6, true", "9, false"})
  void dense(int size, boolean graded) {
    int block = size * (size + 1) * Layout.BLOCK;
    double[] c = noise(4, Layout.PAD + 17 * block);
    assertSame(
        (kernels, e, drive, states, from, to) ->
            kernels.dense(
                size,
                c,
                Layout.PAD,
                graded ? block : 0,
                drive,
                e,
                states,
                8,
                LENGTH,
                new double[LENGTH],
                from,
                to));
  }

  @Test
  void lending() {
    assertSame(
        (kernels, out, drive, states, from, to) ->
            kernels.unkick(noise(4, LENGTH), noise(5, LENGTH), states, drive, out, from, to));
    assertSame(
        (kernels, out, gain, states, from, to) -> kernels.product(gain, states, 8, out, from, to));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "-2, 1", "-1, 1"})
  void midpoints(int shift, int step) {
    double[][] rows = {noise(4, LENGTH), noise(5, LENGTH), noise(6, LENGTH), noise(7, LENGTH)};
    FourPoints points = new FourPoints(new int[] {2, 0, 1, 3}, shift, step);
    assertSame(
        (kernels, out, gain, unused, from, to) ->
            kernels.midpoint(points, rows, 0, out, 0, from, to));
    assertSame(
        (kernels, out, gain, unused, from, to) ->
            kernels.addMidpoint(points, rows, 0, gain, out, 0, from, to));
  }

  @ParameterizedTest
  @CsvSource({"2, true", "2, false", "3, true"})
  void turn(int size, boolean graded) {
    int block = (3 + 2 * size) * Layout.BLOCK;
    double[] c = noise(4, Layout.PAD + 17 * block);
    double[] v = noise(5, 9 * LENGTH);
    int advance = graded ? block : 0;
    assertSame(
        (kernels, x, y, z, from, to) ->
            kernels.turn(
                size, c, Layout.PAD, 3 * Layout.BLOCK, advance, v, 0, LENGTH, x, y, z, from, to));
    assertSame(
        (kernels, x, y, z, from, to) ->
            kernels.turnInPlane(
                size, c, Layout.PAD, 3 * Layout.BLOCK, advance, v, 0, LENGTH, x, y, from, to));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void stretch(int advance) {
    double[][] c = {noise(4, LENGTH), noise(5, LENGTH), noise(6, LENGTH)};
    Arrays.stream(c).limit(advance == 0 ? 3 : 0).forEach(row -> Arrays.fill(row, row[0]));
    assertSame(
        (kernels, drive, derivative, states, from, to) ->
            kernels.stretch(c, Layout.PAD, advance, derivative, drive, states, 8, from, to));
  }

  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "3, false", "3, true"})
  void stencils(int dimensions, boolean wide) {
    Grid grid =
        dimensions == 2
            ? Grid.of(Point.of(1, 1), 8, LANES).withPolarization(Polarization.FULL)
            : Grid.of(Point.of(1, 1, 1), 8, 8, LANES);
    Layout layout = new Layout(grid, 5);
    double[][] table = new double[layout.base(Slot.COUNT)][];
    Arrays.setAll(table, row -> noise(row, LENGTH));
    int row = layout.row(4, dimensions == 2 ? 0 : 4);
    Stencil smoothing = Stencil.IDENTITY;
    for (Axis axis : wide ? grid.axes() : List.<Axis>of()) {
      smoothing = smoothing.plus(Stencil.secondDifference(axis).times(0.01 * (2 + axis.index())));
    }
    for (Operator.Term term : Operator.curl(grid).terms()) {
      Operator one = Operator.of(term.target(), term.inner().times(smoothing), term.source());
      Derivative derivative = Derivative.of(one.terms().get(0), layout.strides()).orElseThrow();
      assertSame(
          (kernels, out, add, unused, from, to) ->
              kernels.derivative(derivative, table, row, add, out, from, to));
      Taps taps =
          new Taps(
              one.plus(one.times(Operator.weight(grid, Weight.SPEED_SQUARED))),
              term.target(),
              Slot.ELECTRIC,
              layout.strides());
      assertSame(
          (kernels, out, add, unused, from, to) ->
              kernels.accumulate(taps, table, row, out, from, to));
    }
  }
}
