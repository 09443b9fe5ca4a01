package org.etmfd.studies.compare;

import java.util.Map;
import java.util.Optional;
import org.etmfd.grid.Field;
import org.etmfd.studies.Scheme;

/**
 * One scheme on one grid.
 *
 * @param cells along x
 * @param remark why there is no measurement, or why to doubt it; otherwise empty
 * @param errors the relative ℓ² errors at the end, of the fields that are not zero
 * @param orders the observed orders, against the scheme's next coarser row that ran
 */
public record Row(
    Scheme scheme,
    int cells,
    Status status,
    String remark,
    Map<Field.Kind, Double> errors,
    Map<Field.Kind, Double> orders,
    Optional<Effort> effort) {
  /** How a row ended. */
  public enum Status {
    /** It ran to the end. */
    OK,
    /** The checks refused it, as unstable, unsupported or too large. */
    REFUSED,
    /** It broke off while running. */
    FAILED
  }

  /**
   * What a run took.
   *
   * @param seconds of stepping alone
   * @param setupSeconds of making the coefficients and the initial fields
   */
  public record Effort(
      double courant,
      double dt,
      long steps,
      double seconds,
      double setupSeconds,
      long bytes,
      int threads) {}

  /** Copies the maps. */
  public Row {
    errors = Map.copyOf(errors);
    orders = Map.copyOf(orders);
  }

  /** Returns the error of one field; NaN if there is none. */
  public double error(Field.Kind kind) {
    return errors.getOrDefault(kind, Double.NaN);
  }

  /** Returns the observed order of one field; NaN if there is none. */
  public double order(Field.Kind kind) {
    return orders.getOrDefault(kind, Double.NaN);
  }

  double seconds() {
    return effort.map(Effort::seconds).orElse(Double.NaN);
  }
}
