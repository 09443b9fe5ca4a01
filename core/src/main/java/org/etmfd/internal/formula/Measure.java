package org.etmfd.internal.formula;

import java.util.StringJoiner;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.units.Dimension;

/** A physical dimension, as powers of the metre, second, volt and ampere. */
record Measure(double metre, double second, double volt, double ampere) {
  static final Measure NONE = new Measure(0, 0, 0, 0);
  static final Measure LENGTH = new Measure(1, 0, 0, 0);
  static final Measure TIME = new Measure(0, 1, 0, 0);
  static final Measure PER_TIME = new Measure(0, -1, 0, 0);

  static Measure of(Dimension dimension) {
    return switch (dimension) {
      case NUMBER, ANGLE -> NONE;
      case LENGTH -> LENGTH;
      case TIME -> TIME;
      case FREQUENCY, ANGULAR_FREQUENCY, RATE, BANDWIDTH -> PER_TIME;
      case DENSITY -> new Measure(-3, 0, 0, 0);
      case CONDUCTIVITY -> new Measure(-1, 0, -1, 1);
      case ELECTRIC_FIELD -> new Measure(-1, 0, 1, 0);
      case MAGNETIC_FIELD -> new Measure(-2, 1, 1, 0);
      case CURRENT_DENSITY -> new Measure(-2, 0, 0, 1);
    };
  }

  Measure times(Measure other) {
    return new Measure(
        metre + other.metre, second + other.second, volt + other.volt, ampere + other.ampere);
  }

  Measure pow(double power) {
    return new Measure(metre * power, second * power, volt * power, ampere * power);
  }

  /** Compares up to the rounding of fractional powers. */
  boolean matches(Measure other) {
    return Math.abs(metre - other.metre)
            + Math.abs(second - other.second)
            + Math.abs(volt - other.volt)
            + Math.abs(ampere - other.ampere)
        < 1e-9;
  }

  @Override
  public String toString() {
    double[] powers = {volt, ampere, metre, second};
    StringJoiner text = new StringJoiner(" ").setEmptyValue("no unit");
    for (int i = 0; i < powers.length; i++) {
      if (powers[i] != 0) {
        text.add("VAms".charAt(i) + (powers[i] == 1 ? "" : "^" + Numbers.brief(powers[i])));
      }
    }
    return text.toString();
  }
}
