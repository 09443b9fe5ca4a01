package org.etmfd.studies.converge;

import java.util.Locale;

/**
 * A result on one grid.
 *
 * @param result its name, such as {@code modes.frequency}
 * @param cells the number of all cells
 * @param value a number; of a curve its largest magnitude, and of a map its root mean square
 * @param error the estimated relative error; NaN if there is no other grid
 * @param order the order observed with the two grids before; NaN without them
 * @param status that of the result on the finest grid
 */
public record Estimate(
    String result, long cells, double value, double error, double order, Status status) {
  /** How a result stands at the end of a study. */
  public enum Status {
    /** Its error is within the tolerance. */
    SETTLED,
    /** Its error may be larger, but the study does not wait for it, as for a trace's faint end. */
    MINOR,
    /** It needs finer grids, or more of them. */
    UNSETTLED,
    /** Its changes do not shrink. */
    DIVERGING,
    /** It falls towards zero, and so has no relative error. */
    VANISHING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
