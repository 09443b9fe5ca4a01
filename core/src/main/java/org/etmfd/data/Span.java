package org.etmfd.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.etmfd.diagnostics.Numbers;

/**
 * The range of one quantity in a data file, in the file's own numbers.
 *
 * @param unit the unit that they were read in; empty for base units
 * @param scale what 1 stands for, in base units
 */
public record Span(String name, double low, double high, String unit, double scale) {
  /** Returns the range of some numbers. */
  public static Span of(String name, double[] numbers, String unit, double scale) {
    DoubleSummaryStatistics all = Arrays.stream(numbers).summaryStatistics();
    return new Span(name, all.getMin(), all.getMax(), unit, scale);
  }

  /** Returns a text such as {@code x from 0 to 150 mm (0 to 0.15 m)}, given the base unit. */
  public String describe(String baseUnit) {
    String base = range(scale) + (baseUnit.isEmpty() ? "" : " " + baseUnit);
    if (scale == 1 || unit.isEmpty()) {
      return name + " from " + base;
    }
    String times = unit.matches("[\\d.].*") && !unit.startsWith("1/") ? " × " : " ";
    return name + " from " + range(1) + times + unit + " (" + base + ")";
  }

  private String range(double factor) {
    return Numbers.brief(low * factor) + " to " + Numbers.brief(high * factor);
  }
}
