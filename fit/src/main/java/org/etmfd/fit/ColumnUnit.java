package org.etmfd.fit;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads what a heading says of its column's unit and scale. What it cannot read, it leaves empty.
 */
final class ColumnUnit {
  /** A superscript exponent has lost its raised form by now, so only a negative one is plain. */
  private static final String POWER = "(?:1e|10 ?(?:\\^|\\*\\*)|10(?=-))\\{?([-+]?\\d{1,2})\\}?";

  private static final Pattern SCALE = Pattern.compile("(?i)" + POWER);
  private static final Pattern SCALED_UNIT = Pattern.compile("(?i)[x×*]? ?" + POWER + "[ *·]+(.+)");
  private static final Pattern NO_UNIT =
      Pattern.compile("|-+|1|riu|none|no units?|unitless|dimensionless|rel(?:ative|\\.)?");

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?iu)\\de[-+]?\\d|(?<!\\d)10(?:0+|\\^|\\*\\*|-\\d|(?!\\d))|[*/×·] ?\\d|(?<!\\p{L})x ?\\d|%|\\d+ ?\\p{L}*(?:m|hz|ev)$");

  /** Operators and words by which a name says that its column is not the plain quantity. */
  private static final Pattern FUNCTION =
      Pattern.compile(
          "(?iu)[*/^×·√]|(?<!\\p{L})(?:log|ln|lg|inv|recipr|squar|sqrt|norm|scaled|reduced|relative"
              + "|times|kilo|mega|giga|tera|milli|thousand|million)");

  private ColumnUnit() {}

  /** Reads a unit of the spectrum, perhaps after a power of ten: {@code 10^14 Hz}. */
  static Optional<SpectralUnit> ofSpectrum(String text) {
    Matcher scaled = SCALED_UNIT.matcher(text);
    if (!scaled.matches()) {
      return SpectralUnit.find(text);
    }
    return SpectralUnit.find(scaled.group(2))
        .map(
            unit ->
                new SpectralUnit(
                    "× 1e" + scaled.group(1) + " " + unit.symbol(),
                    unit.quantity(),
                    unit.size() * power(scaled)));
  }

  /**
   * Returns the factor on a column of n, k or ε. People write {@code k (×10^3)} for either
   * direction, so only a bare power counts.
   */
  static OptionalDouble ofValues(String text) {
    Matcher scale = SCALE.matcher(text);
    if (scale.matches()) {
      return OptionalDouble.of(power(scale));
    }
    return NO_UNIT.matcher(text.toLowerCase(Locale.ROOT)).matches()
        ? OptionalDouble.of(1)
        : OptionalDouble.empty();
  }

  /** Whether text holds a factor, as {@code wavelength/1000} and {@code k_1e3} do. */
  static boolean scaled(String text) {
    return NUMBER.matcher(text).find();
  }

  /** Whether a name holds a factor or a function, as {@code log frequency} does. */
  static boolean altered(String name) {
    return scaled(name) || FUNCTION.matcher(name).find();
  }

  private static double power(Matcher match) {
    return Double.parseDouble("1e" + match.group(1));
  }
}
