package org.etmfd.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that writes into a folder. */
final class OutputOptions {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      order = 10,
      description = "The folder for the results (default: out/<name of the input>).")
  private @Nullable Path out;

  @Option(
      names = "--force",
      order = 11,
      description = "Replace earlier results in that folder. Other files stay.")
  private boolean force;

  /** Returns the folder: the one given, or one named after an input file without its ending. */
  Path path(String input) {
    String name = input.replaceFirst("(?<=[^.])\\.[^.]*$", "");
    return out != null ? out : Path.of("out", name);
  }

  OutputFolder.Earlier earlier() {
    return force ? OutputFolder.Earlier.REPLACE : OutputFolder.Earlier.REFUSE;
  }

  /**
   * Opens the folder for a command that reads and writes these files; {@code input} is as for
   * {@link #path}.
   */
  OutputFolder open(
      String command,
      String input,
      List<Path> read,
      Set<String> written,
      Consumer<Problem> warnings) {
    return OutputFolder.open(
        path(input),
        new OutputFolder.Command(command, written::contains, read, false),
        earlier(),
        warnings);
  }
}
