package org.etmfd.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problems;

/** Sorts the lines of a text into titles, comments, headers and rows of numbers. */
final class Layout {
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(?:#(?!N/A|[A-Z/0]+[!?])#*+|%++|//++|!|```)");

  /** A line with its number in the file. The cells of a comment are those after its mark. */
  record Row(int line, List<String> cells, String text, boolean comment) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Rows under one header. A file has several when a header comes again. */
  record Block(List<Heading> headings, List<Row> rows) {}

  private final String source;
  private final Problems problems;
  private final Separator separator;
  private final List<Row> lines = new ArrayList<>();
  private final BitSet numeric = new BitSet();
  private int width;

  Layout(String text, Location start, Problems problems) {
    this.source = start.source();
    this.problems = problems;
    List<String> all = text.lines().toList();
    separator =
        Separator.of(
            all.stream().filter(l -> !l.isBlank() && !COMMENT.matcher(l).lookingAt()).toList());
    for (int i = 0; i < all.size(); i++) {
      var mark = COMMENT.matcher(all.get(i));
      boolean comment = mark.lookingAt();
      String content = comment ? all.get(i).substring(mark.end()) : all.get(i);
      List<String> cells = separator.split(content);
      if (!cells.isEmpty()) {
        lines.add(new Row(start.line() + i, cells, content, comment));
      }
    }
    findNumericColumns();
  }

  Separator separator() {
    return separator;
  }

  /** The numeric columns are those that hold a number in some row of several numbers. */
  private void findNumericColumns() {
    Map<Integer, Integer> widths = new TreeMap<>();
    List<Row> filled = lines.stream().filter(row -> !row.comment() && numbers(row) > 0).toList();
    filled.forEach(row -> widths.merge(row.cells().size(), 1, Integer::sum));
    widths.forEach((size, rows) -> width = rows >= widths.getOrDefault(width, 0) ? size : width);
    int[] counts = new int[width];
    for (Row row : filled) {
      for (int c = 0; c < width; c++) {
        counts[c] += Cells.numeric(row.cell(c)) ? 1 : 0;
      }
    }
    for (int c = 0; c < width; c++) {
      numeric.set(c, 2 * counts[c] >= filled.size());
    }
  }

  List<Block> blocks() {
    int first = 0;
    while (first < lines.size() && !isWholeRow(lines.get(first))) {
      first++;
    }
    if (first == lines.size()) {
      throw DataTable.refusal(
          new Location(source, 0),
          lines.isEmpty() ? "the table is empty" : "the table has no rows of numbers",
          "give one row a line, with commas, semicolons, tabs or spaces between the numbers");
    }
    // A damaged first row must not pass for a title.
    for (int i = first - 1; i >= 0 && (lines.get(i).comment() || isDamagedRow(lines.get(i))); i--) {
      first = lines.get(i).comment() ? first : i;
    }
    List<Heading> headings = Headers.find(lines.subList(0, first), width, separator);
    List<Block> blocks = new ArrayList<>(List.of(new Block(headings, new ArrayList<>())));
    for (Row row : lines.subList(first, lines.size())) {
      Block block = blocks.get(blocks.size() - 1);
      if (row.comment()) {
        continue;
      }
      if (numeric.stream().anyMatch(c -> Cells.numeric(row.cell(c)))) {
        checkWidth(row, block.headings());
        block.rows().add(row);
        continue;
      }
      List<Heading> again = Headers.find(List.of(row), width, separator);
      if (!again.isEmpty() && !headings.isEmpty() && again.get(0).equals(headings.get(0))) {
        blocks.add(new Block(again, new ArrayList<>()));
      } else if (problems.list().size() < 5) {
        problems.add(
            DataTable.warning(
                new Location(source, row.line()),
                "the line '" + DataTable.shortened(row.text()) + "' has no numbers and is left out",
                "start it with # if it is a comment; keep different data sets in different files"));
      }
    }
    return blocks;
  }

  /** Returns the number of columns of a table without a header. */
  int width() {
    return width;
  }

  private static long numbers(Row row) {
    return row.cells().stream().filter(Cells::numeric).count();
  }

  private boolean isWholeRow(Row row) {
    return !row.comment()
        && !numeric.isEmpty()
        && numeric.stream().allMatch(c -> Cells.numeric(row.cell(c)));
  }

  private boolean isDamagedRow(Row row) {
    long found = numeric.stream().filter(c -> Cells.numeric(row.cell(c))).count();
    boolean units = row.cells().stream().allMatch(cell -> Heading.unitIn(cell).isPresent());
    boolean startsLikeOne = row.cells().size() > 1 && Cells.numeric(row.cell(0));
    return !units && found > 0 && (found > 1 || startsLikeOne || row.cells().size() == width);
  }

  private void checkWidth(Row row, List<Heading> headings) {
    int expected = headings.isEmpty() ? width : headings.size();
    int size = row.cells().size();
    // Between spaces, nothing shows which cell of a short row is the missing one.
    boolean shifted =
        size > expected
            ? row.cells().subList(expected, size).stream().anyMatch(Cells::numeric)
                || separator == Separator.SPACES
            : size < expected && separator == Separator.SPACES;
    if (shifted) {
      throw DataTable.refusal(
          new Location(source, row.line()),
          "the row '%s' has %s cells, but the table has %s columns"
              .formatted(DataTable.shortened(row.text()), size, expected),
          separator == Separator.COMMA
              ? "commas separate the cells here, so write numbers with a decimal point and no thousands separator"
              : "give every column a number, or start the line with # if it is a comment");
    }
  }
}
