package org.etmfd.internal.binding;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.etmfd.internal.text.Spelling;

/** Finds the files that a case refers to, and remembers them by their path from the case. */
public final class DataFiles {
  private final Path folder;
  private final Map<String, Path> moved;
  private final Map<String, Path> used;
  private final Map<String, Set<String>> contents;
  private final String prefix;

  /** Looks in the case's folder, except for the files that have moved. */
  public DataFiles(Path folder, Map<String, Path> moved) {
    this(folder, moved, new LinkedHashMap<>(), new LinkedHashMap<>(), "");
  }

  private DataFiles(
      Path folder,
      Map<String, Path> moved,
      Map<String, Path> used,
      Map<String, Set<String>> contents,
      String prefix) {
    this.folder = folder;
    this.moved = moved;
    this.used = used;
    this.contents = contents;
    this.prefix = prefix;
  }

  /** Returns the files found so far. */
  public Map<String, Path> used() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(used));
  }

  /** Returns what was read from each file of data so far. */
  public Map<String, List<String>> contents() {
    Map<String, List<String>> copy = new LinkedHashMap<>();
    contents.forEach((name, lines) -> copy.put(name, List.copyOf(lines)));
    return Collections.unmodifiableMap(copy);
  }

  void describe(String name, String text) {
    contents.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(text);
  }

  /** Returns the view from within another file, whose own paths are relative to it. */
  DataFiles beside(String name) {
    return new DataFiles(
        folder, moved, used, contents, name.substring(0, name.lastIndexOf('/') + 1));
  }

  /** Returns the file's {@link Path}, with its path from the case as the plain form. */
  Bound find(Place at) {
    String written = at.text("a file's path").replace('\\', '/');
    try {
      String name = Path.of(written).isAbsolute() ? written : prefix + written;
      Path file = moved.getOrDefault(name, folder.resolve(name));
      if (!Files.isRegularFile(file)) {
        throw at.refusal(
            "there is no file " + file,
            suggestion(file) + "paths are relative to the file that gives them");
      }
      if (!Files.isReadable(file)) {
        throw at.refusal(file + " may not be read", "check its permissions");
      }
      used.put(name, file);
      return new Bound(file, name);
    } catch (InvalidPathException e) {
      throw at.refusal(
          Spelling.quote(written) + " is not a valid path here",
          "rename the file, or run in a UTF-8 locale");
    }
  }

  private static String suggestion(Path missing) {
    Path parent = missing.toAbsolutePath().getParent();
    if (parent == null || Files.exists(missing)) {
      return "";
    }
    try (Stream<Path> siblings = Files.list(parent)) {
      List<String> names =
          siblings.limit(1000).map(file -> file.getFileName().toString()).sorted().toList();
      return Spelling.nearest(missing.getFileName().toString(), names)
          .map(name -> "did you mean '" + name + "'? ")
          .orElse("");
    } catch (IOException | UncheckedIOException e) {
      return "";
    }
  }
}
