package org.etmfd.studies.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Columns of figures, and how they converge. */
public final class Series {
  private Series() {}

  /** The p of error ∝ resolution^−p; NaN unless both errors are positive. */
  public static double order(double coarse, double coarseError, double fine, double fineError) {
    return coarseError > 0 && fineError > 0
        ? Math.log(coarseError / fineError) / Math.log(fine / coarse)
        : Double.NaN;
  }

  public static <T> double[] of(List<T> rows, ToDoubleFunction<T> column) {
    return rows.stream().mapToDouble(column).toArray();
  }
}
