package org.etmfd.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelled name was meant to be. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;

  private Spelling() {}

  /** Returns a name as it is compared: in lower case, whatever the locale. */
  public static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** Returns the user's text in quotes, on one line and cut short. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Returns the known name nearest to a word, if one is near. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    if (word.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    String typed = fold(word);
    return known.stream()
        .filter(
            name ->
                distance(typed, fold(name)) <= (Math.max(typed.length(), name.length()) + 1) / 3
                    || (Math.min(typed.length(), name.length()) >= 4
                        && (name.contains(typed) || typed.startsWith(name))))
        .min(Comparator.comparingInt(name -> distance(typed, fold(name))));
  }

  /** Returns a remedy: the nearest name if there is one, and all that are known. */
  public static String remedy(String word, Collection<String> known) {
    return nearest(word, known).map(name -> "did you mean '" + name + "'? ").orElse("")
        + (known.isEmpty() ? "none is available here" : "choose from " + String.join(", ", known));
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
