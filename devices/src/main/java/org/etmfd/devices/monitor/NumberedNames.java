package org.etmfd.devices.monitor;

import java.util.OptionalLong;

/** The names of a monitor's numbered sets of fields. */
final class NumberedNames {
  private NumberedNames() {}

  static String member(String monitor, long number) {
    return monitor + "-" + number;
  }

  /** Returns the number for which {@link #member} gives a name. */
  static OptionalLong numberOf(String monitor, String name) {
    String digits = name.startsWith(monitor + "-") ? name.substring(monitor.length() + 1) : "";
    return digits.matches("0|[1-9]\\d{0,17}")
        ? OptionalLong.of(Long.parseLong(digits))
        : OptionalLong.empty();
  }
}
