package org.etmfd.casefile;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.etmfd.data.TextFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.internal.yaml.YamlTree;

/**
 * A case before it is read.
 *
 * @param file the file's name as messages show it; without folder and ending, it names the case
 * @param folder where the case's relative paths start
 * @param moved where data files are now, by their keys in {@link CaseFile#files}, for a case that
 *     has travelled to another machine
 */
public record CaseText(String file, String yaml, Path folder, Map<String, Path> moved) {
  /** Copies the map. */
  public CaseText {
    moved = Map.copyOf(moved);
  }

  /** Returns a case whose paths start in the working directory. */
  public static CaseText of(String file, String yaml) {
    return new CaseText(file, yaml, Path.of(""), Map.of());
  }

  /**
   * Loads a file in UTF-8, UTF-16 or Windows-1252.
   *
   * @throws InputException if it cannot be read or is too large
   */
  public static CaseText load(Path file) {
    return new CaseText(
        file.toString(),
        TextFile.read(file, YamlTree.MAX_SIZE),
        Objects.requireNonNullElse(file.getParent(), Path.of("")),
        Map.of());
  }

  /** Returns the file's name without folder and ending. It is safe as the name of a folder. */
  public String name() {
    String name =
        file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
            .replaceFirst("\\.[^.]*$", "");
    return name.matches("[.\\s]*") ? "case" : name;
  }
}
