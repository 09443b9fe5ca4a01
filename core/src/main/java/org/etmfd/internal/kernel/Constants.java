package org.etmfd.internal.kernel;

/** A few coefficients that hold for a whole span, in both precisions. */
public final class Constants {
  final double[] doubles;
  final float[] floats;

  public Constants(double... values) {
    doubles = values;
    floats = new float[values.length];
    for (int n = 0; n < values.length; n++) {
      floats[n] = Math.abs(values[n]) < Float.MIN_NORMAL ? 0 : (float) values[n];
    }
  }

  public double get(int n) {
    return doubles[n];
  }
}
