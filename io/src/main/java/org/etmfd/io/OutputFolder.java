package org.etmfd.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.RunException;

/**
 * The folder that one command writes into. It is locked while open, and a file in it appears whole
 * or not at all. Nothing changes before the first write, so input may still be refused after
 * opening. A file that etmfd did not write is never deleted.
 *
 * <p>Writing throws a {@link RunException} that names the file and the cause.
 */
public final class OutputFolder implements AutoCloseable {
  /** What to do about the results of an earlier run. */
  public enum Earlier {
    /** Refuse the folder. */
    REFUSE,
    /** Remove them at the first write. A user's file in the way of a result gets a .bak ending. */
    REPLACE,
    /** Keep them and add to them, as a resumed run does. */
    CONTINUE
  }

  /** Writes a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Creates {@code file}, a temporary one that gets its name once this returns. */
    void writeTo(Path file) throws IOException;
  }

  private static final Pattern PLAIN =
      Pattern.compile("(?!\\.)[^/\\\\:\\p{Cntrl}]*[^/\\\\:\\p{Cntrl}. ]");

  private final Path path;
  private final String command;
  private final Ledger ledger;
  private final List<Path> made;
  private final Consumer<Problem> warnings;
  private List<String> stale = List.of();

  private OutputFolder(
      Path path, String command, Ledger ledger, List<Path> made, Consumer<Problem> warnings) {
    this.path = path;
    this.command = command;
    this.ledger = ledger;
    this.made = made;
    this.warnings = warnings;
  }

  /**
   * Makes the folder if need be, and locks it.
   *
   * @param command who writes, such as {@code run}; other commands' results stay unless in the way
   * @param results tells the names that the command may write
   * @throws InputException if the folder is unwritable, in use, or holds results that must stay
   */
  public static OutputFolder open(
      Path path,
      String command,
      Predicate<String> results,
      Earlier earlier,
      Consumer<Problem> warnings) {
    List<Path> made = new ArrayList<>();
    for (Path p = path.toAbsolutePath();
        p != null && !Files.exists(p, NOFOLLOW_LINKS);
        p = p.getParent()) {
      made.add(p);
    }
    OutputFolder folder = null;
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      if (!Files.isWritable(path)) {
        throw new AccessDeniedException(path.toString());
      }
      folder = new OutputFolder(path, command, Ledger.lock(path, warnings), made, warnings);
      folder.survey(results, earlier);
      return folder;
    } catch (IOException | InputException e) {
      if (folder != null) {
        folder.close();
      }
      made.forEach(OutputFolder::removeIfEmpty);
      throw e instanceof IOException failure
          ? FileErrors.cannotUse(path, failure)
          : (InputException) e;
    }
  }

  private void survey(Predicate<String> results, Earlier earlier) throws IOException {
    Predicate<String> affected = name -> ledger.writtenBy(name, command) || results.test(name);
    if (earlier == Earlier.REPLACE) {
      stale = ledger.names().stream().filter(affected).toList();
    } else if (earlier == Earlier.REFUSE) {
      List<String> found;
      try (Stream<Path> files = Files.list(path)) {
        found = files.map(file -> file.getFileName().toString()).filter(affected).sorted().toList();
      }
      if (!found.isEmpty()) {
        String some =
            String.join(", ", found.subList(0, Math.min(4, found.size())))
                + (found.size() > 4 ? ", ..." : "");
        throw new InputException(
            "--out",
            path + " already holds results (" + some + ")",
            "add --force to replace them, or choose another folder with --out");
      }
    }
  }

  /** Returns the folder's path, as it was given. */
  public Path path() {
    return path;
  }

  /** Writes a text file in UTF-8. */
  public void write(String name, String text) {
    write(name, file -> Files.write(file, text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes a file. An earlier one of that name stays until the new one is whole on the disk. */
  public void write(String name, Content content) {
    Path file = claim(name);
    Path part = part(file);
    try {
      try {
        Files.deleteIfExists(part);
        content.writeTo(part);
        try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
          channel.force(false);
        }
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /**
   * Returns the path of a subfolder, to be opened as an output folder of its own. Replacing this
   * folder's results replaces those in it too.
   */
  public Path subfolder(String name) {
    return claim(name);
  }

  /**
   * Makes these files the command's only results, as on going back to a checkpoint. The caller must
   * know that they are its own: they are taken over even if the folder was copied without its list.
   */
  public synchronized void keepOnly(Set<String> names) {
    try {
      for (String name : names) {
        if (isPlain(name)) {
          ledger.add(name, command);
        }
      }
      remove(
          ledger,
          path,
          ledger.names().stream()
              .filter(name -> ledger.writtenBy(name, command) && !names.contains(name))
              .toList());
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }

  /** Removes one of our results, if it is there. */
  public synchronized void delete(String name) {
    try {
      if (ledger.has(name)) {
        remove(ledger, path, List.of(name));
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path.resolve(name), e);
    }
  }

  /** Makes a name ours, and returns its path. */
  synchronized Path claim(String name) {
    if (!isPlain(name)) {
      throw new RunException(
          "'"
              + name
              + "' cannot name a file in "
              + path
              + "\n  use letters, digits, spaces, '_', '-' and inner dots");
    }
    Path file = path.resolve(name);
    try {
      remove(ledger, path, stale);
      stale = List.of();
      if (Files.isSymbolicLink(file) || (!ledger.has(name) && Files.exists(file))) {
        setAside(file);
      }
      ledger.add(name, command);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
    return file;
  }

  private void setAside(Path file) throws IOException {
    Path backup = file.resolveSibling(file.getFileName() + ".bak");
    for (int n = 2; Files.exists(backup, NOFOLLOW_LINKS); n++) {
      backup = file.resolveSibling(file.getFileName() + ".bak" + n);
    }
    Files.move(file, backup);
    warnings.accept(
        new Problem(
            Problem.Severity.WARNING,
            "--out",
            file + " was not written by etmfd, and is kept as " + backup.getFileName(),
            "",
            null));
  }

  private void remove(Ledger owner, Path folder, List<String> names) throws IOException {
    for (String name : names) {
      Path file = folder.resolve(name);
      Files.deleteIfExists(part(file));
      if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
        try (Ledger inner = Ledger.lock(file, warnings)) {
          remove(inner, file, inner.names());
        } catch (InputException e) {
          throw new IOException(e.problems().get(0).message(), e);
        }
        removeIfEmpty(file);
      } else {
        Files.deleteIfExists(file);
      }
    }
    // A subfolder that still holds a user's files stays ours.
    owner.remove(
        names.stream()
            .filter(name -> !Files.exists(folder.resolve(name)))
            .collect(Collectors.toSet()));
  }

  static boolean isPlain(String name) {
    return PLAIN.matcher(name).matches();
  }

  private static Path part(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".part");
  }

  private static void removeIfEmpty(Path folder) {
    if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      boolean unused = folder.toFile().delete();
    }
  }

  /** Releases the lock. If nothing was written, the folders that were made are removed again. */
  @Override
  public synchronized void close() {
    try {
      ledger.close();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
    made.forEach(OutputFolder::removeIfEmpty);
  }
}
