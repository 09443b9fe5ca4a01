package org.etmfd.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.etmfd.diagnostics.Problem;

/** What a monitor may be named, given that files are named after it. */
public final class ResultName {
  private static final int LONGEST = 100;
  private static final Pattern ALLOWED =
      Pattern.compile("[\\p{L}\\p{N}_]([\\p{L}\\p{M}\\p{N}_. -]*[\\p{L}\\p{M}\\p{N}_-])?");

  private ResultName() {}

  /** Returns what is wrong with a name, with an empty key. */
  public static Optional<Problem> objection(String name) {
    int length = name.codePointCount(0, name.length());
    if (length > LONGEST) {
      return Optional.of(
          Problem.error(
              "",
              "the name has " + length + " characters, which is too long for a file",
              "use at most " + LONGEST));
    }
    return ALLOWED.matcher(name).matches()
        ? Optional.empty()
        : Optional.of(
            Problem.error(
                "",
                Spelling.quote(name) + " cannot name a file in the output folder",
                "use letters, digits and '_', with '-' anywhere but first, and spaces and dots only inside"));
  }

  /**
   * Returns one text for all names that some file system takes for the same: letter case, and how
   * an accent is encoded, do not count.
   */
  public static String fold(String name) {
    return Normalizer.normalize(
        name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }
}
