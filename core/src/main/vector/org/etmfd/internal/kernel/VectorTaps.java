package org.etmfd.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.etmfd.internal.kernel.VectorKernels.SPECIES;
import static org.etmfd.internal.kernel.VectorKernels.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** Any operator, tap by tap: where ε∞ varies, and for schemes of other forms. */
final class VectorTaps {
  private VectorTaps() {}

  /** Shares the cost of finding each tap among four vectors. */
  static void fourAtOnce(Taps taps, double[][] table, int row, double[] out, int from, int to) {
    for (int k = from; k < to; k += 4 * WIDTH) {
      int t = 0;
      for (int g = 0; g < taps.groupEnds.length; g++) {
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = s0;
        DoubleVector s2 = s0;
        DoubleVector s3 = s0;
        for (int end = taps.groupEnds[g]; t < end; t++) {
          double[] source = table[row + taps.steps[t]];
          int at = k + taps.shifts[t];
          DoubleVector c = broadcast(SPECIES, taps.coefficients[t]);
          s0 = fromArray(SPECIES, source, at).fma(c, s0);
          s1 = fromArray(SPECIES, source, at + WIDTH).fma(c, s1);
          s2 = fromArray(SPECIES, source, at + 2 * WIDTH).fma(c, s2);
          s3 = fromArray(SPECIES, source, at + 3 * WIDTH).fma(c, s3);
        }
        if (taps.weightSteps[g] != Taps.PLAIN) {
          double[] weights = table[row + taps.weightSteps[g]];
          int at = k + taps.weightShifts[g];
          s0 = fromArray(SPECIES, weights, at).mul(s0);
          s1 = fromArray(SPECIES, weights, at + WIDTH).mul(s1);
          s2 = fromArray(SPECIES, weights, at + 2 * WIDTH).mul(s2);
          s3 = fromArray(SPECIES, weights, at + 3 * WIDTH).mul(s3);
        }
        fromArray(SPECIES, out, k).add(s0).intoArray(out, k);
        fromArray(SPECIES, out, k + WIDTH).add(s1).intoArray(out, k + WIDTH);
        fromArray(SPECIES, out, k + 2 * WIDTH).add(s2).intoArray(out, k + 2 * WIDTH);
        fromArray(SPECIES, out, k + 3 * WIDTH).add(s3).intoArray(out, k + 3 * WIDTH);
      }
    }
  }

  static void oneAtOnce(Taps taps, double[][] table, int row, double[] out, int from, int to) {
    for (int k = from; k < to; k += WIDTH) {
      int t = 0;
      for (int g = 0; g < taps.groupEnds.length; g++) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int end = taps.groupEnds[g]; t < end; t++) {
          sum =
              fromArray(SPECIES, table[row + taps.steps[t]], k + taps.shifts[t])
                  .fma(broadcast(SPECIES, taps.coefficients[t]), sum);
        }
        if (taps.weightSteps[g] != Taps.PLAIN) {
          sum =
              fromArray(SPECIES, table[row + taps.weightSteps[g]], k + taps.weightShifts[g])
                  .mul(sum);
        }
        fromArray(SPECIES, out, k).add(sum).intoArray(out, k);
      }
    }
  }
}
