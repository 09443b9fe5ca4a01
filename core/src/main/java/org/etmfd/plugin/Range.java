package org.etmfd.plugin;

import java.util.StringJoiner;
import org.etmfd.diagnostics.Numbers;

/** The values that a number may take, in base units. An infinite end is no limit. */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
  /** Every finite number. */
  public static final Range ANY =
      new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

  /** Returns whether a value is in the range; NaN never is. */
  public boolean contains(double value) {
    return (lowIncluded ? value >= low : value > low)
        && (highIncluded ? value <= high : value < high);
  }

  /** Returns the range in words, such as {@code above 0 and at most 1}; empty without limits. */
  @Override
  public String toString() {
    StringJoiner words = new StringJoiner(" and ");
    if (Double.isFinite(low)) {
      words.add((lowIncluded ? "at least " : "above ") + Numbers.brief(low));
    }
    if (Double.isFinite(high)) {
      words.add((highIncluded ? "at most " : "below ") + Numbers.brief(high));
    }
    return words.toString();
  }
}
