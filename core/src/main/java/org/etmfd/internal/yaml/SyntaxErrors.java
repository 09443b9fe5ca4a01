package org.etmfd.internal.yaml;

import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Words SnakeYAML's complaints by their usual cause. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  static InputException explain(RuntimeException error, String text, IntFunction<Location> lines) {
    if (error instanceof ReaderException reader) {
      // It has no line, so the character is looked up again.
      int index = Math.max(0, text.indexOf(reader.getCodePoint()));
      return YamlTree.refusal(
          lines.apply((int) (text.substring(0, index) + ".").lines().count()),
          String.format(
              Locale.ROOT, "the control character U+%04X is not text", reader.getCodePoint()),
          "check that this is a YAML file, and save it as UTF-8");
    }
    if (!(error instanceof MarkedYAMLException marked) || marked.getProblemMark() == null) {
      return YamlTree.refusal(
          lines.apply(0),
          "this is not valid YAML: " + error.getMessage(),
          "check the quotes, and write paths with / or in single quotes");
    }
    String problem = String.valueOf(marked.getProblem());
    String context = String.valueOf(marked.getContext());
    int line = marked.getProblemMark().getLine();
    String written = text.lines().skip(line).findFirst().orElse("");
    if (problem.contains("(TAB)")
        || written
            .substring(0, written.length() - written.stripLeading().length())
            .contains("\t")) {
      return YamlTree.refusal(
          lines.apply(line + 1),
          "this line has a tab where YAML allows only spaces",
          "replace the tabs with spaces");
    }
    if (written.startsWith("```")) {
      return YamlTree.refusal(
          lines.apply(line + 1), "this line is a Markdown fence", "remove the lines with ```");
    }
    Mark start = marked.getContextMark();
    String remedy = "indent the keys of one map alike, with a space after each colon and each dash";
    if (context.contains("flow")) {
      remedy = "close every [ and {, and put commas between the entries";
    } else if (context.contains("quoted")) {
      remedy = "close the quotes, and write paths with / or in single quotes";
    }
    // What was left open is noticed lines later; its start is the place to look.
    boolean open = start != null && start.getLine() < line && !context.contains("block");
    return YamlTree.refusal(
        lines.apply((open ? Objects.requireNonNull(start).getLine() : line) + 1),
        "this is not valid YAML: "
            + problem.replaceAll("\\p{Cc}", " ")
            + (open ? " on line " + (line + 1) : ""),
        remedy);
  }
}
