package org.etmfd.sweep;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as it was written, with its unit if it has one. */
record Amount(BigDecimal number, String unit) {
  private static final Pattern FORM =
      Pattern.compile(
          "([-+]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,3})?)\\s*((?:[\\p{L}°]|/\\s*\\p{L}|(?<=\\s)1/\\p{L})[\\p{L}\\p{N}°^/*⁻ -]*)?");

  /** Returns nothing for a formula, a list or a name. */
  static Optional<Amount> parse(String text) {
    Matcher match = FORM.matcher(text.strip());
    return match.matches()
        ? Optional.of(
            new Amount(
                new BigDecimal(match.group(1)), Objects.requireNonNullElse(match.group(2), "")))
        : Optional.empty();
  }

  @Override
  public String toString() {
    BigDecimal plain = number.stripTrailingZeros();
    int exponent = plain.precision() - plain.scale() - 1;
    String digits =
        exponent >= -4 && exponent < 7
            ? plain.toPlainString()
            : plain.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    return unit.isEmpty() ? digits : digits + " " + unit;
  }
}
