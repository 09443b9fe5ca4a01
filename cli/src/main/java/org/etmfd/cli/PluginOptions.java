package org.etmfd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option of a command that uses plugins. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 22,
      description = "Load the plugin jars in this folder. May be repeated.")
  private List<Path> folders = new ArrayList<>();

  List<Path> folders() {
    return List.copyOf(folders);
  }
}
