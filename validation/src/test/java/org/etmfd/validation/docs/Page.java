package org.etmfd.validation.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, split into its prose and its fenced blocks. */
record Page(Path file, String prose, List<Page.Block> blocks) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern FENCE = Pattern.compile("(?ms)^( *)```(\\w*)\\n(.*?)^ *```$");

  /** A fenced block. It is adjacent if no prose stands between it and the block before. */
  record Block(String language, String text, boolean adjacent) {}

  /** The pages at the root and under docs. */
  static List<Page> all() throws IOException {
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(Page::read)
          .toList();
    }
  }

  static Page read(Path file) {
    try {
      return parse(file, Files.readString(file).replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Page parse(Path file, String text) {
    List<Block> blocks = new ArrayList<>();
    Matcher fence = FENCE.matcher(text);
    int end = 0;
    while (fence.find()) {
      blocks.add(
          new Block(
              fence.group(2),
              fence.group(3).indent(-fence.group(1).length()),
              text.substring(end, fence.start()).isBlank()));
      end = fence.end();
    }
    return new Page(file, fence.replaceAll(""), blocks);
  }

  List<String> blocks(String language) {
    return blocks.stream()
        .filter(block -> block.language().equals(language))
        .map(Block::text)
        .toList();
  }

  /** The targets of links and images, without those on other sites. */
  List<String> links() {
    return Pattern.compile("]\\(([^)\\s]+)[^)]*\\)")
        .matcher(prose.replaceAll("`[^`\\n]*`", ""))
        .results()
        .map(match -> match.group(1))
        .filter(target -> !target.matches("[a-z]+:.*"))
        .toList();
  }

  /** The anchors that GitHub gives the headings. */
  List<String> anchors() {
    return prose
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.replaceFirst("#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{Nd} _-]", "")
                    .replace(' ', '-'))
        .toList();
  }

  @Override
  public String toString() {
    return String.valueOf(file.getFileName());
  }
}
