package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.etmfd.diagnostics.RunException;
import org.etmfd.io.OutputFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder in place of a file's temporary copy makes just that write fail. */
class FailedWriteTest {
  private static final String RESULTS = ".*\\.(csv|h5|vtr)";
  private static final Run RUN =
      Run.of(
          Cases.read(
              Cases.BOX,
              "checkpoint.every_steps=10",
              """
              monitors=[{type: snapshot, name: shot, every_steps: 15},
                {type: field-map, name: map, frequencies: [1, 2]},
                {type: probe, name: probe, at: [0.3, 0.4]},
                {type: flux, name: flux, min: [0.5, 0], max: [0.5, 1], frequencies: [1]}]
              """));

  @TempDir static Path unbroken;
  @TempDir Path dir;

  @BeforeAll
  static void runUnbroken() {
    RUN.withReport(false).into(unbroken);
  }

  private Path obstruct(String name) throws IOException {
    return Files.createDirectories(dir.resolve("." + name + ".part/obstacle"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shot-15.h5", "shot.vtr", "map-0.h5", "checkpoint-32.bin", "report.html"})
  void allOtherResultsAreWritten(String name) throws IOException {
    obstruct(name);
    assertThatThrownBy(() -> RUN.withReport(name.equals("report.html")).into(dir))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("cannot write " + dir.resolve(name));
    Map<String, String> expected = Cases.contents(unbroken, RESULTS);
    assertThat(dir.resolve(Run.SUMMARY))
        .content()
        .contains("flux.flux", expected.remove(name) == null ? "\"done\"" : "\"failed\"");
    assertThat(Cases.contents(dir, RESULTS).equals(expected)).isTrue();
  }

  @Test
  void aCheckpointThatFailsOnTheWayIsAWarning() throws IOException {
    obstruct("checkpoint-10.bin");
    assertThat(RUN.withReport(false).into(dir).problems())
        .anyMatch(problem -> problem.message().contains("checkpoint-10.bin"));
    Cases.assertSameResults(dir, unbroken);
  }

  @Test
  void resumingWritesWhatWasLost() throws IOException {
    Path obstacle = obstruct("shot-15.h5");
    assertThatThrownBy(() -> RUN.withReport(false).into(dir)).isInstanceOf(RunException.class);
    Files.delete(obstacle);
    RUN.withReport(false).withEarlier(OutputFolder.Earlier.CONTINUE).into(dir);
    Cases.assertSameResults(dir, unbroken);
  }

  @Test
  void aTableThatFailsCostsNoOther() {
    RunObserver vandal =
        new RunObserver() {
          @Override
          public void progress(long step, long steps) {
            try {
              if (step == 10) {
                Files.writeString(dir.resolve("probe.csv"), "");
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    assertThatThrownBy(() -> RUN.withReport(false).withObserver(vandal).into(dir))
        .hasMessageContaining("probe.csv");
    assertThat(dir.resolve("flux.csv")).hasSameBinaryContentAs(unbroken.resolve("flux.csv"));
  }
}
