package org.etmfd.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;

/** Writes ranges out. The arithmetic is decimal, so that three steps of 0.1 give 0.3. */
final class Ranges {
  private static final Pattern BEGINS =
      Pattern.compile("[-+]?\\.?\\d[^'\"\\[{]*?\\.\\.(?![/\\\\])");
  private static final Pattern FORM =
      Pattern.compile(
          "(.+?)\\.\\.(.+?)(?:\\s+step\\s+(.+)|\\s+count\\s+(\\d+)(\\s+log)?)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern KEYWORD = Pattern.compile("(?i)\\b(step|count|log)\\b");
  private static final MathContext DIGITS = new MathContext(12);

  private final String key;
  private final String text;
  private String unit = "";

  private Ranges(String key, String text) {
    this.key = key;
    this.text = text;
  }

  /** Returns the values of a range, or the item itself if it is none. */
  static List<String> expand(String key, String item) {
    if (!BEGINS.matcher(item).lookingAt()) {
      return List.of(item);
    }
    Ranges range = new Ranges(key, item);
    return range.numbers().stream()
        .map(number -> new Amount(number, range.unit).toString())
        .toList();
  }

  private List<BigDecimal> numbers() {
    Matcher form = FORM.matcher(text);
    if (!form.matches() || text.contains("...")) {
      throw refusal("is malformed");
    }
    BigDecimal from = number(form.group(1));
    BigDecimal to = number(form.group(2));
    if (form.group(4) != null) {
      return counted(from, to, new BigDecimal(form.group(4)), form.group(5) != null);
    }
    if (form.group(3) != null) {
      return stepped(from, to, number(form.group(3)).abs());
    }
    if (from.stripTrailingZeros().scale() > 0 || to.stripTrailingZeros().scale() > 0) {
      throw refusal("needs a step or a count");
    }
    return stepped(from, to, BigDecimal.ONE);
  }

  private BigDecimal number(String part) {
    Amount amount =
        Amount.parse(part)
            .filter(found -> !KEYWORD.matcher(found.unit()).find())
            .orElseThrow(() -> refusal("has '" + part.strip() + "' where a plain number belongs"));
    if (unit.isEmpty()) {
      unit = amount.unit();
    } else if (!amount.unit().isEmpty() && !amount.unit().equals(unit)) {
      throw refusal("mixes the units " + unit + " and " + amount.unit());
    }
    return amount.number();
  }

  private List<BigDecimal> stepped(BigDecimal from, BigDecimal to, BigDecimal size) {
    if (size.signum() == 0) {
      throw refusal("has a step of zero");
    }
    BigDecimal steps = to.subtract(from).abs().divide(size, 0, RoundingMode.FLOOR);
    Sweep.requireWithinLimit(steps.doubleValue() + 1);
    BigDecimal step = to.compareTo(from) < 0 ? size.negate() : size;
    return IntStream.rangeClosed(0, steps.intValue())
        .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))))
        .toList();
  }

  private List<BigDecimal> counted(BigDecimal from, BigDecimal to, BigDecimal count, boolean log) {
    Sweep.requireWithinLimit(count.doubleValue());
    int steps = count.intValue() - 1;
    if (steps < 1) {
      throw refusal("needs a count of at least 2");
    }
    double ratio = to.doubleValue() / from.doubleValue();
    if (log && !(ratio > 0 && Double.isFinite(ratio))) {
      throw refusal("is logarithmic, so its ends must have one sign and cannot be zero");
    }
    List<BigDecimal> numbers = new ArrayList<>(List.of(from));
    for (int i = 1; i < steps; i++) {
      numbers.add(
          log
              ? from.multiply(BigDecimal.valueOf(StrictMath.pow(ratio, (double) i / steps)), DIGITS)
              : from.multiply(BigDecimal.valueOf(steps - i))
                  .add(to.multiply(BigDecimal.valueOf(i)))
                  .divide(BigDecimal.valueOf(steps), DIGITS));
    }
    numbers.add(to);
    return numbers;
  }

  private InputException refusal(String message) {
    return new InputException(
        Variation.OPTION + " " + key,
        "the range '" + text + "' " + message,
        "write it in one unit, like '1..5', '1 mm..2 mm step 0.25 mm', '0..1 count 11' or '1e16..1e19 count 4 log'");
  }
}
