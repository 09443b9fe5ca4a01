package org.etmfd.validation.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.etmfd.runs.Version;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds the example projects with Maven itself, against a temporary repository that holds our
 * modules. Their other needs are in the user's repository once the reactor has been packaged.
 */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class MavenExamplesTest {
  private static final String VERSION = Version.number();

  @TempDir Path temp;

  @BeforeEach
  void installIntoATemporaryRepository() throws IOException {
    Path users = Path.of(System.getProperty("localRepository"));
    link(users, temp.resolve("repository"), "org");
    link(users.resolve("org"), temp.resolve("repository/org"), "etmfd");
    Files.copy(Workshop.ROOT.resolve("pom.xml"), artifact("parent", "pom"));
    for (String module :
        List.of("core", "spatial-mfd", "time-etd", "media", "devices", "testkit")) {
      Files.copy(Workshop.ROOT.resolve(module).resolve("pom.xml"), artifact(module, "pom"));
      Workshop.jar(
          artifact(module, "jar"), Workshop.ROOT.resolve(module).resolve("target/classes"));
    }
  }

  /** JUnit would warn of each link that it removes. */
  @AfterEach
  void removeLinks() throws IOException {
    try (Stream<Path> entries = Files.walk(temp.resolve("repository"), 2)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  @Test
  void thePluginBuildsAndPassesItsContract() throws Exception {
    assertThat(maven("plugin", "package")).contains("Tests run: 8, Failures: 0, Errors: 0");
    assertThat(
            Workshop.observedOrder(
                temp.resolve("plugin/cavity.yaml"),
                temp.resolve("plugin/target"),
                "mfd+etd",
                temp.resolve("out")))
        .isCloseTo(4, within(0.1));
  }

  @Test
  void theLibraryExampleBuildsAndRuns() throws Exception {
    Workshop.assertFourthOrder(maven("library", "compile", "exec:exec"));
  }

  private String maven(String example, String... goals) throws IOException, InterruptedException {
    Path source = Workshop.ROOT.resolve("examples").resolve(example);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file :
          files.map(source::relativize).filter(file -> !file.startsWith("target")).toList()) {
        Files.copy(source.resolve(file), temp.resolve(example).resolve(file));
      }
    }
    return Workshop.execute(
        temp.resolve(example),
        Stream.concat(
                Stream.of(
                    "mvn", "-B", "--offline", "-Dmaven.repo.local=" + temp.resolve("repository")),
                Stream.of(goals))
            .toArray(String[]::new));
  }

  private Path artifact(String module, String ending) throws IOException {
    return Files.createDirectories(
            temp.resolve("repository/org/etmfd/etmfd-" + module).resolve(VERSION))
        .resolve("etmfd-" + module + "-" + VERSION + "." + ending);
  }

  private static void link(Path from, Path into, String except) throws IOException {
    Files.createDirectories(into);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(entry -> !entry.endsWith(except)).toList()) {
        Files.createSymbolicLink(into.resolve(entry.getFileName()), entry);
      }
    }
  }
}
