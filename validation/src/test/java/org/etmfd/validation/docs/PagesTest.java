package org.etmfd.validation.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.Problem;
import org.etmfd.plugin.Catalog;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases, links and messages in the manual are true to the product. */
class PagesTest {
  private static final CaseReader READER = new CaseReader(Catalog.standard());

  static List<Page> pages() throws IOException {
    return Page.all();
  }

  static Stream<Page> pagesWithCases() throws IOException {
    return Page.all().stream().filter(page -> !page.blocks("yaml").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithCases")
  void wholeCasesPlanWithoutAWarningAndFragmentsCanBeRead(Page page) {
    for (String yaml : page.blocks("yaml")) {
      String missing =
          unless(yaml, "domain", "{size: [1, 1], cells: [8, 8]}")
              + unless(yaml, "time", "{end: 1}");
      CaseFile file =
          READER.read(
              new CaseText(page.toString(), yaml + missing, Page.ROOT, Map.of()), List.of());
      List<Problem> problems = new ArrayList<>(file.problems());
      if (missing.isEmpty()) {
        problems.addAll(Plan.of(file.theCase()).problems());
      }
      assertThat(problems)
          .as("%s", yaml)
          .noneMatch(problem -> problem.severity() == Problem.Severity.WARNING);
    }
  }

  private static String unless(String yaml, String key, String value) {
    return yaml.lines().anyMatch(line -> line.startsWith(key + ":"))
        ? ""
        : key + ": " + value + "\n";
  }

  @Test
  void theReadmeShowsTheCavityExample() throws IOException {
    assertThat(Page.read(Page.ROOT.resolve("README.md")).blocks("yaml").get(0).lines())
        .containsExactlyElementsOf(
            Files.readAllLines(Page.ROOT.resolve("examples/cavity.yaml")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksAndAnchorsResolve(Page page) {
    assertThat(page.links())
        .allSatisfy(
            link -> {
              String[] parts = link.split("#", 2);
              Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
              assertThat(target).exists();
              if (parts.length == 2) {
                assertThat(Page.read(target).anchors()).contains(parts[1]);
              }
            });
  }

  @Test
  void theArchiveHoldsAllThatThePagesLinkTo() throws IOException {
    List<PathMatcher> included =
        Pattern.compile("<include>(.*)</include>")
            .matcher(Files.readString(Page.ROOT.resolve("cli/src/assembly/archive.xml")))
            .results()
            .map(match -> match.group(1).replace("/**", "{,/**}"))
            .map(glob -> Page.ROOT.getFileSystem().getPathMatcher("glob:" + glob))
            .toList();
    assertThat(Page.all().stream().flatMap(PagesTest::targets).map(Page.ROOT::relativize))
        .isNotEmpty()
        .filteredOn(file -> included.stream().noneMatch(glob -> glob.matches(file)))
        .isEmpty();
  }

  private static Stream<Path> targets(Page page) {
    return page.links().stream()
        .map(link -> page.file().resolveSibling(link.replaceFirst("#.*", "")).normalize());
  }

  @Test
  void everyPageIsLinkedFromAnother() throws IOException {
    List<Page> pages = Page.all();
    assertThat(pages.stream().flatMap(PagesTest::targets))
        .containsAll(
            pages.stream()
                .map(Page::file)
                .filter(file -> file.startsWith(Page.ROOT.resolve("docs")))
                .toList());
  }

  @Test
  void troubleshootingQuotesRealMessages() throws IOException {
    StringBuilder sources = new StringBuilder(Files.readString(Page.ROOT.resolve("etmfd")));
    for (String module : List.of("core", "media", "devices", "io")) {
      try (Stream<Path> files = Files.walk(Page.ROOT.resolve(module).resolve("src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          sources.append(Files.readString(file).replaceAll("\"\\s+\\+ \"", ""));
        }
      }
    }
    List<String> messages =
        Pattern.compile("(?s)\\| message \\|.*?\\n\\n")
            .matcher(Page.read(Page.ROOT.resolve("docs/troubleshooting.md")).prose())
            .results()
            .flatMap(table -> table.group().lines().filter(row -> row.startsWith("| `")))
            .flatMap(row -> Pattern.compile("`([^`]+)`").matcher(row.split("\\|", -1)[1]).results())
            .map(quote -> quote.group(1))
            .toList();
    assertThat(messages)
        .hasSizeGreaterThan(15)
        .filteredOn(message -> sources.indexOf(message) < 0)
        .isEmpty();
  }
}
