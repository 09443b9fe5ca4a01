package org.etmfd.cli;

import java.util.concurrent.locks.LockSupport;

/** Lets a command finish a checkpoint after SIGINT, SIGTERM or SIGHUP, before the process ends. */
final class Signals {
  private static volatile boolean ownProcess;
  private static volatile boolean received;
  private static volatile boolean exiting;
  private static boolean deferred;

  private Signals() {}

  /** Says that the process is ours. Otherwise, as in a test, signals are left alone. */
  static void ownProcess() {
    ownProcess = true;
  }

  /**
   * From now on a signal only sets {@link #received}, and the process lives until {@link #exit}.
   */
  static synchronized void defer() {
    if (ownProcess && !deferred) {
      deferred = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(Signals::hold));
      } catch (IllegalStateException alreadyEnding) {
        received = true;
      }
    }
  }

  private static void hold() {
    received = true;
    while (!exiting) {
      LockSupport.parkNanos(1_000_000_000);
    }
  }

  static boolean received() {
    return received;
  }

  /** Ends the process with the command's own status. */
  static void exit(int status) {
    if (received) {
      Runtime.getRuntime().halt(status);
    }
    exiting = true;
    System.exit(status);
  }
}
