package org.etmfd.internal.binding;

import java.util.Set;

/** Gives up on a value whose mistakes are already reported. */
public final class Abandoned extends RuntimeException {
  private final transient Set<String> keys;

  /** Makes the signal, which needs no stack trace. */
  public Abandoned() {
    this(Set.of());
  }

  Abandoned(Set<String> keys) {
    super(null, null, false, false);
    this.keys = Set.copyOf(keys);
  }

  /** Returns the keys that have no usable value, if it was a map that gave up. */
  public Set<String> keys() {
    return keys;
  }
}
