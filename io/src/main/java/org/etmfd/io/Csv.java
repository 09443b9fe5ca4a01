package org.etmfd.io;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table as CSV text. Numbers have full precision and a decimal point in every locale. Text that a
 * spreadsheet would run as a formula gets a leading apostrophe.
 */
public final class Csv {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\\t\\r]");
  // Spreadsheets in some locales also split at semicolons and tabs.
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]|^\\s|\\s$");

  private final StringBuilder text = new StringBuilder();
  private final int columns;

  /** Starts a table with the names of its columns. */
  public Csv(List<String> header) {
    columns = header.size();
    append(header);
  }

  /** Adds a row. A cell is a number, null for an empty one, or anything else as text. */
  public Csv row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row; see {@link #row(Object...)}. */
  public Csv row(List<? extends @Nullable Object> cells) {
    if (cells.size() != columns) {
      throw new IllegalArgumentException(cells.size() + " cells for " + columns + " columns");
    }
    append(cells);
    return this;
  }

  /** Returns the file's text. */
  @Override
  public String toString() {
    return text.toString();
  }

  private void append(List<? extends @Nullable Object> cells) {
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (Object cell : cells) {
      line.add(
          cell == null ? "" : cell instanceof Number ? cell.toString() : quoted(cell.toString()));
    }
    text.append(line);
  }

  private static String quoted(String cell) {
    boolean formula = FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches();
    String safe = formula ? "'" + cell : cell;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
