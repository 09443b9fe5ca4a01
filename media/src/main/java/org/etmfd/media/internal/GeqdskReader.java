package org.etmfd.media.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.etmfd.data.TextFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;

/** Reads a G-EQDSK file. Its numbers are found by their form, as not all codes keep the columns. */
final class GeqdskReader {
  private static final int MAX_BYTES = 300_000_000;
  private static final int FEWEST_POINTS = 5;
  private static final int TITLE_WIDTH = 60;

  private static final Pattern SIZES = Pattern.compile("(?<![\\d.])(\\d{1,4})\\s+(\\d{1,4})\\s*$");

  /** Numbers may touch, and Fortran drops the E from an exponent of three digits. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)([-+]?(?:\\d++\\.?\\d*+|\\.\\d++))"
              + "(?:[ed]([-+]?(?:\\d{1,3}(?![\\d.])|\\d{2,3}?(?=\\d?\\.)))|([-+]\\d{3})(?![\\d.]))?"
              + "|[-+]?(?:nan|inf(?:inity)?)|\\*{1,16}");

  private static final String WHOLE = "copy the file again, or export it anew";
  private static final String FOREIGN =
      "give a G-EQDSK file (a g-file), as EFIT, FreeGS, CHEASE and OMAS write";

  private final Path file;
  private final String text;
  private final Matcher number;
  private int position;
  private int line = 1;

  private GeqdskReader(Path file) {
    this.file = file;
    try {
      text = TextFile.read(file, MAX_BYTES).replace('\u00a0', ' ');
    } catch (InputException e) {
      throw refusal(0, e.problems().get(0).message(), FOREIGN);
    }
    number = NUMBER.matcher(text);
  }

  static Geqdsk read(Path file) {
    return new GeqdskReader(file).whole();
  }

  private Geqdsk whole() {
    int[] size = sizes();
    int columns = size[0];
    int first = line + 1;
    double[] head = numbers(11, "the grid and the axis", true);
    numbers(9, "the grid and the axis", false);
    if (!(head[0] > 0 && head[1] > 0 && head[3] >= 0) || head[7] == head[8]) {
      throw refusal(
          first,
          head[7] == head[8]
              ? "ψ is the same on the axis and at the edge, so there is no plasma"
              : "the grid has no width or no height, or starts at a negative R",
          FOREIGN);
    }
    double[] f = numbers(columns, "F", true);
    numbers(3 * columns, "the pressure, FF′ and p′", false);
    double[][] psi = new double[size[1]][];
    Arrays.setAll(psi, row -> numbers(columns, "ψ", true));
    numbers(columns, "q", false);
    int edge = count();
    int wall = count();
    double[] pairs = numbers(2 * edge, "the plasma's edge", false);
    numbers(2 * wall, "the wall", false);
    return new Geqdsk(
        new Box(
            Point.of(head[3], head[4] - head[1] / 2),
            Point.of(head[3] + head[0], head[4] + head[1] / 2)),
        psi,
        Point.of(head[5], head[6]),
        head[7],
        head[8],
        f,
        head[9],
        head[10],
        IntStream.range(0, edge).mapToObj(i -> Point.of(pairs[2 * i], pairs[2 * i + 1])).toList());
  }

  /** Returns the numbers of points along R and Z, which end the first line. */
  private int[] sizes() {
    skipBlanks();
    int end = text.indexOf('\n', position);
    String title = text.substring(position, end < 0 ? text.length() : end).stripTrailing();
    position += title.length();
    String tail = title.substring(Math.max(0, title.length() - 80));
    // Counts of four digits fill their columns, and touch.
    Matcher sizes =
        SIZES.matcher(
            tail.replaceFirst("(\\d)(\\d{4})$", "$1 $2")
                .replaceFirst("(\\d)(\\d{4} +\\d+)$", "$1 $2"));
    // A remark may follow the fixed columns.
    boolean inColumns =
        title.length() > TITLE_WIDTH
            && title.substring(TITLE_WIDTH - 8, TITLE_WIDTH + 1).matches("( +\\d+){2} ");
    if (!sizes.find() && !(inColumns && sizes.reset(title.substring(0, TITLE_WIDTH)).find())) {
      throw refusal(
          line,
          text.isBlank()
              ? "the file is empty"
              : "this is no G-EQDSK file: its first line does not end with the numbers of points in R and Z",
          FOREIGN);
    }
    int[] size = {Integer.parseInt(sizes.group(1)), Integer.parseInt(sizes.group(2))};
    if (Math.min(size[0], size[1]) < FEWEST_POINTS) {
      throw refusal(
          line,
          "the first line states a grid of %s × %s points, too few for an equilibrium"
              .formatted(size[0], size[1]),
          FOREIGN);
    }
    return size;
  }

  private double[] numbers(int count, String part, boolean needed) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = next(part);
      if (needed && !Double.isFinite(values[i])) {
        throw refusal(
            line, "'" + number.group() + "' in " + part + " is not a finite number", WHOLE);
      }
    }
    return values;
  }

  /** A line too many or too few anywhere above shows here. */
  private int count() {
    double count = next("the counts of points on the edge and the wall");
    if (!number.group().matches("\\d{1,6}")) {
      throw refusal(
          line,
          "'%s' stands where a count of points on the edge or the wall belongs: the arrays above do not have the size that the first line states"
              .formatted(number.group()),
          WHOLE);
    }
    return (int) count;
  }

  private double next(String part) {
    int last = line;
    skipBlanks();
    if (position == text.length()) {
      throw refusal(last, "the file is cut short: it ends within " + part, WHOLE);
    }
    if (!number.region(position, text.length()).lookingAt()) {
      String word =
          text.substring(position, Math.min(text.length(), position + 16)).split("\\s", 2)[0];
      boolean end = text.substring(position + word.length()).isBlank();
      throw end
          ? refusal(line, "the file is cut short: it ends within " + part, WHOLE)
          : refusal(
              line,
              "'" + word + "' stands where a number of " + part + " belongs",
              "correct it, or " + FOREIGN);
    }
    position = number.end();
    String exponent = number.group(2) != null ? number.group(2) : number.group(3);
    return number.group(1) == null
        ? Double.NaN
        : Double.parseDouble(number.group(1) + (exponent == null ? "" : "e" + exponent));
  }

  private void skipBlanks() {
    for (; position < text.length() && Character.isWhitespace(text.charAt(position)); position++) {
      line += text.charAt(position) == '\n' ? 1 : 0;
    }
  }

  private InputException refusal(int at, String message, String remedy) {
    return new InputException(
        List.of(Problem.error("", message, remedy).at(new Location(file.toString(), at))));
  }
}
