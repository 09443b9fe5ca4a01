package org.etmfd.io;

import java.io.IOException;
import java.nio.file.*;
import java.nio.file.Path;
import java.util.Locale;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.RunException;

/** Words the failures of the file system for the user. */
final class FileErrors {
  private FileErrors() {}

  static RunException cannotWrite(Path file, IOException cause) {
    return new RunException(
        "cannot write " + file + ": " + reason(cause) + "\n  " + remedy(cause), cause);
  }

  static InputException cannotUse(Path folder, IOException cause) {
    return new InputException(
        "--out", "cannot write into " + folder + ": " + reason(cause), remedy(cause));
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    } else if (e instanceof NoSuchFileException) {
      return "the folder is missing and cannot be made";
    }
    String text =
        e instanceof FileSystemException f && f.getReason() != null
            ? f.getReason()
            : String.valueOf(e.getMessage());
    return full(e) ? "the disk is full (" + text + ")" : text;
  }

  private static String remedy(IOException e) {
    return full(e)
        ? "free some space, or choose a folder on another disk with --out"
        : "choose a folder that you can write to with --out";
  }

  // Java has no exception type for a full disk.
  private static boolean full(IOException e) {
    String text = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
    return text.contains("no space left")
        || text.contains("not enough space")
        || text.contains("quota exceeded");
  }
}
