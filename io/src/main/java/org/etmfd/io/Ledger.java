package org.etmfd.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.*;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;

/**
 * The hidden file that lists which files of a folder are ours, and which command wrote each. It is
 * also the folder's lock, which the system releases however the process ends.
 */
final class Ledger implements AutoCloseable {
  static final String NAME = ".etmfd";
  private static final String HEADER = "etmfd results 1\n";

  // Closing any channel on a file drops the whole process's lock on it, so never open one twice.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private final Map<String, String> commands = new LinkedHashMap<>();

  private Ledger(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Locks an existing folder, or throws an {@link InputException} if another run has it. */
  static Ledger lock(Path folder, Consumer<Problem> warnings) throws IOException {
    Path file = folder.toRealPath().resolve(NAME);
    if (!HELD.add(file)) {
      throw busy(folder);
    }
    FileChannel channel = null;
    try {
      channel = FileChannel.open(file, READ, WRITE, CREATE, NOFOLLOW_LINKS);
      // The file is gone if its last holder wrote nothing and left between our open and our lock.
      if (!tryLock(channel, folder, warnings) || !Files.exists(file)) {
        throw busy(folder);
      }
      Ledger ledger = new Ledger(file, channel);
      ledger.read(folder);
      return ledger;
    } catch (IOException | RuntimeException e) {
      if (channel != null) {
        channel.close();
      }
      HELD.remove(file);
      throw e;
    }
  }

  private static boolean tryLock(FileChannel channel, Path folder, Consumer<Problem> warnings) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      // Some cluster file systems have no locks.
      warnings.accept(
          new Problem(
              Problem.Severity.WARNING,
              "--out",
              "cannot lock " + folder + ": " + e.getMessage(),
              "make sure that no other run writes there",
              null));
      return true;
    }
  }

  private static InputException busy(Path folder) {
    return new InputException(
        "--out",
        "another run is writing into " + folder,
        "wait for it to end, or choose another folder with --out");
  }

  private void read(Path folder) throws IOException {
    String text =
        new String(
            java.nio.channels.Channels.newInputStream(channel).readAllBytes(),
            StandardCharsets.UTF_8);
    if (!text.startsWith(HEADER) && !HEADER.startsWith(text)) {
      throw new InputException(
          "--out",
          folder.resolve(NAME) + " was not written by this version of etmfd",
          "choose another folder with --out");
    }
    // A line that a crash cut short names no file.
    String whole = text.substring(0, text.lastIndexOf('\n') + 1);
    channel.position(whole.getBytes(StandardCharsets.UTF_8).length);
    for (String line : whole.lines().toList()) {
      int tab = line.indexOf('\t');
      if (tab > 0 && OutputFolder.isPlain(line.substring(tab + 1))) {
        commands.put(line.substring(tab + 1), line.substring(0, tab));
      }
    }
  }

  boolean has(String name) {
    return commands.containsKey(name);
  }

  List<String> names() {
    return List.copyOf(commands.keySet());
  }

  boolean writtenBy(String name, String command) {
    return command.equals(commands.get(name));
  }

  /** Enters a name. This comes before the file is made, so that a crash leaves none unlisted. */
  void add(String name, String command) throws IOException {
    if (!writtenBy(name, command)) {
      append(command + "\t" + name + "\n");
      commands.put(name, command);
    }
  }

  void remove(Collection<String> names) throws IOException {
    if (commands.keySet().removeAll(names)) {
      StringBuilder lines = new StringBuilder();
      commands.forEach(
          (name, command) -> lines.append(command).append('\t').append(name).append('\n'));
      channel.position(0);
      append(lines.toString());
      channel.truncate(channel.position());
    }
  }

  private void append(String lines) throws IOException {
    ByteBuffer bytes =
        StandardCharsets.UTF_8.encode(channel.position() == 0 ? HEADER + lines : lines);
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  /** Releases the lock. An empty ledger leaves no trace. */
  @Override
  public void close() throws IOException {
    try (channel) {
      if (commands.isEmpty()) {
        Files.deleteIfExists(file);
      }
    } finally {
      HELD.remove(file);
    }
  }
}
