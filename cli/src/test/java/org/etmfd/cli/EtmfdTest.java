package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.RunException;
import org.junit.jupiter.api.Test;

class EtmfdTest {
  @Test
  void versionIsTheBuilds() {
    assertThat(Invocation.of("--version").out()).containsPattern("^etmfd \\d+\\.\\d+\\.\\d+");
  }

  @Test
  void everyCommandIsListedAndHasHelp() {
    String overview = Invocation.of().out();
    for (String name : Etmfd.commandLine().getSubcommands().keySet()) {
      assertThat(overview).containsPattern("\n  " + name + " +[A-Z]");
      Invocation help = Invocation.of(name, "--help");
      assertThat(help.status()).isZero();
      assertThat(help.out()).contains("Usage: etmfd " + name);
      assertThat(Invocation.of("completion").out()).contains("_picocli_etmfd_" + name);
    }
  }

  @Test
  void aMistypedCommandGetsASuggestion() {
    Invocation run = Invocation.of("completoin");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no command 'completoin'", "did you mean completion");
  }

  @Test
  void aCaseInPlaceOfACommandGetsTheCommand() {
    Invocation run = Invocation.of("slab.yaml");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'etmfd run slab.yaml'");
  }

  @Test
  void theProgressBarNamesTheTimeLeftAndNeverWraps() {
    String line = "steps  50% [==  ] 4/8 (0:00:12 / 0:00:11)";
    assertThat(Progress.fit(line, Progress.width(0)))
        .hasSize(79)
        .contains("(0:00:12, 0:00:11 left)");
    assertThat(Progress.fit(line, Progress.width(30))).hasSize(29);
  }

  @Test
  void failuresHaveAStatusAndNoStackTrace() {
    assertFailure(
        new InputException("time.end", "is missing", "give it"), 2, "error: time.end: is missing");
    assertFailure(new RunException("the fields grew"), 1, "error: the fields grew");
    assertFailure(new IllegalStateException(new OutOfMemoryError()), 1, "out of memory");
    assertFailure(new StackOverflowError(), 1, "unexpected StackOverflowError");
    ArithmeticException fault = new ArithmeticException("/ by zero");
    fault.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("com.example.Gas", "system", "Gas.java", 12)
        });
    assertFailure(
        fault,
        1,
        "plugin class com.example.Gas (Gas.java:12) failed with ArithmeticException: / by zero");
  }

  private static void assertFailure(Throwable failure, int status, String message) {
    StringWriter err = new StringWriter();
    assertThat(Failures.report(failure, new PrintWriter(err))).isEqualTo(status);
    assertThat(err.toString()).contains(message).doesNotContain("\tat ");
  }
}
