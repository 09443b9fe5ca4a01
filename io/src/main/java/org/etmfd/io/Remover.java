package org.etmfd.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;

/** Removes earlier results, but no input of the command, and no file that has changed since. */
final class Remover {
  private final Map<Object, Path> inputs = new HashMap<>();
  private final Consumer<Problem> warnings;

  Remover(List<Path> inputs, Consumer<Problem> warnings) {
    inputs.forEach(input -> identity(input).ifPresent(key -> this.inputs.put(key, input)));
    this.warnings = warnings;
  }

  /** Returns the input that a file is, under whatever name or link. */
  Optional<Path> inputAt(Path file) {
    return inputs.isEmpty() ? Optional.empty() : identity(file).map(inputs::get);
  }

  private static Optional<Object> identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(key != null ? key : file.toRealPath());
    } catch (IOException notThere) {
      return Optional.empty();
    }
  }

  /**
   * Removes listed files. One that is spared leaves the list, and is the user's from then on.
   *
   * @param needed the names that must be free afterwards, lest an old file pass for a new result
   */
  void remove(Ledger ledger, Path folder, List<String> names, Predicate<String> needed)
      throws IOException {
    Set<String> unlisted = new HashSet<>();
    for (String name : names) {
      Path file = folder.resolve(name);
      Files.deleteIfExists(OutputFolder.part(file));
      if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
        empty(file);
      } else if (inputAt(file).isPresent()) {
        tell(Problem.Severity.NOTE, file + " is an input, so it stays");
      } else if (ledger.vouchesFor(name)) {
        Files.deleteIfExists(file);
      } else if (Files.exists(file, NOFOLLOW_LINKS)) {
        if (needed.test(name)) {
          setAside(file, true);
        } else {
          tell(Problem.Severity.WARNING, file + " has changed since etmfd wrote it, so it stays");
        }
      }
      // A subfolder that still holds a user's files stays ours.
      if (!Files.isDirectory(file, NOFOLLOW_LINKS)) {
        unlisted.add(name);
      }
    }
    ledger.remove(unlisted);
  }

  private void empty(Path subfolder) throws IOException {
    try (Ledger inner = Ledger.lock(subfolder, warnings)) {
      remove(inner, subfolder, inner.names(), name -> false);
    } catch (InputException e) {
      throw new IOException(e.problems().get(0).message(), e);
    }
    removeIfEmpty(subfolder);
  }

  /** Gives a file that is in the way a free name that ends in .bak. */
  void setAside(Path file, boolean listed) throws IOException {
    Path backup = file.resolveSibling(file.getFileName() + ".bak");
    for (int n = 2; Files.exists(backup, NOFOLLOW_LINKS); n++) {
      backup = file.resolveSibling(file.getFileName() + ".bak" + n);
    }
    Files.move(file, backup);
    tell(
        Problem.Severity.WARNING,
        file
            + (listed ? " has changed since etmfd wrote it" : " was not written by etmfd")
            + ", and is kept as "
            + backup.getFileName());
  }

  private void tell(Problem.Severity severity, String message) {
    warnings.accept(new Problem(severity, "--out", message, "", null));
  }

  static void removeIfEmpty(Path folder) {
    if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      boolean unused = folder.toFile().delete();
    }
  }
}
