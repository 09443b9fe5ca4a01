package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.etmfd.io.OutputFolder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Folders that release 1.0.0 wrote must resume in every later one. If this fails, migrate the old
 * format when reading it, and add a folder in the new one. Never write these folders again.
 */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  @ParameterizedTest
  @CsvSource({"plane, 9, 60", "solid, 70 ps, 30"})
  void aStoredRunGoesOnAsAnUnbrokenOne(
      String name, String end, long storedStep, @TempDir Path resumed, @TempDir Path unbroken)
      throws IOException {
    for (String file : Cases.contents(STORED.resolve(name), ".*").keySet()) {
      Files.copy(STORED.resolve(name).resolve(file), resumed.resolve(file));
    }
    Run run =
        Run.of(Cases.read(Files.readString(STORED.resolve(name + ".yaml")), "time.end=" + end))
            .withReport(false);
    RunResult result = run.withEarlier(OutputFolder.Earlier.CONTINUE).into(resumed);
    assertThat(result.problems().toString()).contains("going on from step " + storedStep);
    Map<String, Double> expected = run.into(unbroken).scalars();
    assertThat(result.scalars())
        .hasSameSizeAs(expected)
        .allSatisfy(
            (key, value) ->
                assertThat(value).as(key).isCloseTo(expected.get(key), withinPercentage(1e-6)));
    Map<String, String> tables = Cases.contents(resumed, ".*\\.csv");
    assertThat(Cases.contents(unbroken, ".*\\.csv"))
        .isNotEmpty()
        .allSatisfy(
            (file, text) -> assertThat(tables.get(file)).hasLineCount((int) text.lines().count()));
  }
}
