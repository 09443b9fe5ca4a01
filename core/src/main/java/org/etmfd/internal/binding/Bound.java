package org.etmfd.internal.binding;

import java.util.List;

/**
 * A value that was read.
 *
 * @param value what a plugin gets
 * @param plain the same as a case file would write it, in base units and with defaults filled in
 */
public record Bound(Object value, Object plain) {
  /** Returns a value that is its own plain form. */
  public static Bound of(Object value) {
    return new Bound(value, value);
  }

  /** Returns a list of values as one. */
  public static Bound all(List<Bound> items) {
    return new Bound(
        items.stream().map(Bound::value).toList(), items.stream().map(Bound::plain).toList());
  }

  /** Returns the entries of a list value. */
  public <T> List<T> list(Class<T> type) {
    return ((List<?>) value).stream().map(type::cast).toList();
  }
}
