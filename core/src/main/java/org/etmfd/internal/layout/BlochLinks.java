package org.etmfd.internal.layout;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sparse matrix between samples, whose entries take the Bloch phase where they reach across a
 * periodic side.
 */
public final class BlochLinks {
  /**
   * With so many cells, no rule's link spans half the period, so its ends tell whether it crosses a
   * side.
   */
  public static final int FEWEST_CELLS = 10;

  private final SparseRows real;
  private final @Nullable SparseRows imaginary;

  public BlochLinks(SparseRows real, @Nullable SparseRows imaginary) {
    this.real = real;
    this.imaginary = imaginary == null || imaginary.entryCount() == 0 ? null : imaginary;
  }

  /** Takes the matrix at k = 0, and the {@link SampleSet#key}s of its rows and columns. */
  public static BlochLinks of(
      Layout layout,
      SparseRows plain,
      int rowCount,
      IntToLongFunction rows,
      IntToLongFunction columns) {
    if (layout.parts() == 1) {
      return new BlochLinks(plain, null);
    }
    Function<DoubleUnaryOperator, SparseRows> part =
        function ->
            new SparseRows(
                rowCount,
                entries -> {
                  for (int row = 0; row < rowCount; row++) {
                    plain.forEachIn(
                        row,
                        (to, from, value) -> {
                          double factor =
                              function.applyAsDouble(
                                  angle(layout, rows.applyAsLong(to), columns.applyAsLong(from)));
                          if (factor != 0) {
                            entries.add(to, from, value * factor);
                          }
                        });
                  }
                });
    return new BlochLinks(part.apply(Math::cos), part.apply(Math::sin));
  }

  /** The phase of the image of one edge that is nearest to another. */
  private static double angle(Layout layout, long to, long from) {
    double angle = 0;
    for (int d = 0; d < 3; d++) {
      Line line = layout.line(d, false);
      double periods =
          Math.rint((position(layout, to, d) - position(layout, from, d)) / (2.0 * line.cells()));
      angle += line.images().angle(((int) periods) * line.cells());
    }
    return angle;
  }

  /** An edge's place along a dimension, in half cells. */
  public static int position(Layout layout, long key, int d) {
    return 2 * SampleSet.index(layout, key, d)
        + layout.line(d, layout.axis(d).index() == SampleSet.slot(layout, key)).stagger();
  }

  public SparseRows real() {
    return real;
  }

  public @Nullable SparseRows imaginary() {
    return imaginary;
  }

  /**
   * One part, 0 or 1, of a row times a complex vector, given that part of the vector and the other.
   */
  public double times(int row, int part, double[] own, double[] other) {
    return real.times(row, own)
        + (imaginary == null ? 0 : sense(part) * imaginary.times(row, other));
  }

  /**
   * The sign with which a part of a product takes the imaginary part of one factor times the other
   * part of the second.
   */
  public static int sense(int part) {
    return 2 * part - 1;
  }

  /** Receives what a part of a row takes of a part of a column. */
  @FunctionalInterface
  public interface Entries {
    void add(int column, int ofPart, double value);
  }

  public void forEachIn(int row, int part, Entries entries) {
    real.forEachIn(row, (unused, column, value) -> entries.add(column, part, value));
    if (imaginary != null) {
      imaginary.forEachIn(
          row, (unused, column, value) -> entries.add(column, 1 - part, sense(part) * value));
    }
  }
}
