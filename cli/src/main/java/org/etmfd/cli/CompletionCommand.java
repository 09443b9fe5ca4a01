package org.etmfd.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the completion script. */
@Command(
    name = "completion",
    header = "Print a completion script for bash and zsh.",
    footer = "%nExample:%n  source <(etmfd completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    out().print(AutoComplete.bash("etmfd", Etmfd.commandLine()));
    return DONE;
  }
}
