package org.etmfd.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.etmfd.internal.kernel.InDouble.BLOCK;
import static org.etmfd.internal.kernel.VectorDoubleLoops.SPECIES;
import static org.etmfd.internal.kernel.VectorDoubleLoops.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The loops that turn the states of gyrating media at the nodes. */
final class VectorDoubleGyration {
  private VectorDoubleGyration() {}

  static void unkick(
      double[] scale,
      double[] inverse,
      double[] e,
      double[] drive,
      double[] out,
      int from,
      int to) {
    DoubleVector half = broadcast(SPECIES, -0.5f);
    for (int k = from; k < to; k += WIDTH) {
      fromArray(SPECIES, inverse, k)
          .mul(fromArray(SPECIES, drive, k))
          .fma(half, fromArray(SPECIES, scale, k).mul(fromArray(SPECIES, e, k)))
          .intoArray(out, k);
    }
  }

  static void product(double[] gain, double[] values, int at, double[] out, int from, int to) {
    for (int k = from; k < to; k += WIDTH) {
      fromArray(SPECIES, gain, k).mul(fromArray(SPECIES, values, at + k)).intoArray(out, k);
    }
  }

  static void midpoint(
      FourPoints points, double[][] rows, int row, double[] out, int at, int from, int to) {
    double[] a = rows[points.row(row, 0)];
    double[] b = rows[points.row(row, 1)];
    double[] c = rows[points.row(row, 2)];
    double[] d = rows[points.row(row, 3)];
    int sa = points.shift(0);
    int sb = points.shift(1);
    int sc = points.shift(2);
    int sd = points.shift(3);
    DoubleVector near = broadcast(SPECIES, FourPoints.NEAR);
    DoubleVector far = broadcast(SPECIES, FourPoints.FAR);
    for (int k = from; k < to; k += WIDTH) {
      fromArray(SPECIES, b, k + sb)
          .add(fromArray(SPECIES, c, k + sc))
          .fma(near, fromArray(SPECIES, a, k + sa).add(fromArray(SPECIES, d, k + sd)).mul(far))
          .intoArray(out, at + k);
    }
  }

  static void addMidpoint(
      FourPoints points,
      double[][] rows,
      int row,
      double[] gain,
      double[] out,
      int at,
      int from,
      int to) {
    double[] a = rows[points.row(row, 0)];
    double[] b = rows[points.row(row, 1)];
    double[] c = rows[points.row(row, 2)];
    double[] d = rows[points.row(row, 3)];
    int sa = points.shift(0);
    int sb = points.shift(1);
    int sc = points.shift(2);
    int sd = points.shift(3);
    DoubleVector near = broadcast(SPECIES, FourPoints.NEAR);
    DoubleVector far = broadcast(SPECIES, FourPoints.FAR);
    for (int k = from; k < to; k += WIDTH) {
      fromArray(SPECIES, b, k + sb)
          .add(fromArray(SPECIES, c, k + sc))
          .fma(near, fromArray(SPECIES, a, k + sa).add(fromArray(SPECIES, d, k + sd)).mul(far))
          .fma(fromArray(SPECIES, gain, k), fromArray(SPECIES, out, at + k))
          .intoArray(out, at + k);
    }
  }

  static void turn(
      int size,
      double[] c,
      int first,
      int offset,
      int advance,
      double[] v,
      int at,
      int stride,
      double[] x,
      double[] y,
      double[] z,
      int from,
      int to) {
    DoubleVector zero = broadcast(SPECIES, 0f);
    for (int k = from; k < to; k += WIDTH) {
      int p = first + (k - from) / BLOCK * advance + (k - from) % BLOCK;
      DoubleVector rx = zero;
      DoubleVector ry = zero;
      DoubleVector rz = zero;
      DoubleVector mx = zero;
      DoubleVector my = zero;
      DoubleVector mz = zero;
      for (int j = 0; j < size; j++) {
        DoubleVector re = fromArray(SPECIES, c, p + offset + 2 * j * BLOCK);
        DoubleVector im = fromArray(SPECIES, c, p + offset + (2 * j + 1) * BLOCK);
        int n = at + 3 * j * stride + k;
        DoubleVector vx = fromArray(SPECIES, v, n);
        rx = vx.fma(re, rx);
        mx = vx.fma(im, mx);
        DoubleVector vy = fromArray(SPECIES, v, n + stride);
        ry = vy.fma(re, ry);
        my = vy.fma(im, my);
        DoubleVector vz = fromArray(SPECIES, v, n + 2 * stride);
        rz = vz.fma(re, rz);
        mz = vz.fma(im, mz);
      }
      DoubleVector bx = fromArray(SPECIES, c, p);
      DoubleVector by = fromArray(SPECIES, c, p + BLOCK);
      DoubleVector bz = fromArray(SPECIES, c, p + 2 * BLOCK);
      mx = bz.fma(ry, mx).sub(by.mul(rz));
      my = bx.fma(rz, my).sub(bz.mul(rx));
      mz = by.fma(rx, mz).sub(bx.mul(ry));
      by.mul(mz).sub(bz.mul(my)).intoArray(x, k);
      bz.mul(mx).sub(bx.mul(mz)).intoArray(y, k);
      bx.mul(my).sub(by.mul(mx)).intoArray(z, k);
    }
  }

  static void turnInPlane(
      int size,
      double[] c,
      int first,
      int offset,
      int advance,
      double[] v,
      int at,
      int stride,
      double[] x,
      double[] y,
      int from,
      int to) {
    DoubleVector zero = broadcast(SPECIES, 0f);
    for (int k = from; k < to; k += WIDTH) {
      int p = first + (k - from) / BLOCK * advance + (k - from) % BLOCK;
      DoubleVector dx = zero;
      DoubleVector dy = zero;
      for (int j = 0; j < size; j++) {
        DoubleVector re = fromArray(SPECIES, c, p + offset + 2 * j * BLOCK);
        DoubleVector im = fromArray(SPECIES, c, p + offset + (2 * j + 1) * BLOCK);
        int n = at + 3 * j * stride + k;
        DoubleVector vx = fromArray(SPECIES, v, n);
        DoubleVector vy = fromArray(SPECIES, v, n + stride);
        dx = vx.fma(re, dx).sub(vy.mul(im));
        dy = vx.fma(im, vy.fma(re, dy));
      }
      dx.intoArray(x, k);
      dy.intoArray(y, k);
    }
  }
}
