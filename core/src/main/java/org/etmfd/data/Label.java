package org.etmfd.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.internal.formula.WrittenUnit;
import org.etmfd.internal.text.Spelling;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/**
 * The name of a quantity in a data file, with its scale and unit. Whatever may be a scale or a unit
 * counts as one, so that it is refused if it cannot be read, and never dropped.
 *
 * @param unit such as {@code 1e19 m^-3}; empty if none is stated
 */
public record Label(String name, String unit) {
  private static final int MAX_LENGTH = 200;
  private static final Pattern BRACKETED =
      Pattern.compile(
          "(.*?)[ _/,:]*(?:\\(((?:[^()]|\\([^()]*\\))*)\\)|\\[([^\\[\\]]*)]|<([^<>]*)>)");

  /** Brackets that belong to the name, as in n(x, y) and Re(eps). */
  private static final Pattern ARGUMENTS =
      Pattern.compile(
          "(?i:re|im|real|imag|log|log10|ln) ?\\(.*\\)|.+\\([xyzrtR](?:, ?[xyzZt])*\\)");

  private static final Pattern SEPARATOR = Pattern.compile("[ _]in[ _]|[ _/,:]+");
  private static final Pattern GLUED =
      Pattern.compile(
          "(?i)(time|t)([fpnum]s)|([xyz])([numck]m)|(ne?|density)((?:[cm]?m\\^?-?3|cc))");

  /** Without brackets, a number is a scale only in these forms: n_633nm is a name. */
  private static final Pattern SCALED =
      Pattern.compile("(?i)\\D.*|1[/_].*|[\\d.]+e[-+]?\\d.*|(?:[\\d.]+ ?[x*] ?)?10\\^.*");

  /** It is not clear whether the numbers have been multiplied by this, or are to be. */
  private static final Pattern TIMES = Pattern.compile("(?i)[x*][ _]?(?:10|[\\d.]+e).*");

  private static final Pattern DOUBTFUL =
      Pattern.compile(
          "(?i)[/*^%\\[\\]]|\\de[-+]?\\d|\\((?![xyzrt][,)])(?<!re\\(|im\\(|real\\(|imag\\()"
              + "|(?<![a-z0-9])(?:x ?10|10{3,}|(?:per|log|ln|lg|dbm?|dbu?v|ft|feet|inch(?:es)?|mils?"
              + "|miles?|thousands?|[mb]illions?)(?![a-z])|[numck]m-?3?(?![a-z0-9])|in[ _][a-z])");

  /** In n20 or ne_19 the number is a decade by custom, and ft3 is a volume. */
  private static final Pattern DOUBTFUL_DENSITY =
      Pattern.compile(
          "(?i)(?:(?<![\\d.])(?:1\\d|2[0-4])|[ _](?:[a-z]{1,2}-?3|l|ml|lit(?:er|re)))$");

  /** A density in ne_cm3 is shown as what it is, per volume. */
  private static final Pattern VOLUME = Pattern.compile("([\\d.e^+]*)[ _]?([cm]?m)\\^?3");

  private static final Pattern SUFFIXED_COORDINATE =
      Pattern.compile("(?i)(?:[xyzrt]|time)[ _](.+)");
  private static final Pattern ARBITRARY =
      Pattern.compile(
          "(?i)a\\.? ?u\\.?|arb(?:itrary)?\\.?(?:[ _]?u(?:nits?)?\\.?)?|norm(?:ali[sz]ed)?\\.?|counts?");

  /** Splits a heading or a dataset's name, for a quantity of this dimension. */
  public static Label of(String heading, Dimension dimension) {
    Label label = split(heading, unit -> unit.suits(dimension));
    Matcher volume = VOLUME.matcher(label.unit);
    if (dimension == Dimension.DENSITY && volume.matches()) {
      return new Label(label.name, volume.replaceFirst("$1 $2^-3").strip());
    }
    return dimension == Dimension.DENSITY
            && label.unit.isEmpty()
            && DOUBTFUL_DENSITY.matcher(label.name).find()
        ? new Label(label.name, label.name)
        : label;
  }

  /** Splits the heading of a recorded signal, which may be a voltage, a current or a field. */
  public static Label ofSignal(String heading) {
    Label label = split(heading, unit -> !unit.suits(Dimension.LENGTH) || unit.isNumber());
    boolean nameAlone = label.name.equals(label.unit) && !label.unit.matches(".*[VAT\\d].*|.{4,}");
    return nameAlone ? new Label(label.name, "") : label;
  }

  private static Label split(String heading, Predicate<WrittenUnit> suits) {
    String head = WrittenUnit.plain(heading.substring(0, Math.min(heading.length(), MAX_LENGTH)));
    List<String> parts = new ArrayList<>();
    for (Matcher match = BRACKETED.matcher(head);
        match.matches() && endsInUnit(head, match.group(1));
        match = BRACKETED.matcher(head)) {
      String inside = match.group(match.group(2) != null ? 2 : match.group(3) != null ? 3 : 4);
      parts.add(0, inside.strip());
      head = match.group(1);
    }
    String bracketed = String.join(" ", parts).strip();
    Label bare = withoutBrackets(head, bracketed, suits);
    String unit = (bare.unit + " " + (bare.unit.equals(bracketed) ? "" : bracketed)).strip();
    return DOUBTFUL.matcher(bare.name).find() && !bare.name.equals(bare.unit)
        ? new Label(bare.name, WrittenUnit.plain(heading))
        : new Label(bare.name, unit);
  }

  /** In Re(sigma) (S/m), the last brackets hold a unit though the first do not. */
  private static boolean endsInUnit(String head, String beforeBrackets) {
    return !ARGUMENTS.matcher(head).matches()
        || (beforeBrackets.endsWith(")") && !head.matches(".*\\([xyzrtR,]+\\)"));
  }

  private static Label withoutBrackets(
      String head, String bracketed, Predicate<WrittenUnit> suits) {
    boolean hasUnit =
        !bracketed.isEmpty()
            && WrittenUnit.parse(bracketed).filter(WrittenUnit::isNumber).isEmpty();
    if (!hasUnit
        && !head.matches("(?i)|[ex]\\d+|none|-+")
        && WrittenUnit.parse(head).filter(suits).isPresent()) {
      return new Label(head, head);
    }
    Matcher glued = GLUED.matcher(head);
    if (glued.matches()) {
      int group = glued.group(1) != null ? 1 : glued.group(3) != null ? 3 : 5;
      return new Label(glued.group(group), glued.group(group + 1));
    }
    for (Matcher gap = SEPARATOR.matcher(head); gap.find(); ) {
      String name = head.substring(0, gap.start());
      String rest = head.substring(gap.end());
      boolean divided = gap.group().contains("/");
      if (!name.isEmpty() && TIMES.matcher(rest).matches()) {
        return new Label(name, head);
      }
      if (name.isEmpty()
          || rest.isEmpty()
          || rest.matches("(?i)x[ _]?\\d.*|e\\d|am")
          || !(divided || SCALED.matcher(rest).matches())) {
        continue;
      }
      Optional<WrittenUnit> unit = WrittenUnit.parse(rest);
      boolean suitable = unit.filter(suits).isPresent();
      // A rate in nu/s is per second, though a time in t/s is in seconds.
      if (divided && !suitable && rest.equals("s")) {
        return new Label(name, "/s");
      }
      // One letter is a subscript, as in eps_s, unless it is the very unit to expect.
      boolean subscript = !divided && rest.matches(".|(?i)as") && (hasUnit || !suitable);
      if (unit.isPresent() && !subscript) {
        return new Label(name, rest);
      }
    }
    return new Label(head, "");
  }

  /** Returns whether the unit is one of this dimension, and more than a scale. */
  public boolean measures(Dimension dimension) {
    return WrittenUnit.parse(unit).filter(u -> !u.isNumber() && u.suits(dimension)).isPresent();
  }

  /** Returns this for a position or a time, where the word in x_ft or t_min can only be a unit. */
  public Label asCoordinate() {
    Matcher match = SUFFIXED_COORDINATE.matcher(name);
    return unit.isEmpty() && match.matches() && AxisNames.axis(name).isEmpty()
        ? new Label(name, match.group(1))
        : this;
  }

  /** Warns if the file states a unit that can be read, and the case gives another with a key. */
  public void checkAgainst(
      double given, Dimension dimension, Units units, String key, Problems problems) {
    double own;
    try {
      own = unit.isEmpty() ? given : scale(dimension, units);
    } catch (InputException unreadable) {
      return; // The key is the remedy for that.
    }
    if (Math.abs(given / own - 1) > 1e-12) {
      problems.warning(
          key,
          "the file states the unit " + Spelling.quote(unit) + ", but the case's is used",
          "remove this key if the file is right");
    }
  }

  /**
   * Returns what 1 stands for, in base units.
   *
   * @throws InputException with an empty key, if the unit is unknown, ambiguous or unsuitable
   */
  public double scale(Dimension dimension, Units units) {
    return written().size(dimension, units);
  }

  /**
   * Returns what 1 stands for in a signal: 0.001 for mV, and 1 for V or arbitrary units.
   *
   * @throws InputException with an empty key, if the unit is unknown, ambiguous or unsuitable
   */
  public double signalScale() {
    OptionalDouble size =
        ARBITRARY.matcher(unit).matches() ? OptionalDouble.of(1) : written().signalSize();
    return size.orElseThrow(
        () ->
            new InputException(
                "",
                Spelling.quote(unit) + " is no unit of a voltage, a current or a field",
                "give a unit such as V, mA or kV/m"));
  }

  private WrittenUnit written() {
    return WrittenUnit.parse(unit)
        .orElseThrow(
            () ->
                new InputException(
                    "",
                    "the unit or scale in " + Spelling.quote(unit) + " is unknown or ambiguous",
                    "write it as in 'x (mm)' or 'ne (1e19 m^-3)'"));
  }
}
