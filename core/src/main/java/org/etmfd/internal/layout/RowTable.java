package org.etmfd.internal.layout;

import java.util.Arrays;
import org.etmfd.math.Precision;

/** Rows by number, which a stencil's kernel can reach without a wrapper between. */
public final class RowTable {
  private final Reals[] rows;
  private final double[][] doubles;
  private final float[][] floats;

  /** All rows are empty at first. */
  public RowTable(Precision precision, int count) {
    rows = new Reals[count];
    Arrays.fill(rows, Reals.EMPTY);
    doubles = new double[precision == Precision.DOUBLE ? count : 0][];
    floats = new float[count - doubles.length][];
  }

  public Reals get(int row) {
    return rows[row];
  }

  public void set(int row, Reals values) {
    rows[row] = values;
    if (doubles.length > 0) {
      doubles[row] = values.doubles();
    } else {
      floats[row] = values.floats();
    }
  }

  public double[][] doubles() {
    return doubles;
  }

  public float[][] floats() {
    return floats;
  }
}
