package org.etmfd.studies.internal;

import java.util.Locale;
import org.etmfd.diagnostics.Numbers;
import org.jspecify.annotations.Nullable;

/** Numbers in tables. One that is not known is NaN, and shows as an empty cell. */
public final class Digits {
  private Digits() {}

  public static String error(double value) {
    return format("%.3e", value);
  }

  public static String order(double value) {
    return format("%.2f", value);
  }

  public static String brief(double value) {
    return Double.isNaN(value) ? "" : Numbers.brief(value);
  }

  /** Three digits, which is more than a timing can be trusted to. */
  public static String seconds(double value) {
    return Double.isFinite(value) ? Numbers.brief(Double.parseDouble(format("%.2e", value))) : "";
  }

  public static String format(String pattern, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, pattern, value);
  }

  /** A CSV cell. */
  public static @Nullable Double cell(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
