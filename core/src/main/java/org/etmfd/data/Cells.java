package org.etmfd.data;

import java.util.regex.Pattern;

/** The spellings of a number, and of a missing one, in a table. */
final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eEdD][-+−]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+−]?[1-9]\\d{0,2}(?:[., ']\\d{3}){1,9}(?:[.,]\\d++)?");
  private static final Pattern MISSING = Pattern.compile("(?i)|-{1,3}|[-+]?nan|#?n/?a|null|none");

  private Cells() {}

  /** Returns whether a cell is meant as a number, even if {@link #value} cannot be sure which. */
  static boolean numeric(String cell) {
    return NUMBER.matcher(cell).matches() || (cell.indexOf(' ') < 0 && grouped(cell));
  }

  /** Returns whether a cell may be a number with marks between the thousands. */
  static boolean grouped(String cell) {
    return GROUPED.matcher(cell).matches();
  }

  static boolean missing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Returns the number, taking a comma for a decimal mark, or NaN. */
  static double value(String cell) {
    if (!NUMBER.matcher(cell).matches()) {
      return Double.NaN;
    }
    return Double.parseDouble(
            cell.replace(',', '.').replace('−', '-').replace('d', 'e').replace('D', 'e'))
        + 0.0;
  }
}
