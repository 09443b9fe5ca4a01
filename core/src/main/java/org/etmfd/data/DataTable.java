package org.etmfd.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.data.Headers.Cell;
import org.etmfd.data.Lines.Row;
import org.etmfd.data.TableLayout.Block;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Numbers;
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
  private static final int MAX_BYTES = 1_000_000_000;

  /** The rows of one block that hold a column, and the cell that does. */
  private record Stretch(int from, int to, int cell) {}

  /** A column, with the counts of its cells that hold a number and other text. */
  private static final class Column {
    final Cell header;
    final List<Stretch> stretches = new ArrayList<>(1);
    int numbers;
    int texts;

    Column(Cell header) {
      this.header = header;
    }
  }

  private final String source;
  private final Lines lines;
  private final int[] rows;
  private final List<Row> above;
  private final List<Column> columns = new ArrayList<>();
  private boolean certainPoint;
  private boolean certainComma;

  private DataTable(Lines lines, String source, Problems problems) {
    this.source = source;
    this.lines = lines;
    TableLayout layout = new TableLayout(lines, source, problems);
    rows = layout.rows();
    above = layout.above();
    Map<Heading, Column> earlier = new HashMap<>();
    List<Block> blocks = layout.blocks();
    for (int b = 0; b < blocks.size(); b++) {
      Block block = blocks.get(b);
      int from = block.firstRow();
      int to = b + 1 < blocks.size() ? blocks.get(b + 1).firstRow() : rows.length;
      List<Cell> header =
          block.header().isEmpty()
              ? Collections.nCopies(layout.width(), Cell.NONE)
              : block.header();
      List<Column> own = new ArrayList<>();
      for (Cell cell : header) {
        Column column = earlier.remove(cell.heading());
        if (column == null) {
          column = new Column(cell);
          columns.add(column);
        }
        column.stretches.add(new Stretch(from, to, own.size()));
        own.add(column);
      }
      own.forEach(column -> earlier.putIfAbsent(column.header.heading(), column));
      IntStream.range(from, to).forEach(row -> survey(rows[row], own));
    }
  }

  private void survey(int line, List<Column> own) {
    for (int cell = 0; cell < lines.width(line); cell++) {
      if (!lines.is(line, cell, Cells.GROUPED)) {
        certainPoint |= lines.is(line, cell, Cells.POINT);
        certainComma |= lines.is(line, cell, Cells.COMMA);
      }
      if (cell < own.size() && lines.is(line, cell, Cells.NUMERIC)) {
        own.get(cell).numbers++;
      } else if (cell < own.size() && !lines.is(line, cell, Cells.MISSING)) {
        own.get(cell).texts++;
      }
    }
  }

  /** Reads a file of up to 1 GB, adding any warnings to {@code problems}. */
  public static DataTable read(Path file, Problems problems) {
    try {
      return parse(TextFile.read(file, MAX_BYTES), new Location(file.toString(), 1), problems);
    } catch (OutOfMemoryError e) {
      // All that the attempt took is free again.
      throw refusal(
          new Location(file.toString(), 0),
          "the table does not fit into the "
              + Numbers.bytes((double) Runtime.getRuntime().maxMemory())
              + " of memory available",
          "allow more with ETMFD_JAVA_OPTS=-Xmx…, or keep a large grid in HDF5 or .npy");
    }
  }

  /** Reads a text whose first line stands at {@code start}. */
  public static DataTable parse(String text, Location start, Problems problems) {
    return new DataTable(new Lines(text, start), start.source(), problems);
  }

  /** Returns one heading a column; their names are empty if there is no header. */
  public List<Heading> headings() {
    return columns.stream().map(column -> column.header.heading()).toList();
  }

  int width() {
    return columns.size();
  }

  Heading heading(int column) {
    return columns.get(column).header.heading();
  }

  String written(int column) {
    return columns.get(column).header.written();
  }

  /** Returns the lines above the rows, apart from those of the header. */
  List<Row> titles() {
    List<String> named =
        IntStream.range(0, width()).mapToObj(c -> heading(c).name()).limit(4).toList();
    int last = above.size();
    for (int i = 0; i < above.size() && !String.join("", named).isEmpty(); i++) {
      last = named.stream().allMatch(above.get(i).text()::contains) ? i : last;
    }
    int header = last;
    return IntStream.range(0, above.size())
        .filter(i -> i < header || (i > header && above.get(i).comment()))
        .mapToObj(above::get)
        .toList();
  }

  /** Returns the column that has one of these names, in any letter case, and refuses two. */
  public OptionalInt find(String... names) {
    return find(heading -> Stream.of(names).anyMatch(heading.name()::equalsIgnoreCase));
  }

  /** Returns the column whose heading passes a test, and refuses two. */
  public OptionalInt find(Predicate<Heading> test) {
    int[] found = IntStream.range(0, width()).filter(c -> test.test(heading(c))).toArray();
    if (found.length > 1) {
      throw refusal(
          label(found[0]) + " and " + label(found[1]) + " hold the same quantity",
          "keep one of them, or rename the other");
    }
    return IntStream.of(found).findFirst();
  }

  /** Returns whether a column has any number, as one of remarks has not. */
  public boolean hasNumbers(int column) {
    return columns.get(column).numbers > 0;
  }

  boolean isMostlyText(int column) {
    return columns.get(column).texts > columns.get(column).numbers;
  }

  /** Returns whether a column has whole numbers only. */
  boolean isWhole(int column) {
    return columns.get(column).stretches.stream()
        .allMatch(
            stretch ->
                IntStream.range(stretch.from(), stretch.to())
                    .allMatch(row -> lines.value(rows[row], stretch.cell()) % 1 == 0));
  }

  /** Returns where a row stands. */
  public Location location(int row) {
    return lines.location(rows[row]);
  }

  Location location(Row title) {
    return new Location(source, title.line());
  }

  /** Returns an exception to throw about the whole table. */
  public InputException refusal(String message, String remedy) {
    return refusal(new Location(source, 0), message, remedy);
  }

  /** Returns a column in the file's order, with NaN for an empty cell or one such as n/a. */
  public double[] column(int column) {
    double[] values = new double[rows.length];
    Arrays.fill(values, Double.NaN);
    int point = -1;
    int comma = -1;
    for (Stretch stretch : columns.get(column).stretches) {
      int cell = stretch.cell();
      for (int row = stretch.from(); row < stretch.to(); row++) {
        int line = rows[row];
        values[row] = lines.value(line, cell);
        if (!Double.isFinite(values[row]) && !lines.is(line, cell, Cells.MISSING)) {
          throw lines.is(line, cell, Cells.GROUPED)
              ? badCell(row, column, "has a thousands separator", "write the number without it")
              : badCell(
                  row,
                  column,
                  "is not a finite number",
                  "correct it, or start the line with # to leave it out");
        }
        point = point < 0 && lines.is(line, cell, Cells.GROUPED | Cells.POINT) ? row : point;
        comma = comma < 0 && lines.is(line, cell, Cells.GROUPED | Cells.COMMA) ? row : comma;
      }
    }
    checkDecimalMark(column, point, comma);
    return values;
  }

  /** 1,234 and 1.234 are safe to read only where the whole table has one decimal mark. */
  private void checkDecimalMark(int column, int point, int comma) {
    boolean commaIsDecimal =
        !certainPoint && (certainComma || (lines.separator() == Separator.SEMICOLON && point < 0));
    int row = comma >= 0 && !commaIsDecimal ? comma : point >= 0 && certainComma ? point : -1;
    if (row >= 0) {
      throw badCell(
          row,
          column,
          "may have a thousands separator, or a decimal mark unlike the table's other numbers",
          "use one decimal mark, point or comma, and no thousands separator");
    }
  }

  /**
   * Returns one column as a function of another. Rows are sorted, and different values at one
   * position are averaged. Those, and rows with a number missing, get a warning.
   */
  public Samples samples(int xColumn, int yColumn, Problems problems) {
    return samples(xColumn, yColumn, Double.NaN, problems);
  }

  /** Returns samples in which {@code missing}, unless it is NaN, stands for a missing value. */
  public Samples samples(int xColumn, int yColumn, double missing, Problems problems) {
    double[] x = column(xColumn);
    double[] y = column(yColumn);
    int[] gaps =
        columns.get(yColumn).stretches.stream()
            .flatMapToInt(stretch -> IntStream.range(stretch.from(), stretch.to()))
            .filter(row -> Double.isNaN(x[row]) || Double.isNaN(y[row]))
            .toArray();
    IntStream.of(gaps).filter(row -> Double.isNaN(y[row])).forEach(row -> y[row] = missing);
    MergedRows merged = MergedRows.of(x, y);
    int count = merged.positions().length;
    if (count < 2) {
      throw refusal(
          label(yColumn) + (count == 0 ? " has no numbers" : " has only one sample"),
          "give at least two different rows");
    }
    int[] left = IntStream.of(gaps).filter(row -> Double.isNaN(x[row] + y[row])).toArray();
    if (left.length > 0) {
      problems.add(
          rowWarning(left[0], left.length, "a number is missing", "left out of " + label(yColumn)));
    }
    if (merged.clashes() > 0) {
      problems.add(
          rowWarning(
              merged.firstClash(),
              merged.clashes(),
              label(xColumn) + " repeats with another value in " + label(yColumn),
              "averaged"));
    }
    return new Samples(merged.positions(), merged.values());
  }

  private Problem rowWarning(int first, int count, String cause, String effect) {
    String others = count == 1 ? "" : " and in " + (count - 1) + " more rows";
    return warning(
        location(first),
        cause + ", here" + others + "; such rows are " + effect,
        "check that this is meant");
  }

  private String label(int column) {
    String name = heading(column).toString();
    return "column " + (name.isEmpty() ? String.valueOf(column + 1) : "'" + shortened(name) + "'");
  }

  private InputException badCell(int row, int column, String fault, String remedy) {
    Stretch stretch =
        columns.get(column).stretches.stream().filter(s -> row < s.to()).findFirst().orElseThrow();
    String cell = lines.row(rows[row]).cells().get(stretch.cell());
    return refusal(
        location(row), "'" + shortened(cell) + "' in " + label(column) + " " + fault, remedy);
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
