package org.etmfd.internal.kernel;

import static org.etmfd.internal.kernel.InDouble.BLOCK;
import static org.etmfd.internal.kernel.ScalarDoubleLoops.fma;

/** The plain loops that turn the states of gyrating media at the nodes. */
final class ScalarDoubleGyration {
  private ScalarDoubleGyration() {}

  static void unkick(
      double[] scale,
      double[] inverse,
      double[] e,
      double[] drive,
      double[] out,
      int from,
      int to) {
    for (int k = from; k < to; k++) {
      out[k] = fma(inverse[k] * drive[k], -0.5f, scale[k] * e[k]);
    }
  }

  static void product(double[] gain, double[] values, int at, double[] out, int from, int to) {
    for (int k = from; k < to; k++) {
      out[k] = gain[k] * values[at + k];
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
    for (int k = from; k < to; k++) {
      out[at + k] =
          fma(b[k + sb] + c[k + sc], FourPoints.NEAR, (a[k + sa] + d[k + sd]) * FourPoints.FAR);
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
    for (int k = from; k < to; k++) {
      out[at + k] =
          fma(
              fma(b[k + sb] + c[k + sc], FourPoints.NEAR, (a[k + sa] + d[k + sd]) * FourPoints.FAR),
              gain[k],
              out[at + k]);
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
    for (int k = from; k < to; k++) {
      int p = first + (k - from) / BLOCK * advance + (k - from) % BLOCK;
      double rx = 0;
      double ry = 0;
      double rz = 0;
      double mx = 0;
      double my = 0;
      double mz = 0;
      for (int j = 0; j < size; j++) {
        double re = c[p + offset + 2 * j * BLOCK];
        double im = c[p + offset + (2 * j + 1) * BLOCK];
        int n = at + 3 * j * stride + k;
        rx = fma(v[n], re, rx);
        mx = fma(v[n], im, mx);
        ry = fma(v[n + stride], re, ry);
        my = fma(v[n + stride], im, my);
        rz = fma(v[n + 2 * stride], re, rz);
        mz = fma(v[n + 2 * stride], im, mz);
      }
      double bx = c[p];
      double by = c[p + BLOCK];
      double bz = c[p + 2 * BLOCK];
      mx = fma(bz, ry, mx) - by * rz;
      my = fma(bx, rz, my) - bz * rx;
      mz = fma(by, rx, mz) - bx * ry;
      x[k] = by * mz - bz * my;
      y[k] = bz * mx - bx * mz;
      z[k] = bx * my - by * mx;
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
    for (int k = from; k < to; k++) {
      int p = first + (k - from) / BLOCK * advance + (k - from) % BLOCK;
      double dx = 0;
      double dy = 0;
      for (int j = 0; j < size; j++) {
        double re = c[p + offset + 2 * j * BLOCK];
        double im = c[p + offset + (2 * j + 1) * BLOCK];
        int n = at + 3 * j * stride + k;
        dx = fma(v[n], re, dx) - v[n + stride] * im;
        dy = fma(v[n], im, fma(v[n + stride], re, dy));
      }
      x[k] = dx;
      y[k] = dy;
    }
  }
}
