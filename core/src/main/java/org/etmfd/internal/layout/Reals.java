package org.etmfd.internal.layout;

import org.etmfd.math.Precision;

/**
 * An array of numbers in the precision of a run. Kernels take the array itself; all other code sees
 * doubles.
 *
 * <p>Floats are stored in a unit that suits the run, a power of two, so that fields of any size lie
 * in the middle of their range. The equations are linear, so kernels need not know it.
 */
public final class Reals {
  /**
   * Floats stand this much further on, so that index {@link Layout#PAD} starts a cache line for
   * them too.
   */
  public static final int FLOAT_LEAD = 6;

  private static final double[] NO_DOUBLES = {};
  private static final float[] NO_FLOATS = {};
  public static final Reals EMPTY = of(NO_DOUBLES);

  private final double[] doubles;
  private final float[] floats;
  private final boolean single;
  private final double unit;
  private final double perUnit;

  private Reals(double[] doubles, float[] floats, double unit) {
    this.doubles = doubles;
    this.floats = floats;
    this.unit = unit;
    single = floats.length > 0;
    perUnit = 1 / unit;
  }

  /** Wraps an array. */
  public static Reals of(double[] values) {
    return new Reals(values, NO_FLOATS, 1);
  }

  /** Wraps an array of coefficients, or rounds it. */
  public static Reals of(Precision precision, double[] values) {
    if (precision == Precision.DOUBLE) {
      return of(values);
    }
    Reals rounded = zeros(precision, 1, values.length);
    rounded.copyFrom(values, 0, 0, values.length);
    return rounded;
  }

  public static Reals zeros(Precision precision, double unit, int length) {
    return precision == Precision.DOUBLE
        ? of(new double[length])
        : new Reals(NO_DOUBLES, new float[FLOAT_LEAD + length], unit);
  }

  /** The memory of so many. */
  public static double bytes(Precision precision, double count) {
    return HeapSizes.object(28)
        + (precision == Precision.DOUBLE
            ? HeapSizes.doubles(count)
            : HeapSizes.ints(FLOAT_LEAD + count));
  }

  /** The memory of the numbers alone. */
  public long bytes() {
    return 8L * doubles.length + 4L * floats.length;
  }

  /** Empty in single precision. */
  public double[] doubles() {
    return doubles;
  }

  /** Empty in double precision. */
  public float[] floats() {
    return floats;
  }

  public int length() {
    return single ? floats.length - FLOAT_LEAD : doubles.length;
  }

  public double get(int k) {
    return single ? unit * floats[FLOAT_LEAD + k] : doubles[k];
  }

  public void set(int k, double value) {
    if (single) {
      double scaled = value * perUnit;
      // Subnormal numbers are many times slower.
      floats[FLOAT_LEAD + k] = Math.abs(scaled) < 0x1p-104 ? 0 : (float) scaled;
    } else {
      doubles[k] = value;
    }
  }

  public void add(int k, double value) {
    set(k, get(k) + value);
  }

  public void copyTo(int from, double[] into, int at, int count) {
    if (!single) {
      System.arraycopy(doubles, from, into, at, count);
    }
    for (int n = 0; single && n < count; n++) {
      into[at + n] = unit * floats[FLOAT_LEAD + from + n];
    }
  }

  public void copyFrom(double[] values, int at, int to, int count) {
    if (!single) {
      System.arraycopy(values, at, doubles, to, count);
    }
    for (int n = 0; single && n < count; n++) {
      set(to + n, values[at + n]);
    }
  }

  /** Sets this to a · x + b · y between two indices. All three have one precision and unit. */
  public void combine(double a, Reals x, double b, Reals y, int from, int to) {
    if (single) {
      float first = (float) a;
      float second = (float) b;
      for (int k = FLOAT_LEAD + from; k < FLOAT_LEAD + to; k++) {
        floats[k] = first * x.floats[k] + second * y.floats[k];
      }
    } else {
      for (int k = from; k < to; k++) {
        doubles[k] = a * x.doubles[k] + b * y.doubles[k];
      }
    }
  }

  /** The sum of the squares between two indices. */
  public double squares(int from, int to) {
    double sum = 0;
    if (single) {
      for (int k = FLOAT_LEAD + from; k < FLOAT_LEAD + to; k++) {
        sum += (double) floats[k] * floats[k];
      }
      return sum * unit * unit;
    }
    for (int k = from; k < to; k++) {
      sum += doubles[k] * doubles[k];
    }
    return sum;
  }

  /** Sets this to −x between two indices. */
  public void negate(Reals x, int from, int to) {
    if (single) {
      for (int k = FLOAT_LEAD + from; k < FLOAT_LEAD + to; k++) {
        floats[k] = -x.floats[k];
      }
    } else {
      for (int k = from; k < to; k++) {
        doubles[k] = -x.doubles[k];
      }
    }
  }

  /**
   * Sets the entry at {@code targets[n]} to that at {@code origins[n]} times {@code signs[n]}, for
   * n in a range.
   */
  void mirror(int[] targets, int[] origins, float[] signs, int from, int to) {
    if (single) {
      for (int n = from; n < to; n++) {
        floats[FLOAT_LEAD + targets[n]] =
            signs[n] == 0 ? 0 : signs[n] * floats[FLOAT_LEAD + origins[n]];
      }
    } else {
      for (int n = from; n < to; n++) {
        doubles[targets[n]] = signs[n] == 0 ? 0 : signs[n] * doubles[origins[n]];
      }
    }
  }

  /**
   * Multiplies a complex array, given as its two parts, by cos + i sin, into another between two
   * indices.
   */
  static void turn(
      Reals re, Reals im, double cos, double sin, Reals intoRe, Reals intoIm, int from, int to) {
    intoRe.combine(cos, re, -sin, im, from, to);
    intoIm.combine(sin, re, cos, im, from, to);
  }
}
