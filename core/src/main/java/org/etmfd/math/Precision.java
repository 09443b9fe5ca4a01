package org.etmfd.math;

import java.util.Locale;

/**
 * How the fields and the media's states are stored and stepped. Set-up, read-out and monitors' sums
 * are always in double.
 */
public enum Precision {
  /** 64 bits, with about 16 digits. */
  DOUBLE,
  /** 32 bits, with about 7 digits. */
  SINGLE;

  /**
   * Returns the largest Q that rounding leaves right within a percent, at a frequency and a time
   * step.
   */
  public double highestQ(double frequency, double dt) {
    return 0.01 * Math.PI * frequency * dt / (this == DOUBLE ? 0x1p-53 : 0x1p-24);
  }

  /** Returns the name in a case file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
