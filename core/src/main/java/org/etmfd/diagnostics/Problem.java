package org.etmfd.diagnostics;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong or doubtful in the input.
 *
 * @param key the key's path in the case, such as {@code sources[0].at}; empty for the whole input
 * @param message what is wrong, without a full stop
 * @param remedy what to do about it, without a full stop; may be empty for a note
 * @param location where the key stands, once that is known
 */
public record Problem(
    Severity severity, String key, String message, String remedy, @Nullable Location location) {
  /** How much a problem matters. Only an error stops a run. */
  public enum Severity {
    NOTE,
    WARNING,
    ERROR
  }

  /** Returns an error that has no location yet. */
  public static Problem error(String key, String message, String remedy) {
    return new Problem(Severity.ERROR, key, message, remedy, null);
  }

  /** Returns this problem at a location. */
  public Problem at(Location where) {
    return new Problem(severity, key, message, remedy, where);
  }

  /**
   * Returns this problem with its key placed under {@code parent}, unless it is already located.
   */
  public Problem under(String parent) {
    if (location != null || parent.isEmpty()) {
      return this;
    }
    String path = key.isEmpty() || key.startsWith("[") ? parent + key : parent + "." + key;
    return new Problem(severity, path, message, remedy, null);
  }

  @Override
  public String toString() {
    return (location == null ? "" : location + ": ")
        + severity.name().toLowerCase(Locale.ROOT)
        + ": "
        + (key.isEmpty() ? "" : key + ": ")
        + message
        + (remedy.isEmpty() ? "" : "\n  " + remedy);
  }
}
