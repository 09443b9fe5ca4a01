package org.etmfd.data;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.data.Layout.Row;

/**
 * Finds the header among the lines above a table's rows. It may be a comment, as NumPy writes it.
 */
final class Headers {
  private Headers() {}

  /** Returns the headings, or none. */
  static List<Heading> find(List<Row> above, int width, Separator separator) {
    List<Row> plain = above.stream().filter(row -> !row.comment()).toList();
    List<Heading> headings = endingAt(plain, plain.size() - 1, width, separator);
    if (!headings.isEmpty()) {
      return headings;
    }
    // Any comment may have the right number of words, so one with a unit goes first.
    for (int i = above.size() - 1; i >= 0 && above.get(i).comment(); i--) {
      List<Heading> candidate = endingAt(above, i, width, separator);
      if (candidate.stream().anyMatch(heading -> !heading.unit().isEmpty())) {
        return candidate;
      }
      headings = headings.isEmpty() ? candidate : headings;
    }
    return headings;
  }

  private static List<Heading> endingAt(List<Row> rows, int last, int width, Separator separator) {
    if (last < 0) {
      return List.of();
    }
    Row row = rows.get(last);
    List<String> units = row.cells().stream().flatMap(c -> Heading.unitIn(c).stream()).toList();
    List<Heading> names = last > 0 ? headings(rows.get(last - 1), width, separator) : List.of();
    if (units.size() < row.cells().size() || names.isEmpty()) {
      return headings(row, width, separator);
    }
    return IntStream.range(0, names.size())
        .mapToObj(
            c ->
                c < units.size() && !units.get(c).isEmpty()
                    ? new Heading(names.get(c).name(), units.get(c))
                    : names.get(c))
        .toList();
  }

  private static List<Heading> headings(Row row, int width, Separator separator) {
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
        : cells.stream().map(Heading::parse).toList();
  }

  /** Splits a header in which a heading may be several words. */
  private static List<String> words(String text, int width) {
    for (Separator separator : Separator.values()) {
      List<String> cells = separator.split(text);
      if (cells.size() == width && cells.stream().noneMatch(c -> c.matches("|[(\\[/].*"))) {
        return cells;
      }
    }
    List<String> words = List.of(text.split("\\s{2,}+|\t"));
    if (words.size() != width) {
      words = List.of(text.split("(?<![/\\s])\\s++(?![(\\[/])"));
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
}
