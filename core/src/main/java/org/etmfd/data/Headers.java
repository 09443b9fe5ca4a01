package org.etmfd.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.data.Lines.Row;
import org.etmfd.internal.formula.WrittenUnit;

/**
 * Finds the header among the lines above a table's rows. It may be a comment, as NumPy writes it.
 */
final class Headers {
  private static final Pattern COORDINATE = Pattern.compile("(?i)[xyzrt]|time");

  /** What stands above one column, as it was written and as a name with a plain unit. */
  record Cell(String written, Heading heading) {
    static final Cell NONE = new Cell("", Heading.NONE);
  }

  private Headers() {}

  /** Returns the headings, or none. */
  static List<Cell> find(List<Row> above, int width, Separator separator) {
    List<Row> plain = above.stream().filter(row -> !row.comment()).toList();
    List<Cell> header = endingAt(plain, plain.size() - 1, width, separator);
    if (!header.isEmpty()) {
      return header;
    }
    // Any comment may have the right number of words, so one with a unit goes first.
    for (int i = above.size() - 1; i >= 0 && above.get(i).comment(); i--) {
      List<Cell> candidate = endingAt(above, i, width, separator);
      if (candidate.stream().anyMatch(cell -> !cell.heading().unit().isEmpty())) {
        return candidate;
      }
      header = header.isEmpty() ? candidate : header;
    }
    return header;
  }

  private static List<Cell> endingAt(List<Row> rows, int last, int width, Separator separator) {
    if (last < 0) {
      return List.of();
    }
    Row row = rows.get(last);
    List<Cell> own = cells(row, width, separator);
    List<Cell> names = last > 0 ? cells(rows.get(last - 1), width, separator) : List.of();
    List<String> units =
        separator == Separator.SPACES && !own.isEmpty()
            ? own.stream().map(Cell::written).toList()
            : row.cells();
    // One unit below x or t shows a row of units, even if another of them is unknown.
    boolean isUnits =
        units.stream().allMatch(unit -> Heading.unitIn(unit).isPresent())
            || IntStream.range(0, Math.min(names.size(), units.size()))
                .anyMatch(
                    c ->
                        COORDINATE.matcher(names.get(c).written()).matches()
                            && !Heading.unitIn(units.get(c)).orElse("").isEmpty());
    if (!isUnits || names.isEmpty()) {
      return own;
    }
    return IntStream.range(0, names.size())
        .mapToObj(c -> c < units.size() ? withUnit(names.get(c), units.get(c)) : names.get(c))
        .toList();
  }

  private static Cell withUnit(Cell name, String written) {
    String unit = Heading.unitIn(written).orElse(written);
    if (unit.isEmpty() || unit.equals(name.heading().unit())) {
      return name;
    }
    return new Cell(
        name.written() + (written.matches("[(\\[].*[)\\]]") ? " " + written : " (" + written + ")"),
        new Heading(name.heading().name(), unit));
  }

  private static List<Cell> cells(Row row, int width, Separator separator) {
    List<String> cells = row.cells();
    if (separator == Separator.SPACES || (cells.size() == 1 && width > 1)) {
      cells = words(row.text().strip(), width);
    } else if (cells.size() < width && (row.comment() || separator != Separator.COMMA)) {
      // Too few names between commas are kept, for the rows then show that they have decimal
      // commas.
      return List.of();
    }
    return cells.stream().anyMatch(Cells::numeric)
        ? List.of()
        : cells.stream().map(cell -> new Cell(cell, Heading.parse(cell))).toList();
  }

  /** Splits a header in which a heading may be several words. */
  private static List<String> words(String text, int width) {
    for (Separator separator : Separator.values()) {
      List<String> cells = separator.split(text);
      if (cells.size() == width
          && cells.stream().noneMatch(c -> c.matches("|[(\\[/].*|.*[(\\[][^)\\]]*"))) {
        return cells;
      }
    }
    List<String> words = List.of(text.split("\\s{2,}+|\t"));
    if (words.size() != width) {
      words = joined(text.split("\\s++"), false);
    }
    if (words.size() > width) {
      List<String> withUnits = joined(text.split("\\s++"), true);
      words = withUnits.size() == width ? withUnits : words;
    }
    if (words.size() != width && text.matches("[(\\[].*")) {
      words = List.of(text.split("(?<=[)\\]])\\s++"));
    }
    int extra = words.size() - width;
    if (extra <= 0) {
      return extra == 0 ? words : List.of();
    }
    String first = String.join(" ", words.subList(0, extra + 1));
    return Heading.parse(first).unit().isEmpty()
        ? List.of()
        : Stream.concat(Stream.of(first), words.stream().skip(extra + 1)).toList();
  }

  /** Joins to a word what follows it in brackets or after a slash, and on request a bare unit. */
  private static List<String> joined(String[] words, boolean units) {
    List<StringBuilder> headings = new ArrayList<>();
    boolean open = false;
    String before = "";
    for (String word : words) {
      boolean continues =
          open
              || before.endsWith("/")
              || word.matches("[(\\[/].*")
              || (units
                  && (word.equals("in")
                      || (!word.matches("[tT]|[\\d.]+") && WrittenUnit.isOne(word))));
      if (continues && !headings.isEmpty()) {
        headings.get(headings.size() - 1).append(' ').append(word);
      } else {
        headings.add(new StringBuilder(word));
      }
      int opens = Math.max(word.lastIndexOf('('), word.lastIndexOf('['));
      int closes = Math.max(word.lastIndexOf(')'), word.lastIndexOf(']'));
      open = opens == closes ? open : opens > closes;
      before = word;
    }
    return headings.stream().map(StringBuilder::toString).toList();
  }
}
