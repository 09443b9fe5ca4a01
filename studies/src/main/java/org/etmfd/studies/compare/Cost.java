package org.etmfd.studies.compare;

import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.studies.Scheme;
import org.etmfd.studies.internal.Series;

/**
 * What a scheme needs to bring the error in E down to a target.
 *
 * @param cells along x; like the time and the memory, NaN if the basis is {@link Basis#UNKNOWN}
 */
public record Cost(
    Scheme scheme, double target, double cells, double seconds, double bytes, Basis basis) {
  /** Where the figures come from. */
  public enum Basis {
    /** The coarsest grid already meets the target, and these are its figures. */
    COARSEST,
    /** Two rows bracket the target. */
    INTERPOLATED,
    /** The finest row, carried on at its observed order. */
    EXTRAPOLATED,
    /** No row meets the target, and the rows that can be trusted show no convergence. */
    UNKNOWN
  }

  private static final double LEAST_ORDER = 0.7;

  /**
   * Takes one scheme's rows that ran, the coarsest first, and the reference's own error. There is
   * at least one row.
   */
  static Cost of(List<Row> all, double uncertainty, double target, int dimensions) {
    // A row near the reference's own error counts only if it meets the target beyond doubt.
    List<Row> rows =
        all.stream()
            .takeWhile(
                row ->
                    row.remark().isEmpty()
                        || row.error(Field.Kind.ELECTRIC) + uncertainty <= target)
            .toList();
    Cost unknown =
        new Cost(all.get(0).scheme(), target, Double.NaN, Double.NaN, Double.NaN, Basis.UNKNOWN);
    if (rows.isEmpty()) {
      return unknown;
    }
    // A coarse grid can meet the target by luck, so all finer ones must meet it too.
    int met = rows.size();
    while (met > 0 && rows.get(met - 1).error(Field.Kind.ELECTRIC) <= target) {
      met--;
    }
    if (met == 0) {
      return scaled(rows.get(0), target, 1, 0, 0, Basis.COARSEST);
    }
    Row coarse = rows.get(met - 1);
    double excess = coarse.error(Field.Kind.ELECTRIC) / target;
    if (met == rows.size()) {
      double order = coarse.order(Field.Kind.ELECTRIC);
      double error = coarse.error(Field.Kind.ELECTRIC);
      // A marked row can still show that the order does not last.
      boolean belied =
          all.subList(met, all.size()).stream()
              .anyMatch(
                  finer ->
                      finer.error(Field.Kind.ELECTRIC) - uncertainty
                          > 2 * error * Math.pow((double) coarse.cells() / finer.cells(), order));
      // An error as large as the field itself follows no order.
      return order >= LEAST_ORDER && error < 1 && !belied
          ? scaled(
              coarse,
              target,
              Math.pow(excess, 1 / order),
              dimensions + 1,
              dimensions,
              Basis.EXTRAPOLATED)
          : unknown;
    }
    Row fine = rows.get(met);
    return scaled(
        coarse,
        target,
        Math.pow(excess, 1 / fine.order(Field.Kind.ELECTRIC)),
        Series.order(coarse.cells(), fine.seconds(), fine.cells(), coarse.seconds()),
        Series.order(coarse.cells(), bytes(fine), fine.cells(), bytes(coarse)),
        Basis.INTERPOLATED);
  }

  private static Cost scaled(
      Row row,
      double target,
      double refinement,
      double timePower,
      double memoryPower,
      Basis basis) {
    return new Cost(
        row.scheme(),
        target,
        Math.ceil(row.cells() * refinement),
        row.seconds() * Math.pow(refinement, timePower),
        bytes(row) * Math.pow(refinement, memoryPower),
        basis);
  }

  private static double bytes(Row row) {
    return (double) row.effort().orElseThrow().bytes();
  }
}
