package org.etmfd.runs;

import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.RunException;

/** Says in a line or two why something failed, and what to do about it. */
public final class Diagnosis {
  private static final int DEEPEST_CAUSE = 20;

  private Diagnosis() {}

  /** Returns the message for the user, without a stack trace. */
  public static String of(Throwable failure) {
    Throwable root = failure;
    for (int depth = 0; depth < DEEPEST_CAUSE; depth++) {
      if (root instanceof RunException || root instanceof InputException) {
        return String.valueOf(root.getMessage());
      } else if (root instanceof OutOfMemoryError) {
        return "out of memory: Java may use "
            + Numbers.bytes((double) Runtime.getRuntime().maxMemory())
            + "\n  use fewer cells or smaller monitors, or allow more, as with ETMFD_JAVA_OPTS=-Xmx30g";
      } else if (root.getCause() == null) {
        break;
      }
      root = root.getCause();
    }
    String what =
        root.getClass().getSimpleName()
            + (root.getMessage() == null ? "" : ": " + root.getMessage());

    for (StackTraceElement frame : root.getStackTrace()) {
      if (isForeign(frame)) {
        String line =
            frame.getFileName() == null
                ? ""
                : " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
        return "the plugin class "
            + frame.getClassName()
            + line
            + " failed with "
            + what
            + "\n  tell its author; ETMFD_DEBUG=1 shows the stack trace";
      }
    }
    return "unexpected "
        + what
        + "\n  please report this with the case; ETMFD_DEBUG=1 shows the stack trace";
  }

  /** Returns whether a frame is of a class that our own loader does not know, as from --plugins. */
  private static boolean isForeign(StackTraceElement frame) {
    if (frame.getModuleName() != null) {
      return false;
    }
    try {
      Class.forName(frame.getClassName(), false, Diagnosis.class.getClassLoader());
      return false;
    } catch (ClassNotFoundException | LinkageError e) {
      return !frame.getClassName().contains("$$");
    }
  }
}
