package org.etmfd.data;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etmfd.internal.formula.WrittenUnit;

/**
 * What stands above a column.
 *
 * @param name the heading without its unit; empty if the table has no header
 * @param unit as written, without brackets; empty if none is given
 */
public record Heading(String name, String unit) {
  static final Heading NONE = new Heading("", "");

  private static final String UNIT =
      "(?iu:[afpnuµμmckGT]?(?:m|s|Hz|eV)|microns?|micromet(?:er|re)s?|nanomet(?:er|re)s?|Å|angstroms?"
          + "|rad/s|1/(?:s|[cm]?m\\^?3?)|(?:[cm]?m|s)\\^?[-−][13]|[VAS]/m(?:\\^?2)?|a\\.u\\.)";
  private static final Pattern BARE_UNIT = Pattern.compile("|-|1|" + UNIT);
  private static final Pattern BRACKETED = Pattern.compile("(.*)[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern SUFFIXED =
      Pattern.compile("(.+?)(?: in |[ _/,]{1,3})(" + UNIT + ")");
  private static final Pattern PART = Pattern.compile("(?i)re|im|real|imag");

  /** Reads {@code name (unit)}, {@code name [unit]}, {@code name_unit} or {@code name / unit}. */
  static Heading parse(String cell) {
    String text = plain(cell);
    Matcher match = BRACKETED.matcher(text);
    if (match.matches() && PART.matcher(match.group(1).strip()).matches()) {
      return new Heading(text, ""); // Re(eps) has no unit.
    }
    match = match.matches() ? match : SUFFIXED.matcher(text);
    if (match.matches()) {
      return new Heading(match.group(1).strip(), match.group(2).strip());
    }
    return new Heading(text, "");
  }

  /** Returns the unit, if the cell could stand in a row of units. */
  static Optional<String> unitIn(String cell) {
    String text = plain(cell);
    Matcher match = BRACKETED.matcher(text);
    if (match.matches() && match.group(1).isEmpty()) {
      text = match.group(2).strip();
    } else if (!BARE_UNIT.matcher(text).matches() && !isWrittenUnit(cell)) {
      return Optional.empty();
    }
    return Optional.of(text.equals("-") || text.equals("1") ? "" : text);
  }

  /** A bare number is data, and T is as likely a time as the tesla. */
  private static boolean isWrittenUnit(String cell) {
    return !cell.matches("[tTa]")
        && WrittenUnit.parse(cell).filter(unit -> !unit.isNumber()).isPresent();
  }

  private static String plain(String cell) {
    String start = cell.substring(0, Math.min(cell.length(), 200));
    return Normalizer.normalize(start, Normalizer.Form.NFKC).replace('−', '-').strip();
  }

  @Override
  public String toString() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
