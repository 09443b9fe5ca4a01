package org.etmfd.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.etmfd.internal.kernel.InDouble.BLOCK;
import static org.etmfd.internal.kernel.VectorDoubleLoops.SPECIES;
import static org.etmfd.internal.kernel.VectorDoubleLoops.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** Any operator, tap by tap: where ε∞ varies, and for schemes of other forms. */
final class VectorDoubleTaps {
  private VectorDoubleTaps() {}

  /** Shares the cost of finding each tap among four vectors. */
  static void fourAtOnce(
      Taps taps, double[][] table, int row, double[] add, double[] out, int from, int to) {
    for (int k = from; k < to; k += 4 * WIDTH) {
      int t = 0;
      DoubleVector r0 = fromArray(SPECIES, add, k);
      DoubleVector r1 = fromArray(SPECIES, add, k + WIDTH);
      DoubleVector r2 = fromArray(SPECIES, add, k + 2 * WIDTH);
      DoubleVector r3 = fromArray(SPECIES, add, k + 3 * WIDTH);

      for (int g = 0; g < taps.groupEnds.length; g++) {
        DoubleVector s0 = DoubleVector.zero(SPECIES);
        DoubleVector s1 = s0;
        DoubleVector s2 = s0;
        DoubleVector s3 = s0;
        for (int end = taps.groupEnds[g]; t < end; t++) {
          double[] source = table[row + taps.steps[t]];
          int at = k + taps.shifts[t];
          DoubleVector c = broadcast(SPECIES, taps.doubles[t]);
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
        r0 = r0.add(s0);
        r1 = r1.add(s1);
        r2 = r2.add(s2);
        r3 = r3.add(s3);
      }
      r0.intoArray(out, k);
      r1.intoArray(out, k + WIDTH);
      r2.intoArray(out, k + 2 * WIDTH);
      r3.intoArray(out, k + 3 * WIDTH);
    }
  }

  static void oneAtOnce(
      Taps taps, double[][] table, int row, double[] add, double[] out, int from, int to) {
    for (int k = from; k < to; k += WIDTH) {
      int t = 0;
      DoubleVector result = fromArray(SPECIES, add, k);
      for (int g = 0; g < taps.groupEnds.length; g++) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int end = taps.groupEnds[g]; t < end; t++) {
          sum =
              fromArray(SPECIES, table[row + taps.steps[t]], k + taps.shifts[t])
                  .fma(broadcast(SPECIES, taps.doubles[t]), sum);
        }
        if (taps.weightSteps[g] != Taps.PLAIN) {
          sum =
              fromArray(SPECIES, table[row + taps.weightSteps[g]], k + taps.weightShifts[g])
                  .mul(sum);
        }
        result = result.add(sum);
      }
      result.intoArray(out, k);
    }
  }

  /** Two sums halve the wait for each other's results. */
  static void byLane(
      LaneTaps taps,
      double[] c,
      int first,
      double[][] table,
      int row,
      double[] add,
      double[] out,
      int from,
      int to) {
    int[] steps = taps.steps;
    int[] shifts = taps.shifts;
    for (int k = from; k < to; k += WIDTH) {
      int p = first + (k - from) / BLOCK * steps.length * BLOCK + (k - from) % BLOCK;
      DoubleVector even = fromArray(SPECIES, add, k);
      DoubleVector odd = DoubleVector.zero(SPECIES);
      for (int t = 0; t < steps.length; t += 2, p += 2 * BLOCK) {
        even =
            fromArray(SPECIES, table[row + steps[t]], k + shifts[t])
                .fma(fromArray(SPECIES, c, p), even);
        odd =
            fromArray(SPECIES, table[row + steps[t + 1]], k + shifts[t + 1])
                .fma(fromArray(SPECIES, c, p + BLOCK), odd);
      }
      even.add(odd).intoArray(out, k);
    }
  }
}
