package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.Problem;
import org.etmfd.plugin.Kind;
import org.etmfd.source.Waveform;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** Each table is a triangle that peaks with 3 at 1 ns, and ends at 2 ns. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ns,V¶0,0¶1,3¶2,0 |",
        "T (NS),VALUE¶0,0¶1,3¶2,0 |",
        "value,t (ns)¶0,0¶3,1¶0,2 |",
        "value,t¶0,0¶3,1e-9¶0,2e-9 |",
        "E [V/m],delay [ps]¶0,0¶3,1000¶0,2000 |",
        ",t,v¶0,0,0¶1,1e-9,3¶2,2e-9,0 |",
        "Unnamed: 0,time_ns,signal_mV¶0,0,0¶1,1,3000¶2,2,0 |",
        "t/1e-9,I (kA),remark¶0,0,start¶1,0.003,7¶2,0,end |",
        "time (10^-9 s),E (a.u.)¶0,0¶1,3¶2,0 |",
        "Time in nanoseconds,amplitude (×10³)¶0,0¶1,0.003¶2,0 |",
        "timeNs,V_in¶0,0¶1,3¶2,0 |",
        "x-axis,1¶second,Volt¶0,0¶1e-9,3¶2e-9,0 |",
        "Time,Channel A¶(µs),(mV)¶0,0¶0.001,3000¶0.002,0 |",
        "Zeit,Spannung¶0,0¶1e-9,3¶2e-9,0 |",
        "a,b¶0,0¶1e-9,3¶2e-9,0 |",
        "a,b¶0,0¶3,1e-9¶0,2e-9 | , time_column: b",
        "0 9 0¶3 9 1¶0 9 2 | , time_column: 3, column: 1, time_unit: 1 ns",
        ",v¶0,0¶1,3¶2,0 | , time_unit: 1 ns",
        "t (ticks),v (furlong)¶0,0¶1,1¶2,0 | , time_unit: 1 ns, scale: 3"
      })
  void findsTheTimeAndTheUnitsByTheirHeadings(String table, String keys) throws IOException {
    CaseFile file = read(table.replace('¶', '\n'), keys == null ? "" : keys);
    assertThat(file.problems()).allMatch(p -> p.severity() == Problem.Severity.NOTE);
    assertThat(file.dataRanges().get("pulse.csv"))
        .singleElement()
        .asString()
        .matches(".*0 to 2e-9 s\\)?; .*0 to 3\\)?");
    Waveform waveform =
        Parts.of(Units.SI, 2)
            .in(folder)
            .create(
                Kind.WAVEFORM,
                "{type: sampled, file: pulse.csv" + (keys == null ? "" : keys) + "}");
    assertThat(waveform.at(1e-9)).isCloseTo(3, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t (ticks),v¶0,0¶1,3¶2,0 | 'ticks'",
        "t_min,v¶0,0¶1,3¶2,0 | 'min'",
        "t x 1e9,v¶0,0¶1,3¶2,0 | unknown or ambiguous",
        "t,v (dBm)¶0,0¶1,3¶2,0 | 'dBm'",
        "a,b¶0,0¶3,1¶0,2 | set time_column to one of a, b",
        "0,0¶3,1¶0,2 | set time_column to one of 1, 2",
        "0,0,0¶1,1e-9,3¶2,2e-9,0 | set time_column to one of 1, 2, 3",
        ",v¶0,0¶1,3¶2,0 | numbers the rows",
        "# time in ns and then the signal¶0,0¶1,3¶2,0 | has the unit 'ns'"
      })
  void guessesNeitherTheTimeNorAUnit(String table, String cause) {
    assertThatThrownBy(() -> read(table.replace('¶', '\n'), ""))
        .hasMessageContainingAll("pulse.csv", cause);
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
