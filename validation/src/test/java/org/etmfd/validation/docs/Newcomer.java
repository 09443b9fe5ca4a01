package org.etmfd.validation.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etmfd.cli.Etmfd;

/**
 * Follows pages from top to bottom: saves the cases that name a file in their first line, runs the
 * commands, and looks for the output that is shown. It is a program because Java cannot change its
 * working folder.
 */
final class Newcomer {
  private static final Pattern NAMED = Pattern.compile("# ([\\w-]+\\.yaml)\\n");

  private Newcomer() {}

  /** Takes the pages' paths. The working folder has a copy of the examples. */
  public static void main(String[] pages) throws IOException {
    for (int n = 0; n < pages.length; n++) {
      follow(Page.read(Path.of(pages[n])));
      // Each page must work without the results of the others.
      if (Files.exists(Path.of("out"))) {
        Files.move(Path.of("out"), Path.of("out-" + n));
      }
    }
  }

  private static void follow(Page page) throws IOException {
    String printed = "";
    for (Page.Block block : page.blocks()) {
      Matcher named = NAMED.matcher(block.text());
      if (block.language().equals("yaml") && named.lookingAt()) {
        Files.writeString(Path.of(named.group(1)), block.text());
      } else if (block.language().equals("text") && block.adjacent() && !printed.isEmpty()) {
        assertThat(printed.lines())
            .as("%s", page)
            .containsSubsequence(
                block.text().lines().filter(line -> !line.strip().equals("...")).toList());
      }
      printed = block.language().equals("sh") ? run(page, block.text()) : "";
    }
  }

  private static String run(Page page, String block) throws IOException {
    StringBuilder printed = new StringBuilder();
    for (Command command : Command.parse(block)) {
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      int status =
          Etmfd.execute(
              new PrintWriter(out),
              new PrintWriter(err),
              command.arguments().toArray(String[]::new));
      assertThat(status).as("%s: %s%n%s", page, command.arguments(), err).isZero();
      if (command.redirect().isPresent()) {
        Files.writeString(Path.of(command.redirect().get()), out.toString());
      }
      printed.append(out);
    }
    return printed.toString();
  }
}
