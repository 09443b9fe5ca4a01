package org.etmfd.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.data.Layout.Block;
import org.etmfd.data.Layout.Row;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;

/**
 * Columns of numbers from a text file, in any encoding that {@link TextFile} reads.
 *
 * <p>Commas, semicolons, tabs or spaces separate the cells, and a number has a decimal point or a
 * decimal comma. Titles above the header, a row of units below it, comments and blank lines are
 * allowed. A column's cells are checked only when it is asked for. Every refusal is an {@link
 * InputException} with the file and line.
 */
public final class DataTable {
  private static final int MAX_BYTES = 64_000_000;

  private final String source;
  private final Separator separator;
  private final List<Heading> headings = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** For each row, the cell of each column; columns that the row's header lacks have none. */
  private final List<Map<Integer, Integer>> cellOfColumn = new ArrayList<>();

  private DataTable(Layout layout, String source) {
    this.source = source;
    separator = layout.separator();
    for (Block block : layout.blocks()) {
      List<Heading> own =
          block.headings().isEmpty()
              ? Collections.nCopies(layout.width(), Heading.NONE)
              : block.headings();
      List<Heading> earlier = List.copyOf(headings);
      Map<Integer, Integer> cells = new HashMap<>();
      for (int cell = 0; cell < own.size(); cell++) {
        int column = earlier.indexOf(own.get(cell));
        if (column < 0 || cells.containsKey(column)) {
          column = headings.size();
          headings.add(own.get(cell));
        }
        cells.put(column, cell);
      }
      rows.addAll(block.rows());
      cellOfColumn.addAll(Collections.nCopies(block.rows().size(), cells));
    }
  }

  /** Reads a file, adding any warnings to {@code problems}. */
  public static DataTable read(Path file, Problems problems) {
    return parse(TextFile.read(file, MAX_BYTES), new Location(file.toString(), 1), problems);
  }

  /** Reads a text whose first line stands at {@code start}. */
  public static DataTable parse(String text, Location start, Problems problems) {
    return new DataTable(new Layout(text, start, problems), start.source());
  }

  /** Returns one heading a column; their names are empty if there is no header. */
  public List<Heading> headings() {
    return List.copyOf(headings);
  }

  /** Returns the column that has one of these names, in any letter case, and refuses two. */
  public OptionalInt find(String... names) {
    return find(heading -> Stream.of(names).anyMatch(heading.name()::equalsIgnoreCase));
  }

  /** Returns the column whose heading passes a test, and refuses two. */
  public OptionalInt find(Predicate<Heading> test) {
    int[] found =
        IntStream.range(0, headings.size()).filter(c -> test.test(headings.get(c))).toArray();
    if (found.length > 1) {
      throw refusal(
          label(found[0]) + " and " + label(found[1]) + " hold the same quantity",
          "keep one of them, or rename the other");
    }
    return IntStream.of(found).findFirst();
  }

  /** Returns whether a column has any number, as one of remarks has not. */
  public boolean hasNumbers(int column) {
    return IntStream.range(0, rows.size()).anyMatch(row -> Cells.numeric(cell(row, column)));
  }

  /** Returns where a row stands. */
  public Location location(int row) {
    return new Location(source, rows.get(row).line());
  }

  /** Returns an exception to throw about the whole table. */
  public InputException refusal(String message, String remedy) {
    return refusal(new Location(source, 0), message, remedy);
  }

  /** Returns a column in the file's order, with NaN for an empty cell or one such as n/a. */
  public double[] column(int column) {
    double[] values = new double[rows.size()];
    int point = -1;
    int comma = -1;
    for (int row = 0; row < values.length; row++) {
      String cell = cell(row, column);
      values[row] = Cells.value(cell);
      if (!Double.isFinite(values[row]) && !Cells.missing(cell)) {
        throw Cells.grouped(cell)
            ? badCell(row, column, "has a thousands separator", "write the number without it")
            : badCell(
                row,
                column,
                "is not a finite number",
                "correct it, or start the line with # to leave it out");
      }
      point = point < 0 && cell.indexOf('.') >= 0 && Cells.grouped(cell) ? row : point;
      comma = comma < 0 && cell.indexOf(',') >= 0 && Cells.grouped(cell) ? row : comma;
    }
    checkDecimalMark(column, point, comma);
    return values;
  }

  /** 1,234 and 1.234 are safe to read only where the whole table has one decimal mark. */
  private void checkDecimalMark(int column, int point, int comma) {
    boolean certainPoint = anyNumber(cell -> cell.indexOf('.') >= 0 && !Cells.grouped(cell));
    boolean certainComma = anyNumber(cell -> cell.indexOf(',') >= 0 && !Cells.grouped(cell));
    boolean commaIsDecimal =
        !certainPoint && (certainComma || (separator == Separator.SEMICOLON && point < 0));
    int row = comma >= 0 && !commaIsDecimal ? comma : point >= 0 && certainComma ? point : -1;
    if (row >= 0) {
      throw badCell(
          row,
          column,
          "may have a thousands separator, or a decimal mark unlike the table's other numbers",
          "use one decimal mark, point or comma, and no thousands separator");
    }
  }

  private boolean anyNumber(Predicate<String> test) {
    return rows.stream()
        .anyMatch(row -> row.cells().stream().anyMatch(c -> test.test(c) && Cells.numeric(c)));
  }

  /**
   * Returns one column as a function of another. Rows are sorted, and different values at one
   * position are averaged. Those, and rows with a number missing, get a warning.
   */
  public Samples samples(int xColumn, int yColumn, Problems problems) {
    double[] x = column(xColumn);
    double[] y = column(yColumn);
    TreeMap<Double, TreeSet<Double>> sorted = new TreeMap<>();
    List<Integer> gaps = new ArrayList<>();
    List<Integer> clashes = new ArrayList<>();
    for (int row = 0; row < x.length; row++) {
      if (!Double.isNaN(x[row] + y[row])) {
        TreeSet<Double> values = sorted.computeIfAbsent(x[row], unused -> new TreeSet<>());
        if (values.add(y[row]) && values.size() > 1) {
          clashes.add(row);
        }
      } else if (cellOfColumn.get(row).containsKey(yColumn)) {
        gaps.add(row);
      }
    }
    if (sorted.size() < 2) {
      throw refusal(
          label(yColumn) + (sorted.isEmpty() ? " has no numbers" : " has only one sample"),
          "give at least two different rows");
    }
    warn(problems, gaps, "a number is missing", "left out of " + label(yColumn));
    warn(
        problems,
        clashes,
        label(xColumn) + " repeats with another value in " + label(yColumn),
        "averaged");
    return new Samples(
        sorted.keySet().stream().mapToDouble(v -> v).toArray(),
        sorted.values().stream()
            .mapToDouble(values -> values.stream().mapToDouble(v -> v / values.size()).sum())
            .toArray());
  }

  private void warn(Problems problems, List<Integer> where, String cause, String effect) {
    if (!where.isEmpty()) {
      String others = where.size() == 1 ? "" : " and in " + (where.size() - 1) + " more rows";
      problems.add(
          warning(
              location(where.get(0)),
              cause + ", here" + others + "; such rows are " + effect,
              "check that this is meant"));
    }
  }

  private String cell(int row, int column) {
    Integer cell = cellOfColumn.get(row).get(column);
    return cell == null ? "" : rows.get(row).cell(cell);
  }

  private String label(int column) {
    String name = headings.get(column).toString();
    return "column " + (name.isEmpty() ? String.valueOf(column + 1) : "'" + shortened(name) + "'");
  }

  private InputException badCell(int row, int column, String fault, String remedy) {
    return refusal(
        location(row),
        "'" + shortened(cell(row, column)) + "' in " + label(column) + " " + fault,
        remedy);
  }

  static String shortened(String text) {
    String line = text.strip().replaceAll("\\p{Cntrl}", " ");
    return line.length() <= 60 ? line : line.substring(0, 60) + "…";
  }

  static InputException refusal(Location where, String message, String remedy) {
    return new InputException(List.of(Problem.error("", message, remedy).at(where)));
  }

  static Problem warning(Location where, String message, String remedy) {
    return new Problem(Problem.Severity.WARNING, "", message, remedy, where);
  }
}
