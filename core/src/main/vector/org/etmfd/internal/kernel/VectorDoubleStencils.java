package org.etmfd.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.etmfd.internal.kernel.VectorDoubleLoops.SPECIES;
import static org.etmfd.internal.kernel.VectorDoubleLoops.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The forms of {@link Derivative}. */
final class VectorDoubleStencils {
  private VectorDoubleStencils() {}

  static void twoPoint(
      Derivative d, double[][] table, int row, double[] add, double[] out, int from, int to) {
    double[] low = table[row + d.low];
    double[] high = table[row + d.high];
    int lowShift = d.lowShift;
    int highShift = d.highShift;
    DoubleVector near = broadcast(SPECIES, InDouble.of(d.near));
    for (int k = from; k < to; k += WIDTH) {
      fromArray(SPECIES, high, k + highShift)
          .sub(fromArray(SPECIES, low, k + lowShift))
          .fma(near, fromArray(SPECIES, add, k))
          .intoArray(out, k);
    }
  }

  static void across2d(
      Derivative d, double[][] table, int row, double[] add, double[] out, int from, int to) {
    double[] low = table[row + d.low];
    double[] high = table[row + d.high];
    double[] lower = table[row + 2 * d.low - d.high];
    double[] higher = table[row + 2 * d.high - d.low];
    DoubleVector near = broadcast(SPECIES, InDouble.of(d.near));
    DoubleVector far = broadcast(SPECIES, InDouble.of(d.far));
    DoubleVector second = broadcast(SPECIES, InDouble.of(d.second));
    for (int k = from; k < to; k += WIDTH) {
      DoubleVector sum =
          fromArray(SPECIES, high, k)
              .sub(fromArray(SPECIES, low, k))
              .fma(near, fromArray(SPECIES, add, k));
      sum = fromArray(SPECIES, higher, k).sub(fromArray(SPECIES, lower, k)).fma(far, sum);
      DoubleVector left = fromArray(SPECIES, high, k - 1).sub(fromArray(SPECIES, low, k - 1));
      DoubleVector right = fromArray(SPECIES, high, k + 1).sub(fromArray(SPECIES, low, k + 1));
      sum = left.add(right).fma(second, sum);
      sum.intoArray(out, k);
    }
  }

  static void across3d(
      Derivative d, double[][] table, int row, double[] add, double[] out, int from, int to) {
    double[] low = table[row + d.low];
    double[] high = table[row + d.high];
    double[] lower = table[row + 2 * d.low - d.high];
    double[] higher = table[row + 2 * d.high - d.low];
    DoubleVector near = broadcast(SPECIES, InDouble.of(d.near));
    DoubleVector far = broadcast(SPECIES, InDouble.of(d.far));
    DoubleVector second = broadcast(SPECIES, InDouble.of(d.second));
    double[] lowBefore = table[row + d.low - d.firstStep];
    double[] highBefore = table[row + d.high - d.firstStep];
    double[] lowAfter = table[row + d.low + d.firstStep];
    double[] highAfter = table[row + d.high + d.firstStep];
    DoubleVector first = broadcast(SPECIES, InDouble.of(d.first));
    for (int k = from; k < to; k += WIDTH) {
      DoubleVector sum =
          fromArray(SPECIES, high, k)
              .sub(fromArray(SPECIES, low, k))
              .fma(near, fromArray(SPECIES, add, k));
      sum = fromArray(SPECIES, higher, k).sub(fromArray(SPECIES, lower, k)).fma(far, sum);
      DoubleVector left = fromArray(SPECIES, high, k - 1).sub(fromArray(SPECIES, low, k - 1));
      DoubleVector right = fromArray(SPECIES, high, k + 1).sub(fromArray(SPECIES, low, k + 1));
      sum = left.add(right).fma(second, sum);
      DoubleVector before = fromArray(SPECIES, highBefore, k).sub(fromArray(SPECIES, lowBefore, k));
      DoubleVector after = fromArray(SPECIES, highAfter, k).sub(fromArray(SPECIES, lowAfter, k));
      before.add(after).fma(first, sum).intoArray(out, k);
    }
  }

  static void along2d(
      Derivative d, double[][] table, int row, double[] add, double[] out, int from, int to) {
    double[] values = table[row + d.low];
    double[] before = table[row + d.low - d.firstStep];
    double[] after = table[row + d.low + d.firstStep];
    int shift = d.lowShift;
    DoubleVector near = broadcast(SPECIES, InDouble.of(d.near));
    DoubleVector far = broadcast(SPECIES, InDouble.of(d.far));
    DoubleVector first = broadcast(SPECIES, InDouble.of(d.first));
    for (int k = from; k < to; k += WIDTH) {
      int at = k + shift;
      DoubleVector sum =
          fromArray(SPECIES, values, at + 1)
              .sub(fromArray(SPECIES, values, at))
              .fma(near, fromArray(SPECIES, add, k));
      sum =
          fromArray(SPECIES, values, at + 2).sub(fromArray(SPECIES, values, at - 1)).fma(far, sum);
      DoubleVector back = fromArray(SPECIES, before, at + 1).sub(fromArray(SPECIES, before, at));
      DoubleVector ahead = fromArray(SPECIES, after, at + 1).sub(fromArray(SPECIES, after, at));
      sum = back.add(ahead).fma(first, sum);
      sum.intoArray(out, k);
    }
  }

  static void along3d(
      Derivative d, double[][] table, int row, double[] add, double[] out, int from, int to) {
    double[] values = table[row + d.low];
    double[] before = table[row + d.low - d.firstStep];
    double[] after = table[row + d.low + d.firstStep];
    int shift = d.lowShift;
    DoubleVector near = broadcast(SPECIES, InDouble.of(d.near));
    DoubleVector far = broadcast(SPECIES, InDouble.of(d.far));
    DoubleVector first = broadcast(SPECIES, InDouble.of(d.first));
    double[] below = table[row + d.low - d.secondStep];
    double[] above = table[row + d.low + d.secondStep];
    DoubleVector second = broadcast(SPECIES, InDouble.of(d.second));
    for (int k = from; k < to; k += WIDTH) {
      int at = k + shift;
      DoubleVector sum =
          fromArray(SPECIES, values, at + 1)
              .sub(fromArray(SPECIES, values, at))
              .fma(near, fromArray(SPECIES, add, k));
      sum =
          fromArray(SPECIES, values, at + 2).sub(fromArray(SPECIES, values, at - 1)).fma(far, sum);
      DoubleVector back = fromArray(SPECIES, before, at + 1).sub(fromArray(SPECIES, before, at));
      DoubleVector ahead = fromArray(SPECIES, after, at + 1).sub(fromArray(SPECIES, after, at));
      sum = back.add(ahead).fma(first, sum);
      DoubleVector down = fromArray(SPECIES, below, at + 1).sub(fromArray(SPECIES, below, at));
      DoubleVector up = fromArray(SPECIES, above, at + 1).sub(fromArray(SPECIES, above, at));
      down.add(up).fma(second, sum).intoArray(out, k);
    }
  }
}
