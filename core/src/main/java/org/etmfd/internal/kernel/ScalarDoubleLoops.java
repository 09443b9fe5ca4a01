package org.etmfd.internal.kernel;

import static org.etmfd.internal.kernel.InDouble.BLOCK;
import static org.etmfd.internal.kernel.InDouble.FLUSH;
import static org.etmfd.internal.kernel.InDouble.START;

import java.util.Arrays;

/** The plain loops. They fix the order of operations, which the vector kernels follow. */
final class ScalarDoubleLoops implements DoubleLoops {

  static double fma(double a, double b, double c) {
    return KernelChoice.HAS_FMA ? Math.fma(a, b, c) : a * b + c;
  }

  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public void derivative(
      Derivative d, double[][] table, int row, double[] add, double[] out, int from, int to) {
    switch (d.form) {
      case TWO_POINT -> twoPoint(d, table[row + d.low], table[row + d.high], add, out, from, to);
      case ACROSS_2D, ACROSS_3D -> across(d, table, row, add, out, from, to);
      case ALONG_2D, ALONG_3D -> along(d, table, row + d.low, add, out, from, to);
    }
  }

  private static void twoPoint(
      Derivative d, double[] low, double[] high, double[] add, double[] out, int from, int to) {
    for (int k = from; k < to; k++) {
      out[k] = fma(high[k + d.highShift] - low[k + d.lowShift], InDouble.of(d.near), add[k]);
    }
  }

  private static void across(
      Derivative d, double[][] table, int row, double[] add, double[] out, int from, int to) {
    double[] low = table[row + d.low];
    double[] high = table[row + d.high];
    double[] lower = table[row + 2 * d.low - d.high];
    double[] higher = table[row + 2 * d.high - d.low];
    for (int k = from; k < to; k++) {
      double sum = fma(high[k] - low[k], InDouble.of(d.near), add[k]);
      sum = fma(higher[k] - lower[k], InDouble.of(d.far), sum);
      out[k] =
          fma((high[k - 1] - low[k - 1]) + (high[k + 1] - low[k + 1]), InDouble.of(d.second), sum);
    }
    if (d.form == Derivative.Form.ACROSS_3D) {
      beside(d, table, row + d.low, row + d.high, d.firstStep, InDouble.of(d.first), out, from, to);
    }
  }

  private static void along(
      Derivative d, double[][] table, int row, double[] add, double[] out, int from, int to) {
    double[] values = table[row];
    for (int k = from; k < to; k++) {
      int at = k + d.lowShift;
      out[k] =
          fma(
              values[at + 2] - values[at - 1],
              InDouble.of(d.far),
              fma(values[at + 1] - values[at], InDouble.of(d.near), add[k]));
    }
    beside(d, table, row, row, d.firstStep, InDouble.of(d.first), out, from, to);
    if (d.form == Derivative.Form.ALONG_3D) {
      beside(d, table, row, row, d.secondStep, InDouble.of(d.second), out, from, to);
    }
  }

  /** Adds the nearest pair's difference in the rows on either side. */
  private static void beside(
      Derivative d,
      double[][] table,
      int low,
      int high,
      int step,
      double c,
      double[] out,
      int from,
      int to) {
    double[] lowBefore = table[low - step];
    double[] highBefore = table[high - step];
    double[] lowAfter = table[low + step];
    double[] highAfter = table[high + step];
    for (int k = from; k < to; k++) {
      int l = k + d.lowShift;
      int h = k + d.highShift;
      out[k] = fma((highBefore[h] - lowBefore[l]) + (highAfter[h] - lowAfter[l]), c, out[k]);
    }
  }

  @Override
  public void accumulate(
      Taps taps, double[][] table, int row, double[] add, double[] out, int from, int to) {
    System.arraycopy(add, from, out, from, to - from);
    for (int k = from; k < to; k += 4) {
      int t = 0;
      for (int g = 0; g < taps.groupEnds.length; g++) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (; t < taps.groupEnds[g]; t++) {
          double[] source = table[row + taps.steps[t]];
          int at = k + taps.shifts[t];
          double c = taps.doubles[t];
          s0 = fma(source[at], c, s0);
          s1 = fma(source[at + 1], c, s1);
          s2 = fma(source[at + 2], c, s2);
          s3 = fma(source[at + 3], c, s3);
        }
        if (taps.weightSteps[g] != Taps.PLAIN) {
          double[] weights = table[row + taps.weightSteps[g]];
          int at = k + taps.weightShifts[g];
          s0 *= weights[at];
          s1 *= weights[at + 1];
          s2 *= weights[at + 2];
          s3 *= weights[at + 3];
        }
        out[k] += s0;
        out[k + 1] += s1;
        out[k + 2] += s2;
        out[k + 3] += s3;
      }
    }
  }

  @Override
  public void small(
      int size,
      double[] c,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int stride,
      int from,
      int to) {
    switch (size) {
      case 1 -> {
        for (int k = from; k < to; k++) {
          e[k] = fma(e[k], c[0], fma(drive[k], c[1], FLUSH)) - FLUSH;
        }
      }
      case 2 -> two(c, drive, e, states, at, from, to);
      default -> three(c, drive, e, states, at, at + stride, from, to);
    }
  }

  private static void two(
      double[] c, double[] drive, double[] e, double[] states, int at, int from, int to) {
    for (int k = from; k < to; k++) {
      double u0 = e[k];
      double u1 = states[at + k];
      e[k] = fma(u1, c[1], fma(u0, c[0], fma(drive[k], c[2], FLUSH))) - FLUSH;
      states[at + k] = fma(u1, c[4], fma(u0, c[3], fma(drive[k], c[5], FLUSH))) - FLUSH;
    }
  }

  private static void three(
      double[] c, double[] drive, double[] e, double[] states, int one, int two, int from, int to) {
    for (int k = from; k < to; k++) {
      double u0 = e[k];
      double u1 = states[one + k];
      double u2 = states[two + k];
      e[k] = row(c, 0, u0, u1, u2, drive[k]);
      states[one + k] = row(c, 4, u0, u1, u2, drive[k]);
      states[two + k] = row(c, 8, u0, u1, u2, drive[k]);
    }
  }

  private static double row(double[] c, int at, double u0, double u1, double u2, double drive) {
    return fma(u2, c[at + 2], fma(u1, c[at + 1], fma(u0, c[at], fma(drive, c[at + 3], FLUSH))))
        - FLUSH;
  }

  @Override
  public void poles(
      int size,
      double[] c,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int stride,
      double[] sum,
      int from,
      int to) {
    Arrays.fill(sum, from, to, FLUSH);
    for (int pair = 0; pair < size / 2; pair++) {
      int p = 2 + Kernels.PAIR * pair;
      int one = at + 2 * pair * stride;
      int two = one + stride;
      for (int k = from; k < to; k++) {
        double u1 = states[one + k];
        double u2 = states[two + k];
        sum[k] = fma(u2, c[p + 1], fma(u1, c[p], sum[k]));
        states[one + k] = row(c, p + 2, e[k], u1, u2, drive[k]);
        states[two + k] = row(c, p + 6, e[k], u1, u2, drive[k]);
      }
    }
    for (int k = from; k < to; k++) {
      e[k] = fma(e[k], c[0], fma(drive[k], c[1], sum[k])) - FLUSH;
    }
  }

  @Override
  public void dense(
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
    for (int k = from; k < to; k++) {
      int p = first + (k - from) / BLOCK * advance + (k - from) % BLOCK;
      for (int i = 0; i < size; i++, p += (size + 1) * BLOCK) {
        double sum = fma(e[k], c[p], fma(drive[k], c[p + size * BLOCK], FLUSH));
        for (int j = 1; j < size; j++) {
          sum = fma(states[at + (j - 1) * stride + k], c[p + j * BLOCK], sum);
        }
        next[i] = sum - FLUSH;
      }
      e[k] = next[0];
      for (int i = 1; i < size; i++) {
        states[at + (i - 1) * stride + k] = next[i];
      }
    }
  }

  @Override
  public void stretch(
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
    for (int k = from, n = first; k < to; k++, n += advance) {
      double memory = states[at + k];
      out[k] = add[k] + fma(derivative[k], c[n], memory);
      states[at + k] =
          fma(memory, c[n + stride], fma(derivative[k], c[n + 2 * stride], FLUSH)) - FLUSH;
    }
  }

  @Override
  public void plasma(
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
    for (int k = from; k < to; k++) {
      int p = first + (k - from) / BLOCK * 3 * BLOCK + (k - from) % BLOCK;
      double a = c[p];
      double n = damping[START + advance * ((first - START) / 3 + k - from)];
      double f0 = c[p + BLOCK];
      double f1 = c[p + 2 * BLOCK];
      double u = states[at + k];
      double r0 = (drive[k] - a * u) * speedSquared;
      double r1 = a * e[k] - n * u;
      e[k] = (e[k] + (fma(r0, f0, FLUSH) - f1 * (a * r1 * speedSquared))) - FLUSH;
      states[at + k] = (u + fma(a * r0 - n * r1, f1, fma(r1, f0, FLUSH))) - FLUSH;
    }
  }

  @Override
  public void laneTaps(
      LaneTaps taps,
      double[] c,
      int first,
      double[][] table,
      int row,
      double[] add,
      double[] out,
      int from,
      int to) {
    int count = taps.steps.length;
    for (int k = from; k < to; k++) {
      int p = first + (k - from) / BLOCK * count * BLOCK + (k - from) % BLOCK;
      double even = add[k];
      double odd = 0;
      for (int t = 0; t < count; t += 2, p += 2 * BLOCK) {
        even = fma(table[row + taps.steps[t]][k + taps.shifts[t]], c[p], even);
        odd = fma(table[row + taps.steps[t + 1]][k + taps.shifts[t + 1]], c[p + BLOCK], odd);
      }
      out[k] = even + odd;
    }
  }

  @Override
  public void unkick(
      double[] scale,
      double[] inverse,
      double[] e,
      double[] drive,
      double[] out,
      int from,
      int to) {
    ScalarDoubleGyration.unkick(scale, inverse, e, drive, out, from, to);
  }

  @Override
  public void product(double[] gain, double[] values, int at, double[] out, int from, int to) {
    ScalarDoubleGyration.product(gain, values, at, out, from, to);
  }

  @Override
  public void midpoint(
      FourPoints points, double[][] rows, int row, double[] out, int at, int from, int to) {
    ScalarDoubleGyration.midpoint(points, rows, row, out, at, from, to);
  }

  @Override
  public void addMidpoint(
      FourPoints points,
      double[][] rows,
      int row,
      double[] gain,
      double[] out,
      int at,
      int from,
      int to) {
    ScalarDoubleGyration.addMidpoint(points, rows, row, gain, out, at, from, to);
  }

  @Override
  public void turn(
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
    ScalarDoubleGyration.turn(size, c, first, offset, advance, v, at, stride, x, y, z, from, to);
  }

  @Override
  public void turnInPlane(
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
    ScalarDoubleGyration.turnInPlane(
        size, c, first, offset, advance, v, at, stride, x, y, from, to);
  }
}
