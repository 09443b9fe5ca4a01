package org.etmfd.validation.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One call of ./etmfd in a block of shell commands, and the file that takes its output. */
record Command(List<String> arguments, Optional<String> redirect) {
  private static final String PART = "'[^']*'|\"[^\"$`\\\\]*\"|[^\\s'\"$`\\\\|&;<>*()]+";
  private static final Pattern PARTS = Pattern.compile(PART);
  private static final Pattern TOKEN =
      Pattern.compile("\\G(?:[ \\t]+|\\\\\\n|#[^\\n]*|(\\n)|(>|(?:" + PART + ")+))");

  /** Splits a block as a shell would, and refuses what only a real shell could run. */
  static List<Command> parse(String block) {
    List<Command> commands = new ArrayList<>();
    List<String> words = new ArrayList<>();
    Matcher token = TOKEN.matcher(block);
    int end = 0;
    while (token.find()) {
      end = token.end();
      if (token.group(2) != null) {
        words.add(
            PARTS
                .matcher(token.group(2))
                .replaceAll(
                    part ->
                        Matcher.quoteReplacement(
                            part.group().replaceAll("(?s)^(['\"])(.*)\\1$", "$2"))));
      } else if (token.group(1) != null && !words.isEmpty()) {
        commands.add(of(words));
        words.clear();
      }
    }
    if (end < block.length()) {
      throw new IllegalArgumentException(
          "quote this, or use a console block: " + block.substring(end));
    }
    return commands;
  }

  private static Command of(List<String> words) {
    if (!words.get(0).equals("./etmfd")) {
      throw new IllegalArgumentException("only ./etmfd is run; use a console block for " + words);
    }
    int arrow = words.indexOf(">");
    return new Command(
        List.copyOf(words.subList(1, arrow < 0 ? words.size() : arrow)),
        arrow < 0 ? Optional.empty() : Optional.of(words.get(arrow + 1)));
  }
}
