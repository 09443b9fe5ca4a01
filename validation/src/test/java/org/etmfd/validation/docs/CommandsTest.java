package org.etmfd.validation.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands in the manual's sh blocks work as written. Console blocks are not run. */
class CommandsTest {
  private static final Set<String> QUICK = Set.of("tutorial.md", "case-files.md", "media.md");

  @TempDir Path folder;

  @Test
  void theFirstPagesCanBeFollowed() throws Exception {
    follow(page -> QUICK.contains(page.toString()));
    Path sweep;
    try (Stream<Path> files = Files.walk(folder)) {
      sweep = files.filter(file -> file.endsWith("slab-grids/sweep.csv")).findFirst().orElseThrow();
    }
    List<List<String>> rows =
        Files.readAllLines(sweep).stream().map(line -> List.of(line.split(",", -1))).toList();
    int mean = rows.get(0).indexOf("transmission.normalized_mean");
    assertThat(rows.subList(1, rows.size()))
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(Page.ROOT.resolve("docs/tutorial.md"))
                    .content(StandardCharsets.UTF_8)
                    .contains(
                        String.format(
                            Locale.ROOT,
                            "| %s | %.5f |",
                            row.get(0),
                            Double.parseDouble(row.get(mean)))));
  }

  @Test
  @Tag("slow")
  void soCanAllOthers() throws Exception {
    follow(page -> !QUICK.contains(page.toString()));
  }

  @Test
  void everyBlockHoldsOnlyCommandsThatCanBeRun() throws IOException {
    assertThat(Page.all().stream().flatMap(page -> page.blocks("sh").stream()))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(Command.parse(block)).isNotEmpty());
  }

  @Test
  void blocksAreSplitAsByAShell() {
    assertThat(Command.parse("./etmfd a 'b\n c' \\\n d=\"e f\" # g\n./etmfd h > i\n"))
        .containsExactly(
            new Command(List.of("a", "b\n c", "d=e f"), Optional.empty()),
            new Command(List.of("h"), Optional.of("i")));
    assertThatThrownBy(() -> Command.parse("./etmfd --set a=2*pi\n"))
        .hasMessageContaining("quote this");
    assertThatThrownBy(() -> Command.parse("mvn verify\n")).hasMessageContaining("console block");
  }

  private void follow(Predicate<Page> chosen) throws IOException, InterruptedException {
    try (Stream<Path> files = Files.walk(Page.ROOT.resolve("examples"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(Page.ROOT.relativize(file)));
      }
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Page.ROOT.resolve("cli/src/main/dist/conf/jvm.options"),
                "-cp",
                System.getProperty("java.class.path"),
                Newcomer.class.getName()));
    Page.all().stream().filter(chosen).forEach(page -> command.add(page.file().toString()));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s", output).isZero();
  }
}
