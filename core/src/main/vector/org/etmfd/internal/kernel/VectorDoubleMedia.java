package org.etmfd.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.etmfd.internal.kernel.InDouble.BLOCK;
import static org.etmfd.internal.kernel.InDouble.FLUSH;
import static org.etmfd.internal.kernel.InDouble.START;
import static org.etmfd.internal.kernel.VectorDoubleLoops.SPECIES;
import static org.etmfd.internal.kernel.VectorDoubleLoops.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The updates that are local to a sample: media and layers. */
final class VectorDoubleMedia {
  private VectorDoubleMedia() {}

  static void one(double[] c, double[] drive, double[] e, int from, int to) {
    DoubleVector flush = broadcast(SPECIES, FLUSH);
    DoubleVector p = broadcast(SPECIES, c[0]);
    DoubleVector q = broadcast(SPECIES, c[1]);
    for (int k = from; k < to; k += WIDTH) {
      fromArray(SPECIES, e, k)
          .fma(p, fromArray(SPECIES, drive, k).fma(q, flush))
          .sub(flush)
          .intoArray(e, k);
    }
  }

  static void two(
      double[] c, double[] drive, double[] e, double[] states, int at, int from, int to) {
    DoubleVector flush = broadcast(SPECIES, FLUSH);
    DoubleVector p00 = broadcast(SPECIES, c[0]);
    DoubleVector p01 = broadcast(SPECIES, c[1]);
    DoubleVector q0 = broadcast(SPECIES, c[2]);
    DoubleVector p10 = broadcast(SPECIES, c[3]);
    DoubleVector p11 = broadcast(SPECIES, c[4]);
    DoubleVector q1 = broadcast(SPECIES, c[5]);
    for (int k = from; k < to; k += WIDTH) {
      DoubleVector f = fromArray(SPECIES, drive, k);
      DoubleVector u0 = fromArray(SPECIES, e, k);
      DoubleVector u1 = fromArray(SPECIES, states, at + k);
      u1.fma(p01, u0.fma(p00, f.fma(q0, flush))).sub(flush).intoArray(e, k);
      u1.fma(p11, u0.fma(p10, f.fma(q1, flush))).sub(flush).intoArray(states, at + k);
    }
  }

  static void three(
      double[] c, double[] drive, double[] e, double[] states, int one, int two, int from, int to) {
    DoubleVector flush = broadcast(SPECIES, FLUSH);
    DoubleVector p00 = broadcast(SPECIES, c[0]);
    DoubleVector p01 = broadcast(SPECIES, c[1]);
    DoubleVector p02 = broadcast(SPECIES, c[2]);
    DoubleVector q0 = broadcast(SPECIES, c[3]);
    DoubleVector p10 = broadcast(SPECIES, c[4]);
    DoubleVector p11 = broadcast(SPECIES, c[5]);
    DoubleVector p12 = broadcast(SPECIES, c[6]);
    DoubleVector q1 = broadcast(SPECIES, c[7]);
    DoubleVector p20 = broadcast(SPECIES, c[8]);
    DoubleVector p21 = broadcast(SPECIES, c[9]);
    DoubleVector p22 = broadcast(SPECIES, c[10]);
    DoubleVector q2 = broadcast(SPECIES, c[11]);
    for (int k = from; k < to; k += WIDTH) {
      DoubleVector f = fromArray(SPECIES, drive, k);
      DoubleVector u0 = fromArray(SPECIES, e, k);
      DoubleVector u1 = fromArray(SPECIES, states, one + k);
      DoubleVector u2 = fromArray(SPECIES, states, two + k);
      u2.fma(p02, u1.fma(p01, u0.fma(p00, f.fma(q0, flush)))).sub(flush).intoArray(e, k);
      u2.fma(p12, u1.fma(p11, u0.fma(p10, f.fma(q1, flush)))).sub(flush).intoArray(states, one + k);
      u2.fma(p22, u1.fma(p21, u0.fma(p20, f.fma(q2, flush)))).sub(flush).intoArray(states, two + k);
    }
  }

  static void pair(
      double[] c,
      int at,
      double[] drive,
      double[] e,
      double[] states,
      int one,
      int two,
      double[] sum,
      int from,
      int to) {
    DoubleVector flush = broadcast(SPECIES, FLUSH);
    DoubleVector p01 = broadcast(SPECIES, c[at]);
    DoubleVector p02 = broadcast(SPECIES, c[at + 1]);
    DoubleVector p10 = broadcast(SPECIES, c[at + 2]);
    DoubleVector p11 = broadcast(SPECIES, c[at + 3]);
    DoubleVector p12 = broadcast(SPECIES, c[at + 4]);
    DoubleVector q1 = broadcast(SPECIES, c[at + 5]);
    DoubleVector p20 = broadcast(SPECIES, c[at + 6]);
    DoubleVector p21 = broadcast(SPECIES, c[at + 7]);
    DoubleVector p22 = broadcast(SPECIES, c[at + 8]);
    DoubleVector q2 = broadcast(SPECIES, c[at + 9]);
    for (int k = from; k < to; k += WIDTH) {
      DoubleVector f = fromArray(SPECIES, drive, k);
      DoubleVector u0 = fromArray(SPECIES, e, k);
      DoubleVector u1 = fromArray(SPECIES, states, one + k);
      DoubleVector u2 = fromArray(SPECIES, states, two + k);
      u2.fma(p02, u1.fma(p01, fromArray(SPECIES, sum, k))).intoArray(sum, k);
      u2.fma(p12, u1.fma(p11, u0.fma(p10, f.fma(q1, flush)))).sub(flush).intoArray(states, one + k);
      u2.fma(p22, u1.fma(p21, u0.fma(p20, f.fma(q2, flush)))).sub(flush).intoArray(states, two + k);
    }
  }

  static void afterPairs(double[] c, double[] drive, double[] e, double[] sum, int from, int to) {
    DoubleVector flush = broadcast(SPECIES, FLUSH);
    DoubleVector p = broadcast(SPECIES, c[0]);
    DoubleVector q = broadcast(SPECIES, c[1]);
    for (int k = from; k < to; k += WIDTH) {
      fromArray(SPECIES, e, k)
          .fma(p, fromArray(SPECIES, drive, k).fma(q, fromArray(SPECIES, sum, k)))
          .sub(flush)
          .intoArray(e, k);
    }
  }

  /** The dense kernel unrolled for a graded plasma. */
  static void twoVarying(
      double[] c,
      int first,
      int advance,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int from,
      int to) {
    DoubleVector flush = broadcast(SPECIES, FLUSH);
    for (int k = from; k < to; k += WIDTH) {
      int p = first + (k - from) / BLOCK * advance + (k - from) % BLOCK;
      DoubleVector f = fromArray(SPECIES, drive, k);
      DoubleVector u0 = fromArray(SPECIES, e, k);
      DoubleVector u1 = fromArray(SPECIES, states, at + k);
      DoubleVector v0 = f.fma(fromArray(SPECIES, c, p + 2 * BLOCK), flush);
      DoubleVector v1 = f.fma(fromArray(SPECIES, c, p + 5 * BLOCK), flush);
      v0 = u1.fma(fromArray(SPECIES, c, p + BLOCK), u0.fma(fromArray(SPECIES, c, p), v0));
      v1 =
          u1.fma(
              fromArray(SPECIES, c, p + 4 * BLOCK),
              u0.fma(fromArray(SPECIES, c, p + 3 * BLOCK), v1));
      v0.sub(flush).intoArray(e, k);
      v1.sub(flush).intoArray(states, at + k);
    }
  }

  static void dense(
      int size,
      double[] c,
      int first,
      int advance,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int stride,
      double[] next,
      int from,
      int to) {
    DoubleVector flush = broadcast(SPECIES, FLUSH);
    for (int k = from; k < to; k += WIDTH) {
      int p = first + (k - from) / BLOCK * advance + (k - from) % BLOCK;
      DoubleVector f = fromArray(SPECIES, drive, k);
      DoubleVector u0 = fromArray(SPECIES, e, k);
      for (int i = 0; i < size; i++, p += (size + 1) * BLOCK) {
        DoubleVector sum =
            u0.fma(fromArray(SPECIES, c, p), f.fma(fromArray(SPECIES, c, p + size * BLOCK), flush));
        for (int j = 1; j < size; j++) {
          sum =
              fromArray(SPECIES, states, at + (j - 1) * stride + k)
                  .fma(fromArray(SPECIES, c, p + j * BLOCK), sum);
        }
        sum.sub(flush).intoArray(next, i * BLOCK);
      }
      fromArray(SPECIES, next, 0).intoArray(e, k);
      for (int i = 1; i < size; i++) {
        fromArray(SPECIES, next, i * BLOCK).intoArray(states, at + (i - 1) * stride + k);
      }
    }
  }

  static void stretch(
      double[] c,
      int first,
      int stride,
      int advance,
      double[] derivative,
      double[] add,
      double[] out,
      double[] states,
      int at,
      int from,
      int to) {
    DoubleVector flush = broadcast(SPECIES, FLUSH);
    for (int k = from, n = first; k < to; k += WIDTH, n += advance * WIDTH) {
      DoubleVector d = fromArray(SPECIES, derivative, k);
      DoubleVector memory = fromArray(SPECIES, states, at + k);
      fromArray(SPECIES, add, k).add(d.fma(fromArray(SPECIES, c, n), memory)).intoArray(out, k);
      memory
          .fma(
              fromArray(SPECIES, c, n + stride),
              d.fma(fromArray(SPECIES, c, n + 2 * stride), flush))
          .sub(flush)
          .intoArray(states, at + k);
    }
  }

  static void plasma(
      double[] c,
      int first,
      double[] damping,
      int advance,
      double speedSquared,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int from,
      int to) {
    DoubleVector flush = broadcast(SPECIES, FLUSH);
    int skipped = (first - START) / 3;
    DoubleVector speed = broadcast(SPECIES, speedSquared);
    for (int k = from; k < to; k += WIDTH) {
      int p = first + (k - from) / BLOCK * 3 * BLOCK + (k - from) % BLOCK;
      DoubleVector a = fromArray(SPECIES, c, p);
      DoubleVector n = fromArray(SPECIES, damping, START + advance * (skipped + k - from));
      DoubleVector f0 = fromArray(SPECIES, c, p + BLOCK);
      DoubleVector f1 = fromArray(SPECIES, c, p + 2 * BLOCK);
      DoubleVector field = fromArray(SPECIES, e, k);
      DoubleVector u = fromArray(SPECIES, states, at + k);
      DoubleVector r0 = fromArray(SPECIES, drive, k).sub(a.mul(u)).mul(speed);
      DoubleVector r1 = a.mul(field).sub(n.mul(u));
      field.add(r0.fma(f0, flush).sub(f1.mul(a.mul(r1).mul(speed)))).sub(flush).intoArray(e, k);
      u.add(a.mul(r0).sub(n.mul(r1)).fma(f1, r1.fma(f0, flush)))
          .sub(flush)
          .intoArray(states, at + k);
    }
  }
}
