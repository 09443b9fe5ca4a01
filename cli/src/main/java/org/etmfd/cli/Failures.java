package org.etmfd.cli;

import java.io.PrintWriter;
import org.etmfd.diagnostics.InputException;
import org.etmfd.runs.Diagnosis;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command into a message and an exit status. */
final class Failures {
  private Failures() {}

  static int usage(ParameterException e, PrintWriter err) {
    CommandLine command = e.getCommandLine();
    if (e instanceof UnmatchedArgumentException unmatched
        && command.getParent() == null
        && !unmatched.isUnknownOption()) {
      String word = unmatched.getUnmatched().get(0);
      err.println("error: there is no command '" + word + "'");
      if (word.matches("(?i).*\\.ya?ml")) {
        err.println("  to simulate that case, write 'etmfd run " + word + "'");
        return Subcommand.BAD_INPUT;
      }
    } else {
      err.println("error: " + e.getMessage());
    }
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      err.println("  did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
    }
    err.println("  see '" + command.getCommandSpec().qualifiedName() + " --help'");
    return Subcommand.BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter err) {
    if (System.getenv("ETMFD_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    if (failure instanceof InputException refused) {
      refused.problems().forEach(err::println);
      return Subcommand.BAD_INPUT;
    }
    err.println("error: " + Diagnosis.of(failure));
    return Subcommand.FAILED;
  }
}
