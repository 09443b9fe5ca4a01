package org.etmfd.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;
import org.etmfd.internal.layout.Slot;
import org.etmfd.math.Precision;
import org.etmfd.scene.Revision;
import org.etmfd.space.Operator;
import org.etmfd.space.Stencil;
import org.etmfd.space.Weight;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In both precisions, each vector kernel gives the scalar one's bits, and writes nothing outside
 * its range.
 */
class KernelsTest {
  private static final int WIDEST = 2 * Layout.BLOCK;
  private static final int LANES = 17 * WIDEST;
  private static final int LENGTH = Layout.PAD + LANES + Layout.PAD;

  private Precision precision = Precision.DOUBLE;
  private int block;

  /** Runs a kernel on arrays that it may change. */
  private interface Call {
    void run(Kernels kernels, Reals field, Reals drive, Reals states, int from, int to);
  }

  @BeforeAll
  static void needsVectors() {
    Assumptions.assumeTrue(KernelChoice.obstacle().isEmpty());
  }

  private static double[] numbers(long seed, int length) {
    return new SplittableRandom(seed).doubles(length, -1, 1).toArray();
  }

  private Reals noise(long seed, int length) {
    return Reals.of(precision, numbers(seed, length));
  }

  private Reals coefficients(int perSample) {
    return noise(4, Layout.PAD + perSample * LANES);
  }

  private RowTable table(int rows) {
    RowTable table = new RowTable(precision, rows);
    List<Reals> some = IntStream.range(10, 23).mapToObj(seed -> noise(seed, LENGTH)).toList();
    IntStream.range(0, rows).forEach(row -> table.set(row, some.get(row % some.size())));
    return table;
  }

  private static double[] values(Reals array) {
    return IntStream.range(0, array.length()).mapToDouble(array::get).toArray();
  }

  private double[][] after(Call call, boolean vector, int from, int to) {
    Reals[] arrays = {noise(1, LENGTH), noise(2, LENGTH), noise(3, 12 * LENGTH)};
    call.run(KernelChoice.of(precision, vector), arrays[0], arrays[1], arrays[2], from, to);
    return Arrays.stream(arrays).map(KernelsTest::values).toArray(double[][]::new);
  }

  private void assertSame(Call call) {
    for (Precision each : Precision.values()) {
      precision = each;
      block = each == Precision.DOUBLE ? Layout.BLOCK : WIDEST;
      for (int blocks : new int[] {1, 2, 3, 5, 7, 13}) {
        int from = Layout.PAD + blocks % 3 * block;
        int to = from + blocks * block;
        double[][] vector = after(call, true, from, to);
        double[] before = values(noise(1, LENGTH));

        assertThat(Arrays.deepEquals(vector, after(call, false, from, to)))
            .as("%s, %d to %d", each, from, to)
            .isTrue();
        assertThat(IntStream.range(0, LENGTH).filter(k -> vector[0][k] != before[k]).toArray())
            .isEqualTo(IntStream.range(from, to).toArray());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void small(int size) {
    Constants c = new Constants(numbers(4, size * (size + 1)));
    assertSame(
        (kernels, e, drive, states, from, to) ->
            kernels.small(size, c, drive, e, states, 8, LENGTH, from, to));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 7, 9, 11})
  void poles(int size) {
    Constants c = new Constants(numbers(4, 2 + size / 2 * Kernels.PAIR));
    assertSame(
        (kernels, e, drive, states, from, to) ->
            kernels.poles(size, c, drive, e, states, 8, LENGTH, noise(5, LENGTH), from, to));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "3, 1", "4, 0", "6, 1", "9, 0"})
  void dense(int size, int graded) {
    int count = size * (size + 1);
    assertSame(
        (kernels, e, drive, states, from, to) ->
            kernels.dense(
                size,
                coefficients(count),
                Layout.PAD,
                graded * count * block,
                drive,
                e,
                states,
                8,
                LENGTH,
                noise(5, LENGTH),
                from,
                to));
  }

  @Test
  void plasma() {
    assertSame(
        (kernels, e, drive, states, from, to) ->
            kernels.plasma(
                coefficients(3),
                Layout.PAD + 3 * block,
                noise(5, LENGTH),
                1,
                new Constants(0.7),
                drive,
                e,
                states,
                8,
                from,
                to));
  }

  @Test
  void stretch() {
    assertSame(
        (kernels, out, derivative, states, from, to) ->
            kernels.stretch(
                coefficients(3),
                Layout.PAD,
                LANES,
                1,
                derivative,
                noise(5, LENGTH),
                out,
                states,
                8,
                from,
                to));
    double[] constant =
        IntStream.range(0, Layout.PAD + 3 * WIDEST)
            .mapToDouble(n -> 0.3 + Math.floorDiv(n - Layout.PAD, WIDEST))
            .toArray();
    assertSame(
        (kernels, out, derivative, states, from, to) ->
            kernels.stretch(
                Reals.of(precision, constant),
                Layout.PAD,
                WIDEST,
                0,
                derivative,
                out,
                out,
                states,
                8,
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
    FourPoints points = new FourPoints(new int[] {2, 0, 1, 3}, shift, step);
    assertSame(
        (kernels, out, gain, unused, from, to) ->
            kernels.midpoint(points, table(4), 0, out, 0, from, to));
    assertSame(
        (kernels, out, gain, unused, from, to) ->
            kernels.addMidpoint(points, table(4), 0, gain, out, 0, from, to));
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 0", "3, 1"})
  void turn(int size, int graded) {
    int count = 3 + 2 * size;
    assertSame(
        (kernels, x, y, z, from, to) ->
            kernels.turn(
                size,
                coefficients(count),
                Layout.PAD,
                3 * block,
                graded * count * block,
                noise(5, 9 * LENGTH),
                0,
                LENGTH,
                x,
                y,
                z,
                from,
                to));
    assertSame(
        (kernels, x, y, z, from, to) ->
            kernels.turnInPlane(
                size,
                coefficients(count),
                Layout.PAD,
                3 * block,
                graded * count * block,
                noise(5, 9 * LENGTH),
                0,
                LENGTH,
                x,
                y,
                from,
                to));
  }

  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "3, false", "3, true"})
  void stencils(int dimensions, boolean wide) {
    Grid grid =
        dimensions == 2
            ? Grid.of(Point.of(1, 1), 8, LANES).withPolarization(Polarization.FULL)
            : Grid.of(Point.of(1, 1, 1), 8, 8, LANES);
    Layout layout = new Layout(grid, 5);
    int rows = layout.base(Slot.COUNT);
    int row = layout.row(4, dimensions == 2 ? 0 : 4);
    Stencil smoothing = Stencil.IDENTITY;
    for (Axis axis : wide ? grid.axes() : List.<Axis>of()) {
      smoothing = smoothing.plus(Stencil.secondDifference(axis).times(0.01 * (2 + axis.index())));
    }
    for (Operator.Term term : Operator.curl(grid).terms()) {
      Operator one = Operator.of(term.target(), term.inner().times(smoothing), term.source());
      Derivative derivative = Derivative.of(one.terms().get(0), layout.strides()).orElseThrow();
      Taps taps =
          new Taps(
              one.times(Operator.weight(grid, Weight.SPEED_SQUARED)),
              term.target(),
              Slot.ELECTRIC,
              layout.strides());

      assertSame(
          (kernels, out, add, unused, from, to) ->
              kernels.derivative(derivative, table(rows), row, add, out, from, to));
      assertSame(
          (kernels, out, add, unused, from, to) ->
              kernels.accumulate(taps, table(rows), row, add, out, from, to));
      assertSame(
          (kernels, out, add, unused, from, to) ->
              new LaneTaps(
                      taps,
                      step -> numbers(step, LENGTH),
                      new Layout(grid, 5, precision, Revision.LATEST),
                      Layout.PAD,
                      to)
                  .apply(kernels, table(rows), row, add, out, from, to));
    }
  }
}
