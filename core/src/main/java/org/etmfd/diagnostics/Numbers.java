package org.etmfd.diagnostics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as messages show them: short, and the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns the number to four significant digits. */
  public static String brief(double value) {
    return toDigits(value, 4);
  }

  /** Returns the number to at most so many significant digits. */
  public static String toDigits(double value, int digits) {
    return format(value, new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  /**
   * Returns an upper limit to four digits, rounded down so that the printed value still meets it.
   */
  public static String atMost(double limit) {
    return format(limit, new MathContext(4, RoundingMode.FLOOR));
  }

  /** Returns a size in decimal units, such as {@code 1.5 GB}. */
  public static String bytes(double bytes) {
    String[] units = {"B", "kB", "MB", "GB", "TB", "PB"};
    int power = (int) Math.max(0, Math.min(units.length - 1, Math.log10(bytes) / 3));
    return brief(bytes / Math.pow(1000, power)) + " " + units[power];
  }

  private static String format(double value, MathContext rounding) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(rounding).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
