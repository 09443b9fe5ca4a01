package org.etmfd.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import org.etmfd.diagnostics.Numbers;

/**
 * A number with its unit, which shows with an SI prefix: {@code 1.55 µm}, {@code 193.4 THz}.
 *
 * @param unit without a prefix; empty for a pure number and in natural units
 */
public record Quantity(double value, String unit) {
  // The page's script has the same two rules, in scales.js.
  private static final Pattern TAKES_PREFIX =
      Pattern.compile("(s|m|Hz|T|V|A|W|J|S|rad(?=/))([/ ].*)?");
  private static final List<String> PREFIXES =
      List.of("a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T", "P", "E");

  private Quantity prefixed(int digits) {
    if (value == 0 || !Double.isFinite(value) || !TAKES_PREFIX.matcher(unit).matches()) {
      return this;
    }
    // Rounded first, so that 999.99 nm shows as 1 µm.
    BigDecimal shown = BigDecimal.valueOf(value).round(new MathContext(digits));
    int thousands = Math.floorDiv(shown.precision() - shown.scale() - 1, 3);
    int index = thousands + PREFIXES.indexOf("");
    return index < 0 || index >= PREFIXES.size()
        ? this
        : new Quantity(
            BigDecimal.valueOf(value).scaleByPowerOfTen(-3 * thousands).doubleValue(),
            PREFIXES.get(index) + unit);
  }

  /** Returns four digits, and the unit with its prefix. */
  @Override
  public String toString() {
    return toString(4);
  }

  /** Returns at most so many digits, and the unit with its prefix. */
  public String toString(int digits) {
    Quantity shown = prefixed(digits);
    String symbol = shown.unit.replace("^-3", "⁻³").replace("^2", "²").replace("^3", "³");
    return (Numbers.toDigits(shown.value, digits) + " " + symbol).strip();
  }
}
