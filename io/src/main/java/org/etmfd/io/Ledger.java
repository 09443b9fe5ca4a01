package org.etmfd.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.*;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The hidden file that lists which files of a folder are ours, and which command wrote each. It is
 * also the folder's lock, which the system releases however the process ends.
 *
 * <p>A line {@code COMMAND NAME} enters a file, and a later one {@code = NAME LENGTH CRC} gives its
 * {@link Stamp}, with {@code >} for one that is growing. Tabs stand between. Release 1.0 writes no
 * stamps, and skips them.
 */
final class Ledger implements AutoCloseable {
  static final String NAME = ".etmfd";
  private static final String HEADER = "etmfd results 1\n";

  private static final Pattern STAMP =
      Pattern.compile("([=>])\\t([^\\t]+)\\t(-?\\d{1,18})\\t(\\d{1,10})");

  /** What a command writes last. */
  private static final List<String> CLOSING_FILES = List.of("summary.json", "report.html");

  /** Allows for the time that the last write takes, or a copy of the folder. */
  private static final long GRACE_MILLIS = 60_000;

  // Closing any channel on a file drops the whole process's lock on it, so never open one twice.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private final Map<String, String> commands = new LinkedHashMap<>();
  private final Map<String, Stamp> stamps = new HashMap<>();
  private long listedAtMillis;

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
      Matcher stamp = STAMP.matcher(line);
      if (stamp.matches()) {
        stamps.put(
            stamp.group(2),
            new Stamp(
                Long.parseLong(stamp.group(3)),
                Long.parseLong(stamp.group(4)),
                stamp.group(1).equals(">")));
      } else if (tab > 0 && OutputFolder.isPlain(line.substring(tab + 1))) {
        commands.put(line.substring(tab + 1), line.substring(0, tab));
        stamps.remove(line.substring(tab + 1));
      }
    }
    stamps.keySet().retainAll(commands.keySet());
    listedAtMillis = Files.getLastModifiedTime(file).toMillis();
  }

  /** Returns whether a listed name holds a file, and the very one that we wrote. */
  boolean vouchesFor(String name) throws IOException {
    Path listed = file.resolveSibling(name);
    if (!has(name) || !Files.isRegularFile(listed, NOFOLLOW_LINKS)) {
      return false;
    }
    Stamp stamp = stamps.get(name);
    if (stamp != null) {
      return stamp.fits(listed);
    }
    // Without a stamp only dates are left: a command that ended wrote nothing long after its list.
    String command = commands.get(name);
    return CLOSING_FILES.stream()
            .noneMatch(last -> has(last) && Objects.equals(commands.get(last), command))
        || Files.getLastModifiedTime(listed).toMillis() <= listedAtMillis + GRACE_MILLIS;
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
      Stamp stamp = has(name) ? stamps.get(name) : Stamp.NOTHING;
      append(lines(name, command, stamp));
      commands.put(name, command);
      stamps.compute(name, (unused, old) -> stamp);
    }
  }

  /** Says what a listed file holds, or is about to. */
  void stamp(String name, Stamp stamp) throws IOException {
    append(line(name, stamp));
    stamps.put(name, stamp);
  }

  private static String lines(String name, String command, @Nullable Stamp stamp) {
    return command + "\t" + name + "\n" + (stamp == null ? "" : line(name, stamp));
  }

  private static String line(String name, Stamp stamp) {
    return (stamp.growing() ? ">\t" : "=\t")
        + name
        + "\t"
        + stamp.length()
        + "\t"
        + stamp.checksum()
        + "\n";
  }

  void remove(Set<String> names) throws IOException {
    if (commands.keySet().removeAll(names)) {
      stamps.keySet().removeAll(names);
      StringBuilder lines = new StringBuilder();
      commands.forEach((name, command) -> lines.append(lines(name, command, stamps.get(name))));
      channel.position(0);
      append(lines.toString());
      channel.truncate(channel.position());
    }
  }

  private void append(String lines) throws IOException {
    ByteBuffer bytes =
        StandardCharsets.UTF_8.encode(channel.position() == 0 ? HEADER + lines : lines);
    long start = channel.position();
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      // The next line then takes the place of this one's remains.
      channel.position(start);
      throw e;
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
