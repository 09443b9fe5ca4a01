package org.etmfd.sweep;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.diagnostics.InputException;

/**
 * The values that one key of a case takes in a sweep.
 *
 * @param key a path such as {@code objects[0].radius}
 * @param values each is YAML, such as {@code 2 mm} or {@code [32, 32]}
 */
public record Variation(String key, List<String> values) {
  static final String OPTION = "--vary";

  /** Copies the list, and refuses an empty one. */
  public Variation {
    values = List.copyOf(values);
    if (values.isEmpty() || values.stream().anyMatch(String::isBlank)) {
      throw new InputException(
          OPTION + " " + key,
          "a value is missing",
          "put one comma between values, as in " + key + "=1,2,3");
    }
  }

  /**
   * Reads {@code KEY=a,b,c}. Commas within brackets or quotes belong to a value. A value may be a
   * range: {@code 1..5}, {@code 1 mm..2 mm step 0.25 mm}, {@code 0..1 count 11} or {@code
   * 1e16..1e19 count 4 log}.
   *
   * @throws InputException if the text is malformed, or gives more than {@link Sweep#MOST_RUNS}
   *     values
   */
  public static Variation parse(String text) {
    int equals = text.indexOf('=');
    String key = text.substring(0, Math.max(0, equals)).strip();
    if (key.isEmpty()) {
      throw new InputException(
          OPTION,
          "'" + text + "' is not KEY=a,b,c",
          "write it like time.courant=0.2,0.4 or 'objects[0].radius=1 mm..2 mm count 5'");
    }
    List<String> values = new ArrayList<>();
    for (String item : split(key, text.substring(equals + 1))) {
      values.addAll(Ranges.expand(key, item));
      Sweep.requireWithinLimit(values.size());
    }
    return new Variation(key, values);
  }

  private static List<String> split(String key, String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    char quote = 0;
    char previous = ',';
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        if (c == '\\' && quote == '"') {
          i++;
        } else if (c == quote) {
          quote = 0;
        }
      } else if ((c == '"' || c == '\'') && ",[{:'".indexOf(previous) >= 0) {
        // As in YAML, a quote opens only where a value begins, or doubles the one before.
        quote = c;
      } else if ("[{(".indexOf(c) >= 0) {
        depth++;
      } else if ("]})".indexOf(c) >= 0) {
        depth--;
      } else if (c == ',' && depth == 0) {
        items.add(text.substring(start, i).strip());
        start = i + 1;
      }
      previous = Character.isWhitespace(c) ? previous : c;
    }
    if (depth != 0 || quote != 0) {
      throw new InputException(
          OPTION + " " + key,
          "the brackets or quotes do not pair up",
          "close them, and quote the whole argument for the shell, as in 'domain.cells=[16, 16],[32, 32]'");
    }
    items.add(text.substring(start).strip());
    return items;
  }
}
