package org.etmfd.data;

import java.util.regex.Pattern;

/** The spellings of a number, and of a missing one, in a table. */
final class Cells {
  /** A number, even if {@link #value} cannot be sure which. */
  static final int NUMERIC = 1;

  /** Empty, or a word such as n/a. */
  static final int MISSING = 2;

  /** Perhaps a number with marks between the thousands. */
  static final int GROUPED = 4;

  /** A number that has a point in it. */
  static final int POINT = 8;

  /** A number that has a comma in it. */
  static final int COMMA = 16;

  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eEdD][-+−]?\\d++)?");
  private static final Pattern THOUSANDS =
      Pattern.compile("[-+−]?[1-9]\\d{0,2}(?:[., ']\\d{3}){1,9}(?:[.,]\\d++)?");
  private static final Pattern NOTHING = Pattern.compile("(?i)|-{1,3}|[-+]?nan|#?n/?a|null|none");

  private Cells() {}

  /** Returns whether a cell is meant as a number, even if {@link #value} cannot be sure which. */
  static boolean numeric(String cell) {
    return (traits(cell, value(cell)) & NUMERIC) != 0;
  }

  /** Returns the sum of the constants above that describe a cell of this {@link #value}. */
  static int traits(String cell, double value) {
    boolean grouped = THOUSANDS.matcher(cell).matches();
    if (Double.isNaN(value) && !(grouped && cell.indexOf(' ') < 0)) {
      return grouped ? GROUPED : NOTHING.matcher(cell).matches() ? MISSING : 0;
    }
    return NUMERIC
        | (grouped ? GROUPED : 0)
        | (cell.indexOf('.') >= 0 ? POINT : 0)
        | (cell.indexOf(',') >= 0 ? COMMA : 0);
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
