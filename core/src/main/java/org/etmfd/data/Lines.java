package org.etmfd.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etmfd.diagnostics.Location;

/**
 * The lines of a text that are not blank, with the number in each cell. A cell takes nine bytes and
 * no object: its text is split off again for a header or a message.
 */
final class Lines {
  /** The most cells in a line. */
  static final int MAX_COLUMNS = 100_000;

  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(?:#(?!N/A|[A-Z/0]+[!?])#*+|%++|//++|!|```)");
  private static final int LINES_SAMPLED = 200;
  private static final int CHARACTERS_SAMPLED = 20_000;
  private static final int PAGE = 1 << 13;

  /** A line as text. The cells of a comment are those after its mark. */
  record Row(int line, List<String> cells, String text, boolean comment) {}

  private final String text;
  private final String source;
  private final Separator separator;
  private final BitSet comments = new BitSet();
  private final List<double[]> values = new ArrayList<>();
  private final List<byte[]> traits = new ArrayList<>();
  private int[] starts = new int[64];
  private int[] numbers = new int[64];
  private int[] firstCells = new int[64];
  private int count;
  private int cells;

  Lines(String text, Location start) {
    this.text = text;
    source = start.source();
    separator = Separator.of(sample());
    for (int at = 0, number = start.line(); at < text.length(); number++) {
      int end = end(at);
      Matcher mark = COMMENT.matcher(text).region(at, end);
      boolean comment = mark.lookingAt();
      int from = comment ? mark.end() : at;
      add(from, number, comment, separator.split(text.substring(from, end), MAX_COLUMNS + 1));
      at = next(end);
    }
  }

  /** Returns lines from all over the text, without comments. */
  private List<String> sample() {
    int[] filled = new int[64];
    int found = 0;
    for (int at = 0; at < text.length(); ) {
      int end = end(at);
      if (!text.substring(at, end).isBlank()
          && !COMMENT.matcher(text).region(at, end).lookingAt()) {
        filled = found < filled.length ? filled : Arrays.copyOf(filled, 2 * found);
        filled[found++] = at;
      }
      at = next(end);
    }
    List<String> sample = new ArrayList<>();
    for (int i = 0; i < found; i += 1 + found / LINES_SAMPLED) {
      int at = filled[i];
      sample.add(text.substring(at, Math.min(end(at), at + CHARACTERS_SAMPLED)));
    }
    return sample;
  }

  private int end(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private int next(int end) {
    return end + (text.startsWith("\r\n", end) ? 2 : 1);
  }

  private void add(int start, int number, boolean comment, List<String> split) {
    if (split.isEmpty()) {
      return;
    }
    if (!comment && split.size() > MAX_COLUMNS) {
      throw DataTable.refusal(
          new Location(source, number),
          "the line has more than the limit of " + MAX_COLUMNS + " columns",
          "write a long series as one column, and keep larger grids in HDF5 or .npy");
    }
    if (count + 1 == starts.length) {
      int more = count + count / 2;
      starts = Arrays.copyOf(starts, more);
      numbers = Arrays.copyOf(numbers, more);
      firstCells = Arrays.copyOf(firstCells, more);
    }
    for (String cell : comment ? List.<String>of() : split) {
      if (cells % PAGE == 0) {
        values.add(new double[PAGE]);
        traits.add(new byte[PAGE]);
      }
      double value = Cells.value(cell);
      values.get(cells / PAGE)[cells % PAGE] = value;
      traits.get(cells / PAGE)[cells % PAGE] = (byte) Cells.traits(cell, value);
      cells++;
    }
    if (comment) {
      comments.set(count);
    }
    starts[count] = start;
    numbers[count] = number;
    firstCells[++count] = cells;
  }

  Separator separator() {
    return separator;
  }

  int count() {
    return count;
  }

  boolean comment(int line) {
    return comments.get(line);
  }

  /** Returns the number of cells, which is 0 for a comment. */
  int width(int line) {
    return firstCells[line + 1] - firstCells[line];
  }

  /** Returns a cell's number, or NaN. */
  double value(int line, int cell) {
    int at = firstCells[line] + cell;
    return cell < width(line) ? values.get(at / PAGE)[at % PAGE] : Double.NaN;
  }

  /** Returns whether a cell has all these {@link Cells#traits}. Beyond its line, it is missing. */
  boolean is(int line, int cell, int wanted) {
    int at = firstCells[line] + cell;
    int found = cell < width(line) ? traits.get(at / PAGE)[at % PAGE] : Cells.MISSING;
    return (found & wanted) == wanted;
  }

  Location location(int line) {
    return new Location(source, numbers[line]);
  }

  Row row(int line) {
    String content = text.substring(starts[line], end(starts[line]));
    return new Row(numbers[line], separator.split(content), content, comment(line));
  }
}
