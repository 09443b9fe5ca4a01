package org.etmfd.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.kernel.Constants;
import org.etmfd.internal.kernel.Derivative;
import org.etmfd.internal.kernel.KernelChoice;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.kernel.Taps;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;
import org.etmfd.internal.layout.Slot;
import org.etmfd.math.Precision;
import org.etmfd.space.Operator;
import org.etmfd.space.Stencil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds a sample for each kernel, on rows that are in cache. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.SAMPLES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
  static final int SAMPLES = 256;
  private static final int FROM = Layout.PAD;
  private static final int TO = FROM + SAMPLES;
  private static final int POLE_STATES = 13;

  @Param({"scalar", "vector"})
  public String form = "vector";

  private Kernels kernels = KernelChoice.of(Precision.DOUBLE, false);
  private final Grid grid = Grid.of(Point.of(1, 1), 8, SAMPLES);
  private final Layout layout = new Layout(grid, 3);
  private final Random random = new Random(1);
  private final RowTable table = new RowTable(Precision.DOUBLE, layout.base(Slot.COUNT));
  private final Reals drive = noise(layout.rowLength());
  private final Reals out = noise(layout.rowLength());
  private final Reals spare = noise(layout.rowLength());
  private final Reals states = noise(POLE_STATES * layout.rowLength());
  private final Reals coefficients = noise(POLE_STATES * (POLE_STATES + 1) * Layout.BLOCK);
  private final Constants constants = new Constants(coefficients.doubles());
  private final Operator.Term yee = derivative(Axis.X, 0).terms().get(0);
  private final Derivative twoPoint = Derivative.of(yee, layout.strides()).orElseThrow();
  private final Derivative across =
      Derivative.of(derivative(Axis.X, 0.1).terms().get(0), layout.strides()).orElseThrow();
  private final Derivative along =
      Derivative.of(derivative(Axis.Y, 0.1).terms().get(0), layout.strides()).orElseThrow();
  private final Taps taps =
      new Taps(derivative(Axis.X, 0.1), Field.BZ, Slot.ELECTRIC, layout.strides());
  private final int row = layout.row(4, 0);

  /** Small enough that repeated updates stay bounded. */
  private Reals noise(int length) {
    return Reals.of(random.doubles(length, -0.05, 0.05).toArray());
  }

  private Operator derivative(Axis axis, double width) {
    Stencil smoothing =
        Stencil.IDENTITY.plus(
            Stencil.secondDifference(Axis.X).plus(Stencil.secondDifference(Axis.Y)).times(width));
    return Operator.of(Field.BZ, smoothing, Field.BZ).times(Operator.curl(grid, axis));
  }

  @Setup
  public void choose() {
    kernels = KernelChoice.of(Precision.DOUBLE, form.equals("vector"));
    IntStream.range(0, layout.base(Slot.COUNT))
        .forEach(n -> table.set(n, noise(layout.rowLength())));
  }

  @Benchmark
  public void twoPointDerivative() {
    kernels.derivative(twoPoint, table, row, drive, out, FROM, TO);
  }

  @Benchmark
  public void eightPointsAcrossRows() {
    kernels.derivative(across, table, row, drive, out, FROM, TO);
  }

  @Benchmark
  public void eightPointsAlongRows() {
    kernels.derivative(along, table, row, drive, out, FROM, TO);
  }

  @Benchmark
  public void eightPointsTapByTap() {
    kernels.accumulate(taps, table, row, out, out, FROM, TO);
  }

  @Benchmark
  public void plasma() {
    kernels.small(2, constants, drive, out, states, 0, SAMPLES, FROM, TO);
  }

  @Benchmark
  public void sixPolesInPairs() {
    kernels.poles(POLE_STATES, constants, drive, out, states, 0, SAMPLES, spare, FROM, TO);
  }

  @Benchmark
  public void sixPolesDense() {
    kernels.dense(POLE_STATES, coefficients, 0, 0, drive, out, states, 0, SAMPLES, spare, FROM, TO);
  }
}
