package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.io.OutputFolder;
import org.etmfd.plugin.Catalog;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Folders that release 1.0.0 wrote must resume in every later one, and end with the tables in
 * {@code unbroken}, which that release wrote without a stop. If this fails, migrate the old format
 * when reading it, and add a folder in the new one. Never write these folders again.
 */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");
  private static final CaseReader READER =
      new CaseReader(Catalog.standard().with(new AdamsBashforth()));

  @ParameterizedTest
  @CsvSource({
    "plane, 9, 60",
    "solid, 70 ps, 30",
    "metals, 1.5 fs, 53",
    "curved, 1.2 fs, 43",
    "curved-3d, 0.5 fs, 22",
    "graded, 1.2 ns, 87",
    "thin, 0.9 ns, 204",
    "thin-3d, 3, 25",
    "multistep, 2.5, 250"
  })
  void aStoredRunGoesOnAsAnUnbrokenOne(
      String name, String end, long storedStep, @TempDir Path resumed) throws IOException {
    for (String file : Cases.contents(STORED.resolve(name), ".*").keySet()) {
      Files.copy(STORED.resolve(name).resolve(file), resumed.resolve(file));
    }
    assertThat(resume(name, end, resumed).problems().toString())
        .contains("going on from step " + storedStep);
    assertEndsUnbroken(name, resumed);
  }

  private static RunResult resume(String name, String end, Path folder) throws IOException {
    CaseText text = CaseText.of("case.yaml", Files.readString(STORED.resolve(name + ".yaml")));
    return Run.of(READER.read(text, List.of("time.end=" + end)))
        .withReport(false)
        .withEarlier(OutputFolder.Earlier.CONTINUE)
        .into(folder);
  }

  private static void assertEndsUnbroken(String name, Path folder) throws IOException {
    Map<String, String> tables = Cases.contents(folder, ".*\\.csv");
    assertThat(Cases.contents(STORED.resolve("unbroken").resolve(name), ".*\\.csv"))
        .isNotEmpty()
        .allSatisfy((file, text) -> assertSameTable(file, tables.get(file), text));
  }

  /** Later releases may add columns after the old ones. */
  private static void assertSameTable(String file, String found, String expected) {
    List<String[]> ours = found.lines().map(line -> line.split(",")).toList();
    List<String[]> theirs = expected.lines().map(line -> line.split(",")).toList();
    assertThat(ours).as(file).hasSameSizeAs(theirs);
    assertThat(ours.get(0)).startsWith(theirs.get(0));
    for (int c = 0; c < theirs.get(0).length; c++) {
      double[] wanted = column(theirs, c);
      double peak = Arrays.stream(wanted).map(Math::abs).max().orElse(0);
      assertThat(column(ours, c))
          .as("%s in %s", theirs.get(0)[c], file)
          .containsExactly(wanted, within(1e-8 * peak));
    }
  }

  private static double[] column(List<String[]> rows, int index) {
    return rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }
}
