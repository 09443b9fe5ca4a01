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

  /** Returns the name in a case file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
