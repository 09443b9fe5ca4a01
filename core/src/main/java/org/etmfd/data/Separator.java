package org.etmfd.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What stands between the cells of a row. Where two fit a table equally well, the first is taken.
 */
enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  BAR('|'),
  SPACES(' ');

  private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s#(?!N/A|[A-Z/0]+[!?]).*");
  private static final int WEIGHT_OF_A_CELL = 200;

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  /** Returns the separator that leaves the most numbers and the least else. */
  static Separator of(List<String> lines) {
    Separator best = SEMICOLON;
    long bestScore = Long.MIN_VALUE;
    for (Separator separator : values()) {
      long score = 0;
      Set<Integer> widths = new HashSet<>();
      for (String line : lines) {
        List<String> cells = separator.split(line);
        long numbers = cells.stream().filter(Cells::numeric).count();
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        if (numbers > 0) {
          score += Math.max(1, 3 * numbers - filled) * WEIGHT_OF_A_CELL;
          widths.add(cells.size());
        }
      }
      // Tabs that only line the columns up give rows of unequal width, and spaces do not.
      score -= widths.size();
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  /** Returns the cells without quotes, padding, a closing comment or empty ones at the end. */
  List<String> split(String line) {
    return split(line, Integer.MAX_VALUE);
  }

  /** Splits a line, but stops at a cell with text once there are {@code most}. */
  List<String> split(String line, int most) {
    String text = line.indexOf('#') < 0 || line.indexOf('"') >= 0 ? line : uncommented(line);
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : symbol;
      c = Character.isSpaceChar(c) || (c == '\t' && this == SPACES) ? ' ' : c;
      if (c == '"' && quoted && text.startsWith("\"", i + 1)) {
        cell.append(c);
        i++;
      } else if (c == '"' && (quoted || cell.chars().allMatch(Character::isWhitespace))) {
        quoted = !quoted;
      } else if (c != symbol || (quoted && i < text.length())) {
        cell.append(c);
      } else if (this != SPACES || !cell.isEmpty()) {
        cells.add(cell.toString().strip());
        if (cells.size() >= most && !cell.isEmpty()) {
          break;
        }
        cell.setLength(0);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static String uncommented(String line) {
    return TRAILING_COMMENT.matcher(line).replaceFirst("");
  }
}
