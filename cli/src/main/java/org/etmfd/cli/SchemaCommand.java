package org.etmfd.cli;

import org.etmfd.casefile.CaseSchema;
import org.etmfd.casefile.Reference;
import org.etmfd.io.Json;
import org.etmfd.plugin.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints what a case file may hold. */
@Command(
    name = "schema",
    header = "Print the JSON Schema of case files, for completion in editors.",
    footer = {
      "",
      "Example:",
      "  etmfd schema > etmfd.schema.json",
      "Then start a case with this line:",
      "  # yaml-language-server: $schema=etmfd.schema.json"
    })
final class SchemaCommand extends Subcommand {
  @Option(
      names = "--markdown",
      description = "Print the reference of all keys as Markdown instead.")
  private boolean markdown;

  @Mixin private PluginOptions plugins = new PluginOptions();

  @Override
  public Integer call() {
    Catalog catalog = Catalog.load(plugins.folders());
    out()
        .print(
            (markdown ? Reference.markdown(catalog) : Json.pretty(CaseSchema.of(catalog)))
                    .stripTrailing()
                + "\n");
    return DONE;
  }
}
