package org.etmfd.diagnostics;

import java.util.List;
import java.util.function.Consumer;

/** Steps that do not depend on each other, such as writing several results. */
public final class Attempts {
  private Attempts() {}

  /** Takes every step, and only then throws the first failure, with the others suppressed. */
  public static void all(Runnable... steps) {
    forEach(List.of(steps), Runnable::run);
  }

  /** Acts on every item, as {@link #all} takes every step. */
  public static <T> void forEach(Iterable<T> items, Consumer<? super T> action) {
    Throwable first = null;
    for (T item : items) {
      try {
        action.accept(item);
      } catch (RuntimeException | Error e) {
        if (first == null) {
          first = e;
        } else if (!first.equals(e)) {
          first.addSuppressed(e);
        }
      }
    }
    if (first instanceof Error error) {
      throw error;
    } else if (first instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
