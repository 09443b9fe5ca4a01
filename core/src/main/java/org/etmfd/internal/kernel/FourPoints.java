package org.etmfd.internal.kernel;

/**
 * Where the four samples round each midpoint stand along one axis: in four rows, or at four shifts
 * along one. The cubic through them has the weights (−1, 9, 9, −1)/16.
 */
public final class FourPoints {
  public static final float NEAR = 9f / 16;
  public static final float FAR = -1f / 16;

  /** Four for each row of midpoints. */
  private final int[] rows;

  private final int firstShift;
  private final int step;

  public FourPoints(int[] rows, int firstShift, int step) {
    this.rows = rows;
    this.firstShift = firstShift;
    this.step = step;
  }

  /** The row that holds the nth sample, from 0 to 3, for a row of midpoints. */
  public int row(int row, int n) {
    return rows[4 * row + n];
  }

  public int shift(int n) {
    return firstShift + n * step;
  }
}
