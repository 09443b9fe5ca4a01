package org.etmfd.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.etmfd.data.Headers.Cell;
import org.etmfd.data.Lines.Row;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problems;

/** Sorts the lines of a text into titles, comments, headers and rows of numbers. */
final class TableLayout {
  private static final int MOST_WARNINGS = 5;

  /** The header is looked for in so many lines above the first row. */
  private static final int HEADER_LINES = 1000;

  /** The rows from {@code firstRow} on. A file has several blocks when a header comes again. */
  record Block(List<Cell> header, int firstRow) {}

  private final Lines lines;
  private final Separator separator;
  private final Problems problems;
  private final BitSet numeric = new BitSet();
  private final BitSet anyNumber = new BitSet();
  private final List<Row> above;
  private final List<Block> blocks = new ArrayList<>();
  private final int[] rows;
  private final int numericColumns;
  private int width;

  TableLayout(Lines lines, String source, Problems problems) {
    this.lines = lines;
    this.problems = problems;
    separator = lines.separator();
    findNumericColumns();
    numericColumns = numeric.cardinality();
    int first = firstRow(source);
    above = IntStream.range(Math.max(0, first - HEADER_LINES), first).mapToObj(lines::row).toList();
    rows = readRows(first);
  }

  /** Returns the number of columns of a table without a header. */
  int width() {
    return width;
  }

  /** Returns the titles, the comments and the header that stand above the first row. */
  List<Row> above() {
    return above;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Returns the index of each row among the lines. */
  int[] rows() {
    return rows;
  }

  /** The numeric columns are those that hold a number in at least half of the rows. */
  private void findNumericColumns() {
    Map<Integer, Integer> widths = new TreeMap<>();
    int[] counts = new int[IntStream.range(0, lines.count()).map(lines::width).max().orElse(0)];
    int filled = 0;
    for (int line = 0; line < lines.count(); line++) {
      boolean any = false;
      for (int c = 0; c < lines.width(line); c++) {
        if (lines.is(line, c, Cells.NUMERIC)) {
          counts[c]++;
          anyNumber.set(c);
          any = true;
        }
      }
      if (any) {
        filled++;
        widths.merge(lines.width(line), 1, Integer::sum);
      }
    }
    widths.forEach((size, found) -> width = found >= widths.getOrDefault(width, 0) ? size : width);
    for (int c = 0; c < width; c++) {
      if (2L * counts[c] >= filled) {
        numeric.set(c);
      }
    }
  }

  private int firstRow(String source) {
    int first = 0;
    while (first < lines.count() && (numericColumns == 0 || numbers(first) < numericColumns)) {
      first++;
    }
    if (first == lines.count()) {
      throw DataTable.refusal(
          new Location(source, 0),
          lines.count() == 0 ? "the table is empty" : "the table has no rows of numbers",
          "give one row a line, with commas, semicolons, tabs or spaces between the numbers");
    }
    // A damaged first row must not pass for a title.
    for (int i = first - 1; i >= 0 && (lines.comment(i) || isDamagedRow(i)); i--) {
      first = lines.comment(i) ? first : i;
    }
    return first;
  }

  private int[] readRows(int first) {
    List<Cell> top = Headers.find(above, width, separator);
    if (top.isEmpty()
        && remarksFrom(numericColumns)
        && above.stream().anyMatch(r -> !r.comment())) {
      top = Headers.find(above, numericColumns + 1, separator);
    }
    List<Cell> header = top;
    blocks.add(new Block(header, 0));
    IntStream.Builder found = IntStream.builder();
    int count = 0;
    int warnings = problems.list().size();
    for (int line = first; line < lines.count(); line++) {
      if (lines.comment(line)) {
        continue;
      }
      if (numbers(line) > 0) {
        checkWidth(line, header.isEmpty() ? width : header.size());
        found.add(line);
        count++;
        continue;
      }
      Row row = lines.row(line);
      List<Cell> again = top.isEmpty() ? top : Headers.find(List.of(row), width, separator);
      if (!again.isEmpty() && again.get(0).heading().equals(top.get(0).heading())) {
        if (!again.equals(header)) {
          header = again;
          blocks.add(new Block(header, count));
        }
      } else if (warnings++ < MOST_WARNINGS) {
        problems.add(
            DataTable.warning(
                lines.location(line),
                "the line '" + DataTable.shortened(row.text()) + "' has no numbers and is left out",
                "start it with # if it is a comment; keep different data sets in different files"));
      }
    }
    return found.build().toArray();
  }

  /** Returns how many of the numeric columns have a number in a line. */
  private int numbers(int line) {
    int found = 0;
    for (int c = 0; c < lines.width(line); c++) {
      found += numeric.get(c) && lines.is(line, c, Cells.NUMERIC) ? 1 : 0;
    }
    return found;
  }

  private boolean isDamagedRow(int line) {
    int found = numbers(line);
    int size = lines.width(line);
    boolean startsLikeOne = size > 1 && lines.is(line, 0, Cells.NUMERIC);
    return found > 0
        && (found > 1 || startsLikeOne || size == width)
        && !lines.row(line).cells().stream().allMatch(cell -> Heading.unitIn(cell).isPresent());
  }

  /** Between spaces, a last column that has no number may hold any number of words, or none. */
  private boolean remarksFrom(int column) {
    return separator == Separator.SPACES
        && column > 1
        && column == numericColumns
        && column == numeric.length()
        && !anyNumber.get(column);
  }

  private void checkWidth(int line, int expected) {
    int size = lines.width(line);
    if (size == expected || (remarksFrom(expected - 1) && numbers(line) == numericColumns)) {
      return;
    }
    // Between spaces, nothing shows which cell of a short row is the missing one.
    if (separator == Separator.SPACES
        || IntStream.range(expected, size).anyMatch(c -> lines.is(line, c, Cells.NUMERIC))) {
      throw DataTable.refusal(
          lines.location(line),
          "the row '%s' has %s cells, but the table has %s columns"
              .formatted(DataTable.shortened(lines.row(line).text()), size, expected),
          separator == Separator.COMMA
              ? "commas separate the cells here, so write numbers with a decimal point and no thousands separator"
              : "give every column a number, or start the line with # if it is a comment");
    }
  }
}
