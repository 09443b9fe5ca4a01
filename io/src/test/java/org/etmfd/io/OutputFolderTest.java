package org.etmfd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.RunException;
import org.etmfd.io.OutputFolder.Earlier;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
  @TempDir Path dir;
  private final List<Problem> warnings = new ArrayList<>();

  private OutputFolder open(Path path, String command, Earlier earlier) {
    return OutputFolder.open(
        path, command, Set.of("report.html")::contains, earlier, warnings::add);
  }

  private void write(String command, Earlier earlier, String... names) {
    try (OutputFolder folder = open(dir, command, earlier)) {
      for (String name : names) {
        folder.write(name, command);
      }
    }
  }

  @Test
  void earlierResultsAreRefused() {
    write("run", Earlier.REFUSE, "a.csv");
    assertThatThrownBy(() -> write("run", Earlier.REFUSE, "b.csv"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.csv", "--force");
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder(".etmfd", "a.csv");
  }

  @Test
  void replacingRemovesOnlyThisCommandsResults() throws IOException {
    Files.writeString(dir.resolve("notes.csv"), "mine");
    write("run", Earlier.REFUSE, "old.csv");
    write("compare", Earlier.REFUSE, "compare.csv", "report.html");
    write("run", Earlier.REPLACE, "new.csv", "report.html");
    assertThat(dir.toFile().list())
        .containsExactlyInAnyOrder(".etmfd", "notes.csv", "compare.csv", "new.csv", "report.html");
    Files.writeString(dir.resolve("old.csv"), "mine now");
    write("run", Earlier.REPLACE, "new.csv");
    assertThat(dir.resolve("old.csv")).hasContent("mine now");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aUsersFileInTheWayIsRefusedOrKept() throws IOException {
    Files.writeString(dir.resolve("report.html"), "mine");
    assertThatThrownBy(() -> write("run", Earlier.REFUSE)).isInstanceOf(InputException.class);
    assertThat(dir.toFile().list()).containsExactly("report.html");
    write("run", Earlier.REPLACE, "report.html");
    assertThat(dir.resolve("report.html.bak")).hasContent("mine");
    assertThat(warnings).hasSize(1);
  }

  @Test
  void nothingChangesBeforeTheFirstWrite() {
    open(dir.resolve("a/b"), "run", Earlier.REFUSE).close();
    assertThat(dir).isEmptyDirectory();
    write("run", Earlier.REFUSE, "a.csv");
    write("run", Earlier.REPLACE);
    assertThat(dir.resolve("a.csv")).hasContent("run");
  }

  @Test
  void subfoldersAreReplacedButKeepAUsersFiles() throws IOException {
    try (OutputFolder sweep = open(dir, "sweep", Earlier.REFUSE)) {
      for (String name : List.of("1", "2")) {
        try (OutputFolder run = open(sweep.subfolder(name), "run", Earlier.REFUSE)) {
          run.write("a.csv", "");
        }
      }
    }
    Files.writeString(dir.resolve("2/notes"), "mine");
    write("sweep", Earlier.REPLACE, "sweep.csv");
    assertThat(dir.resolve("1")).doesNotExist();
    assertThat(dir.resolve("2").toFile().list()).containsExactly("notes");
  }

  @Test
  void oneRunAtATime() {
    try (OutputFolder first = open(dir, "run", Earlier.REFUSE)) {
      assertThatThrownBy(() -> open(first.path().resolve("."), "run", Earlier.REPLACE))
          .hasMessageContaining("another run");
    }
    write("run", Earlier.REFUSE, "a.csv");
  }

  @Test
  void aFullDiskLeavesTheEarlierFile() {
    try (OutputFolder folder = open(dir, "run", Earlier.REFUSE)) {
      folder.write("a.csv", "whole");
      OutputFolder.Content failing =
          file -> {
            Files.writeString(file, "ha");
            throw new IOException("No space left on device");
          };
      assertThatThrownBy(() -> folder.write("a.csv", failing))
          .isInstanceOf(RunException.class)
          .hasMessageContainingAll("a.csv", "disk is full");
    }
    assertThat(dir.resolve("a.csv")).hasContent("whole");
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder(".etmfd", "a.csv");
  }

  @Test
  void aFileIsNoFolder() throws IOException {
    Path file = Files.writeString(dir.resolve("file"), "mine");
    for (Path path : List.of(file, file.resolve("below"))) {
      assertThatThrownBy(() -> open(path, "run", Earlier.REPLACE))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cannot write into");
    }
    assertThat(file).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../a", "..", "a/b", "a\\b", "c:a", ".etmfd", "", "a\nb"})
  void namesStayInside(String name) {
    try (OutputFolder folder = open(dir.resolve("out"), "run", Earlier.REFUSE)) {
      assertThatThrownBy(() -> folder.write(name, "")).isInstanceOf(RunException.class);
    }
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void aResultThatHasChangedIsKeptEvenAtTheSameSizeAndDate() throws IOException {
    write("run", Earlier.REFUSE, "a.csv", "b.csv", "c.csv", "report.html");
    for (String name : List.of("a.csv", "b.csv", "report.html")) {
      FileTime date = Files.getLastModifiedTime(dir.resolve(name));
      Files.setLastModifiedTime(Files.writeString(dir.resolve(name), "own"), date);
    }
    Files.setLastModifiedTime(dir.resolve("c.csv"), FileTime.fromMillis(0));
    write("run", Earlier.REPLACE, "b.csv");
    assertThat(dir.toFile().list())
        .containsExactlyInAnyOrder(".etmfd", "a.csv", "b.csv", "b.csv.bak", "report.html.bak");
    assertThat(warnings).anyMatch(warning -> warning.message().contains("a.csv has changed"));
    write("run", Earlier.REPLACE, "b.csv");
    for (String name : List.of("a.csv", "b.csv.bak", "report.html.bak")) {
      assertThat(dir.resolve(name)).hasContent("own");
    }
  }

  @Test
  void aLinkInPlaceOfAResultIsKept() throws IOException {
    write("run", Earlier.REFUSE, "a.csv");
    Files.move(dir.resolve("a.csv"), dir.resolve("moved"));
    Files.createSymbolicLink(dir.resolve("a.csv"), Path.of("moved"));
    write("run", Earlier.REPLACE, "b.csv");
    assertThat(dir.resolve("a.csv")).isSymbolicLink().hasContent("run");
  }

  @Test
  void aNameWhoseWriteFailedVouchesForNoLaterFile() throws IOException {
    try (OutputFolder folder = open(dir, "run", Earlier.REFUSE)) {
      assertThatThrownBy(() -> folder.write("a.csv", file -> Files.delete(file)))
          .isInstanceOf(RunException.class);
    }
    Files.writeString(dir.resolve("a.csv"), "mine");
    write("run", Earlier.REPLACE, "b.csv");
    assertThat(dir.resolve("a.csv")).hasContent("mine");
  }

  @Test
  void aListWithoutStampsGoesByDates() throws IOException {
    Files.writeString(
        dir.resolve(".etmfd"), "etmfd results 1\nrun\ta.csv\nrun\tb.csv\nrun\tsummary.json\n");
    for (String name : List.of("a.csv", "b.csv", "summary.json")) {
      Files.writeString(dir.resolve(name), "old");
    }
    Files.setLastModifiedTime(dir.resolve("b.csv"), FileTime.from(Instant.now().plusSeconds(3600)));
    write("run", Earlier.REPLACE, "c.csv");
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder(".etmfd", "b.csv", "c.csv");
  }

  @Test
  void theTableOfAKilledRunIsKnownByItsFirstRows(@TempDir Path killed) throws IOException {
    try (OutputFolder folder = open(dir, "run", Earlier.REFUSE)) {
      FolderOutput output = new FolderOutput(folder);
      for (String name : List.of("a", "b", "a", "b")) {
        output.table(name, Table.Kind.TRACE, List.of(new Column("t", ""))).add(new double[] {1});
        output.flush();
      }
      for (String name : List.of(".etmfd", "a.csv")) {
        Files.copy(dir.resolve(name), killed.resolve(name));
      }
    }
    Files.writeString(killed.resolve("b.csv"), "a table of my own");
    Files.writeString(dir.resolve("b.csv"), "a note", StandardOpenOption.APPEND);
    for (Path path : List.of(killed, dir)) {
      try (OutputFolder folder = open(path, "run", Earlier.REPLACE)) {
        folder.write("c.csv", "");
      }
      assertThat(path.toFile().list()).containsExactlyInAnyOrder(".etmfd", "b.csv", "c.csv");
    }
  }

  @Test
  void anInputIsNeitherRemovedNorReplacedUnderAnyName(@TempDir Path elsewhere) throws IOException {
    write("run", Earlier.REFUSE, "a.csv", "b.csv");
    Path link = Files.createSymbolicLink(elsewhere.resolve("link"), dir.resolve("a.csv"));
    assertThatThrownBy(
            () ->
                OutputFolder.open(
                    dir,
                    new OutputFolder.Command("run", "a.csv"::equals, List.of(link), false),
                    Earlier.REPLACE,
                    warnings::add))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("would take the place of " + link);
    try (OutputFolder folder =
        OutputFolder.open(
            dir,
            new OutputFolder.Command("run", "c.csv"::equals, List.of(link), false),
            Earlier.REPLACE,
            warnings::add)) {
      folder.write("c.csv", "");
      assertThatThrownBy(() -> folder.write("a.csv", "")).isInstanceOf(RunException.class);
    }
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder(".etmfd", "a.csv", "c.csv");
    assertThat(link).hasContent("run");
  }
}
