package org.etmfd.internal.binding;

/** Gives up on a value whose mistakes are already reported. */
public final class Abandoned extends RuntimeException {
  /** Makes the signal, which needs no stack trace. */
  public Abandoned() {
    super(null, null, false, false);
  }
}
