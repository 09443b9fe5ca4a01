package org.etmfd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.plugin.Catalog;
import org.etmfd.scene.Scene;
import org.etmfd.solver.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of a command that reads a case. */
final class CaseOptions {
  @Parameters(index = "0", paramLabel = "CASE", description = "The case, a YAML file.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 20,
      description =
          "Change one key of the case, as in time.courant=0.25 or 'objects[0].radius=2 mm'. The value is YAML. May be repeated.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 21,
      description = "The number of threads (default: all cores).")
  private @Nullable Integer threads;

  @Mixin private PluginOptions plugins = new PluginOptions();

  private @Nullable Catalog catalog;

  Path file() {
    return file;
  }

  /** Returns the file's name without its folder. */
  String fileName() {
    return String.valueOf(file.getFileName());
  }

  List<String> settings() {
    return List.copyOf(settings);
  }

  PluginOptions plugins() {
    return plugins;
  }

  /** Reads the case, with its plugins and settings. */
  CaseFile read() {
    return new CaseReader(catalog()).read(file, settings);
  }

  /** Returns what reads the values of options as that case would, with the same plugins. */
  Parts parts(CaseFile read) {
    Scene scene = read.theCase().scene();
    return Parts.of(scene.units(), scene.grid().dimensions()).with(catalog());
  }

  Catalog catalog() {
    if (catalog == null) {
      catalog = Catalog.load(plugins.folders());
    }
    return catalog;
  }

  /** Returns the default options, with the number of threads if one is given. */
  RunOptions runOptions() {
    RunOptions defaults = RunOptions.defaults();
    return defaults.withThreads(threads().orElse(defaults.threads()));
  }

  /** Returns the number of threads, if one is given. */
  OptionalInt threads() {
    if (threads != null && (threads < 1 || threads > 4096)) {
      throw new InputException(
          "--threads",
          threads + " is not between 1 and 4096",
          "this machine has " + Runtime.getRuntime().availableProcessors() + " cores");
    }
    return threads == null ? OptionalInt.empty() : OptionalInt.of(threads);
  }
}
