package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etmfd.casefile.CaseFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A waveform from a table, as an oscilloscope or a spreadsheet saves it. */
class SampledWaveformTest {
  @TempDir Path folder;

  private CaseFile read(String table, String keys) throws IOException {
    Files.writeString(folder.resolve("pulse.csv"), table, StandardCharsets.UTF_16);
    Path file =
        Files.copy(
            Path.of("..", "examples", "soil-radar.yaml"),
            folder.resolve("case.yaml"),
            java.nio.file.StandardCopyOption.REPLACE_EXISTING);
    return Example.READER.read(
        file, List.of("sources[0].waveform={type: sampled, file: pulse.csv" + keys + "}"));
  }

  @Test
  void drivesTheFieldsAsItsFormulaDoes() throws IOException {
    StringBuilder table = new StringBuilder("Bench 2\r\nTime (ns);Trigger;Signal\r\n");
    for (int i = 100; i >= -100; i--) {
      double square = Math.pow(Math.PI * 0.6 * i * 0.025, 2);
      table.append(
          (i * 0.025 + ";0;" + (1 - 2 * square) * Math.exp(-square) + "\r\n").replace('.', ','));
    }
    Example sampled = Example.run(read(table.toString(), ", column: signal")).quiet();
    assertThat(sampled.problems().toString()).contains("delayed by 2.5e-9");
    assertThat(
            Example.distance(
                sampled.column("soil", "ez"), Example.run("soil-radar").column("soil", "ez")))
        .isLessThan(1e-5);
  }

  @Test
  void namesWhatIsWrongWithTheTable() throws IOException {
    assertThatThrownBy(() -> read("t,a,b\n0,0,0\n1,1,1\n2,0,0\n", ""))
        .hasMessageContaining("set column to one of a, b");
    assertThatThrownBy(() -> read("x (mm),a\n0,0\n1,1\n2,0\n", ""))
        .hasMessageContaining("no unit of time");
    assertThatThrownBy(() -> read("t,a\n0,0\n1,one\n2,0\n", ""))
        .hasMessageContaining("pulse.csv:3");
    assertThat(read("0 1\n1 2\n2 0\n", ", time_unit: 1 ns").problems().toString())
        .contains("the source jumps");
  }
}
