package org.etmfd.data;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.data.Lines.Row;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.internal.formula.WrittenUnit;
import org.etmfd.internal.text.Spelling;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/** Tells a table's columns apart by their headings, and reads their units. */
public final class Columns {
  private static final int MOST_LISTED = 12;
  private static final Pattern INDEX =
      Pattern.compile("(?i)|unnamed: ?\\d+|#|i|id|idx|index|no\\.?|nr\\.?|row|point|samples?|step");
  private static final Pattern WORD = Pattern.compile("[^\\s,;:=()\\[\\]\"]+");

  private final DataTable table;
  private final boolean unnamed;

  /** Looks at a table. */
  public Columns(DataTable table) {
    this.table = table;
    unnamed = all().allMatch(c -> table.written(c).isEmpty());
  }

  private IntStream all() {
    return IntStream.range(0, table.width());
  }

  /** Returns whether the table has no header. */
  public boolean unnamed() {
    return unnamed;
  }

  /** Returns a column's heading as it was written, or its number if it has none. */
  public String title(int column) {
    String written = table.written(column);
    return written.isEmpty() ? "column " + (column + 1) : DataTable.shortened(written);
  }

  /** Returns a column's name and unit, if it holds a quantity of this dimension. */
  public Label label(int column, Dimension dimension) {
    return Label.of(table.written(column), dimension);
  }

  /** Returns the name and unit of a recorded signal. */
  public Label signal(int column) {
    return Label.ofSignal(table.written(column));
  }

  /** Returns the columns of data, apart from some: those of remarks or row numbers are none. */
  public List<Integer> data(Collection<Integer> except) {
    List<Integer> found =
        all().filter(c -> !except.contains(c) && table.hasNumbers(c)).boxed().toList();
    for (IntPredicate aside : List.<IntPredicate>of(table::isMostlyText, this::countsRows)) {
      List<Integer> rest = found.stream().filter(c -> !aside.test(c)).toList();
      found = rest.isEmpty() ? found : rest;
    }
    return found;
  }

  /** Returns whether a column has text and no number. */
  public boolean isRemarks(int column) {
    return !table.hasNumbers(column) && table.isMostlyText(column);
  }

  /** Returns whether a column numbers the rows, as the index does that pandas and R write. */
  public boolean countsRows(int column) {
    if (unnamed || !INDEX.matcher(table.written(column)).matches() || table.isMostlyText(column)) {
      return false;
    }
    return table.isWhole(column);
  }

  /**
   * Returns the column that a user means: by its heading, with or without the unit, or by its
   * number from 1.
   */
  public OptionalInt named(String name, Dimension dimension) {
    List<IntPredicate> tests =
        List.of(
            c -> table.written(c).equals(name),
            c -> label(c, dimension).name().equals(name),
            c ->
                table.written(c).equalsIgnoreCase(name)
                    || label(c, dimension).name().equalsIgnoreCase(name)
                    || table.heading(c).name().equalsIgnoreCase(name)
                    || table.heading(c).toString().equalsIgnoreCase(name),
            c -> name.equals(String.valueOf(c + 1)));
    return tests.stream()
        .map(this::only)
        .filter(OptionalInt::isPresent)
        .findFirst()
        .orElse(OptionalInt.empty());
  }

  /** Returns the column that passes a test, and refuses two. */
  public OptionalInt only(IntPredicate test) {
    int[] found = all().filter(test).limit(2).toArray();
    if (found.length > 1) {
      throw table.refusal(
          "the columns '%s' and '%s' hold the same quantity"
              .formatted(title(found[0]), title(found[1])),
          "keep one of them, or rename the other");
    }
    return IntStream.of(found).findFirst();
  }

  /** Returns names for some columns that {@link #named} takes, for a remedy. */
  public String choices(List<Integer> columns, Dimension dimension) {
    return columns.stream()
            .limit(MOST_LISTED)
            .map(
                c -> {
                  String name = label(c, dimension).name();
                  boolean shared =
                      all().anyMatch(o -> o != c && label(o, dimension).name().equals(name));
                  return name.isEmpty() || shared ? String.valueOf(c + 1) : name;
                })
            .collect(Collectors.joining(", "))
        + (columns.size() > MOST_LISTED ? ", …" : "");
  }

  /**
   * Returns what 1 stands for in a column, in base units.
   *
   * @param key the key with which the case could state the unit instead
   */
  public double scale(
      int column, Label label, Dimension dimension, Units units, String key, Problems problems) {
    if (label.unit().isEmpty() && units == Units.SI) {
      checkTitles(column, dimension, key, problems);
    }
    try {
      return label.scale(dimension, units);
    } catch (InputException e) {
      throw inHeading(column, e, key);
    }
  }

  /** Returns the refusal of a heading's unit, with the file and the heading. */
  public InputException inHeading(int column, InputException cause, String key) {
    Problem problem = cause.problems().get(0);
    return table.refusal(
        "in the heading '" + title(column) + "': " + problem.message(),
        problem.remedy() + "; or say in the case, with " + key + ", what 1 stands for");
  }

  /** A unit in a title, or in a header that does not match the columns, must not pass unseen. */
  private void checkTitles(int column, Dimension dimension, String key, Problems problems) {
    for (Row row : table.titles()) {
      for (Matcher word = WORD.matcher(row.text()); word.find(); ) {
        if (isOtherUnit(row.text(), word, dimension)) {
          String message =
              "this line has the unit %s, but %s has none"
                  .formatted(
                      Spelling.quote(word.group()),
                      unnamed ? title(column) : "the heading '" + title(column) + "'");
          String remedy =
              "give each column a heading with its unit, separated as the numbers are; or say in the case, with "
                  + key
                  + ", what 1 stands for";
          if (unnamed) {
            throw DataTable.refusal(table.location(row), message, remedy);
          }
          problems.add(
              DataTable.warning(
                  table.location(row), message + " and is read in " + dimension.siUnit(), remedy));
          return;
        }
      }
    }
  }

  /** A unit after a number, as in "at 5 ms", measures that number and no column. */
  private static boolean isOtherUnit(String line, Matcher word, Dimension dimension) {
    String before = line.substring(Math.max(0, word.start() - 12), word.start());
    String text = word.group().replaceFirst("\\.$", "");
    boolean scaled = before.matches(".*(?:\\b1[eE]|10\\^)[-+]?\\d+ ?");
    if (dimension == Dimension.NUMBER
        || text.matches("(?i).|as|us|am|pm|[\\d.]+ ?[a-zµμ]+|[-+\\d.e]+")
        || (!scaled && before.matches(".*\\d ?"))) {
      return false;
    }
    Label label = Label.of(text, dimension);
    try {
      return !label.unit().isEmpty() && (label.scale(dimension, Units.SI) != 1 || scaled);
    } catch (InputException e) {
      return WrittenUnit.parse(label.unit()).filter(unit -> unit.suits(dimension)).isPresent();
    }
  }
}
