package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir Path dir;
  private Path file;
  private Path out;

  @BeforeEach
  void writeCase() throws IOException {
    out = dir.resolve("out");
    file =
        Files.writeString(
            dir.resolve("box.yaml"),
            """
        units: natural
        domain: {size: [1, 1], cells: [16, 16]}
        time: {courant: 0.5, end: 1}
        initial: {type: cavity-mode, mode: [1, 1]}
        """);
  }

  @Test
  void runPrintsTheErrorAndGuardsItsResults() {
    Invocation first = Invocation.of("run", file, "--out", out);
    assertThat(first.status()).isZero();
    assertThat(first.out()).contains("32 steps", "exact solution: E ", "report.html");
    assertThat(first.err()).isEmpty();

    Invocation second = Invocation.of("run", file, "--out", out);
    assertThat(second.status()).isEqualTo(2);
    assertThat(second.err()).contains("--force");

    assertThat(
            Invocation.of(
                    "run", file, "--out", out, "--force", "--no-report", "--set", "time.end=2")
                .out())
        .contains("64 steps");
    assertThat(out.resolve("report.html")).doesNotExist();
  }

  @Test
  void checkPrintsTheRangeOfEachDataFile() throws IOException {
    Files.writeString(file.resolveSibling("ne.csv"), "x_mm,ne_cm3\n0,0\n150,2e11\n");
    Files.writeString(
        file,
        """
        domain: {size: [150 mm, 12 mm], cell_size: 3 mm}
        time: {end: 1 ns}
        medium: {type: cold-plasma, electron_density: {file: ne.csv}}
        initial: {ey: 1}
        """);
    assertThat(Invocation.of("check", file).out())
        .contains(
            "ne.csv: x from 0 to 150 mm (0 to 0.15 m); ne from 0 to 2e11 cm^-3 (0 to 2e17 m^-3)");
  }

  @Test
  void checkPrintsThePlanOrTheLineOfTheMistake() throws IOException {
    assertThat(Invocation.of("check", file).out())
        .contains("Δt", "0.03125", "stability limit", "memory", "cells per wavelength");
    Files.writeString(file, Files.readString(file).replace("0.5", "2"));
    Invocation refused = Invocation.of("check", file);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("box.yaml:3", "time.courant");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--threads=0",
        "--threads=many",
        "--kernel=fast",
        "--set=nonsense",
        "--plugins=no-such-folder",
        "--forse"
      })
  void aBadOptionTouchesNothing(String option) {
    Invocation run = Invocation.of("run", file, "--out", out, option);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("error: ").doesNotContain("Exception");
    assertThat(out).doesNotExist();
  }

  @Test
  void pluginsListsAllOrOne() {
    assertThat(Invocation.of("plugins").out()).contains("yee", "cold-plasma", "probe");
    assertThat(Invocation.of("plugins", "debye").out()).contains("tau").doesNotContain("probe");
  }

  @Test
  void aRunThatEndedByDecayIsToldOfADecayThatCompletesItsSpectrum() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("mirror.yaml"),
            """
            domain:
              size: [400 mm, 300 mm]
              cell_size: 5 mm
              polarization: tm
              boundary: {type: pml, y_min: pec}
            time: {end: decayed, dt: 3.892 ps}
            sources:
              - {type: current, component: ez, at: [200 mm, 40 mm], waveform: {type: gaussian, band: [1.5 GHz, 3.5 GHz]}}
            monitors: [{type: field-map, name: map, frequencies: [2.45 GHz]}]
            """);

    Matcher remedy =
        Pattern.compile("time.end: (\\{decay: .*})")
            .matcher(Invocation.of("run", file, "--out", out, "--no-report").err());

    assertThat(remedy.find()).isTrue();
    Invocation longer =
        Invocation.of("run", file, "--out", out, "--force", "--set", "time.end=" + remedy.group(1));
    assertThat(longer.status()).isZero();
    assertThat(longer.err()).doesNotContain("warning");
  }
}
