package org.etmfd.cli;

import org.etmfd.casefile.Reference;
import org.etmfd.plugin.Catalog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists the plugins. */
@Command(
    name = "plugins",
    header = "List the schemes, media, sources and other plugins, with parameters.",
    footer = {"", "Examples:", "  etmfd plugins media", "  etmfd plugins cold-plasma"})
final class PluginsCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "One plugin, or one kind of plugin (default: all).")
  private @Nullable String name;

  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() {
    Catalog catalog = Catalog.load(plugins.folders());
    out().print(name == null ? Reference.text(catalog) : Reference.text(catalog, name));
    return DONE;
  }
}
