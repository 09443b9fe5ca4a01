package org.etmfd.report;

import java.util.Map;
import java.util.TreeMap;

/**
 * An axis or a colour scale.
 *
 * @param unit empty for a pure number and in natural units; the page adds prefixes to SI units
 * @param log whether it is logarithmic, which leaves out values that are not positive
 */
public record Scale(String label, String unit, boolean log) {
  /** Returns a linear scale. */
  public static Scale linear(String label, String unit) {
    return new Scale(label, unit, false);
  }

  /** Returns a logarithmic scale. */
  public static Scale log(String label, String unit) {
    return new Scale(label, unit, true);
  }

  Map<String, Object> data() {
    return new TreeMap<>(Map.of("label", label, "unit", unit, "log", log));
  }
}
