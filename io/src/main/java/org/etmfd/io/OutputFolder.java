package org.etmfd.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.RunException;

/**
 * The folder that one command writes into. It is locked while open, and a file in it appears whole
 * or not at all. Nothing changes before the first write, so input may still be refused after
 * opening. An input is never deleted, nor is a file that etmfd did not write or that has changed
 * since.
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

  /**
   * Who writes into a folder.
   *
   * @param name such as {@code run}; other commands' results stay unless in the way
   * @param results tells the names that the command may write
   * @param inputs the files that it reads, which are neither removed nor replaced
   * @param resumable whether {@code --resume} may go on from the earlier results
   */
  public record Command(
      String name, Predicate<String> results, List<Path> inputs, boolean resumable) {
    /** Copies the list. */
    public Command {
      inputs = List.copyOf(inputs);
    }
  }

  private enum Use {
    WHOLE_FILE,
    GROWING_TABLE,
    SUBFOLDER
  }

  private static final Pattern PLAIN =
      Pattern.compile("(?!\\.)[^/\\\\:\\p{Cntrl}]*[^/\\\\:\\p{Cntrl}. ]");
  private static final String SPARE_THE_INPUT =
      "choose another folder with --out, or rename the input";

  private final Path path;
  private final Command command;
  private final Ledger ledger;
  private final List<Path> made;
  private final Remover remover;

  /** How far each table has got. The list hears of it only at the first rows and at the end. */
  private final Map<String, Stamp> growing = new HashMap<>();

  private List<String> stale = List.of();

  private OutputFolder(
      Path path, Command command, Ledger ledger, List<Path> made, Consumer<Problem> warnings) {
    this.path = path;
    this.command = command;
    this.ledger = ledger;
    this.made = made;
    remover = new Remover(command.inputs(), warnings);
  }

  /** Opens the folder for a command that reads no files and cannot resume; see {@link Command}. */
  public static OutputFolder open(
      Path path,
      String command,
      Predicate<String> results,
      Earlier earlier,
      Consumer<Problem> warnings) {
    return open(path, new Command(command, results, List.of(), false), earlier, warnings);
  }

  /**
   * Makes the folder if need be, and locks it.
   *
   * @throws InputException if the folder is unwritable or in use, or holds results that must stay,
   *     or an input under the name of a result
   */
  public static OutputFolder open(
      Path path, Command command, Earlier earlier, Consumer<Problem> warnings) {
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
      folder.survey(earlier);
      return folder;
    } catch (IOException | InputException e) {
      if (folder != null) {
        folder.close();
      }
      made.forEach(Remover::removeIfEmpty);
      throw e instanceof IOException failure
          ? FileErrors.cannotUse(path, failure)
          : (InputException) e;
    }
  }

  private void survey(Earlier earlier) throws IOException {
    List<String> present;
    try (Stream<Path> files = Files.list(path)) {
      present = files.map(file -> file.getFileName().toString()).sorted().toList();
    }
    for (String name : present) {
      if (command.results().test(name) && remover.inputAt(path.resolve(name)).isPresent()) {
        throw new InputException("--out", inputInTheWay(name), SPARE_THE_INPUT);
      }
    }
    Predicate<String> affected =
        name -> ledger.writtenBy(name, command.name()) || command.results().test(name);
    if (earlier == Earlier.REPLACE) {
      stale = ledger.names().stream().filter(affected).toList();
    } else if (earlier == Earlier.REFUSE) {
      List<String> found = present.stream().filter(affected).toList();
      if (!found.isEmpty()) {
        String some =
            String.join(", ", found.subList(0, Math.min(4, found.size())))
                + (found.size() > 4 ? ", ..." : "");
        throw new InputException(
            "--out",
            path + " already holds results (" + some + ")",
            (command.resumable()
                    ? "if they are of a stopped run, add --resume to go on; otherwise "
                    : "")
                + "add --force to replace them, or choose another folder with --out");
      }
    }
  }

  private String inputInTheWay(String name) {
    return "the result "
        + name
        + " would take the place of "
        + remover.inputAt(path.resolve(name)).orElseThrow()
        + (command.name().equals("run") ? ", which the case reads" : ", which is an input");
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
    Path file = claim(name, Use.WHOLE_FILE);
    Path part = part(file);
    try {
      try {
        Files.deleteIfExists(part);
        content.writeTo(part);
        try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
          channel.force(false);
        }
        stamp(name, Stamp.of(part));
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
    return claim(name, Use.SUBFOLDER);
  }

  /**
   * Makes these files the command's only results, as on going back to a checkpoint. The caller must
   * know that they are its own: they are taken over even if the folder was copied without its list.
   */
  public synchronized void keepOnly(Set<String> names) {
    try {
      for (String name : names) {
        if (isPlain(name)) {
          boolean listed = ledger.has(name);
          ledger.add(name, command.name());
          if (!listed && Files.isRegularFile(path.resolve(name))) {
            ledger.stamp(name, Stamp.of(path.resolve(name)));
          }
        }
      }
      remove(
          ledger.names().stream()
              .filter(name -> ledger.writtenBy(name, command.name()) && !names.contains(name))
              .toList());
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }

  /** Removes one of our results, if it is there. */
  public synchronized void delete(String name) {
    try {
      if (ledger.has(name)) {
        remove(List.of(name));
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path.resolve(name), e);
    }
  }

  /**
   * Returns the path of a table that is to grow, and says what it holds so far. The caller has
   * checked that against the file.
   */
  synchronized Path claimTable(String name, Stamp written) {
    Path file = claim(name, written.length() > 0 ? Use.GROWING_TABLE : Use.WHOLE_FILE);
    grown(name, written);
    return file;
  }

  /** Says what a table holds by now. */
  synchronized void grown(String name, Stamp written) {
    Stamp before = growing.get(name);
    try {
      if (before == null || before.length() == 0) {
        ledger.stamp(name, written);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path.resolve(name), e);
    }
    growing.put(name, written);
  }

  private synchronized void stamp(String name, Stamp stamp) throws IOException {
    ledger.stamp(name, stamp);
    growing.remove(name);
  }

  /** Makes a name ours, and returns its path. */
  private synchronized Path claim(String name, Use use) {
    if (!isPlain(name)) {
      throw new RunException(
          "'"
              + name
              + "' cannot name a file in "
              + path
              + "\n  use letters, digits, spaces, '_', '-' and inner dots");
    }
    Path file = path.resolve(name);
    if (remover.inputAt(file).isPresent()) {
      throw new RunException(inputInTheWay(name) + "\n  " + SPARE_THE_INPUT);
    }
    try {
      remove(stale);
      stale = List.of();
      if (Files.exists(file, NOFOLLOW_LINKS) && !isOurs(name, use)) {
        remover.setAside(file, ledger.has(name));
      }
      ledger.add(name, command.name());
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
    return file;
  }

  private boolean isOurs(String name, Use use) throws IOException {
    return switch (use) {
      case WHOLE_FILE -> ledger.vouchesFor(name);
      case GROWING_TABLE ->
          ledger.has(name) && Files.isRegularFile(path.resolve(name), NOFOLLOW_LINKS);
      case SUBFOLDER -> ledger.has(name) && Files.isDirectory(path.resolve(name), NOFOLLOW_LINKS);
    };
  }

  private void remove(List<String> names) throws IOException {
    remover.remove(ledger, path, names, command.results());
    names.forEach(growing::remove);
  }

  static boolean isPlain(String name) {
    return PLAIN.matcher(name).matches();
  }

  static Path part(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".part");
  }

  /** Releases the lock. If nothing was written, the folders that were made are removed again. */
  @Override
  public synchronized void close() {
    try {
      for (Map.Entry<String, Stamp> table : growing.entrySet()) {
        ledger.stamp(
            table.getKey(),
            new Stamp(table.getValue().length(), table.getValue().checksum(), false));
      }
    } catch (IOException e) {
      // The tables are still known by their first rows.
    }
    growing.clear();
    try {
      ledger.close();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
    made.forEach(Remover::removeIfEmpty);
  }
}
