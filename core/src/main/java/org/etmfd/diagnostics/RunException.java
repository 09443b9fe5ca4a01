package org.etmfd.diagnostics;

/** A run failed after it began. The message gives the cause and the remedy. */
public final class RunException extends RuntimeException {
  /** Reports a failure. */
  public RunException(String message) {
    super(message);
  }

  /** Reports a failure that another exception caused. */
  public RunException(String message, Throwable cause) {
    super(message, cause);
  }
}
