package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvergeCommandTest {
  private static final String CASE =
      """
      units: natural
      parameters: {dx: 1/16}
      domain: {size: [5, 0.125], cell_size: dx, boundary: {x: {type: pml, cells: 12}, y: periodic}}
      time: {end: 20.01, dt: 0.025}
      objects:
        - {shape: box, center: [2.5, 0], size: [0.5, inf], medium: {type: dielectric, eps: 2}}
      sources:
        - {type: plane-wave, center: [1.25, 0], size: [0, inf], waveform: {type: gaussian, band: [0.5, 1]}}
      monitors:
        - {type: flux, name: t, center: [3.5, 0], size: [0, inf], frequencies: [0.6, 0.8], normalize: true}
        - {type: probe, name: probe, at: [3.5, 0], fields: [ey]}
        - {type: field-map, name: map, frequencies: 0.7}
      """;

  @TempDir Path dir;

  private Invocation converge(String yaml, Object... more) throws IOException {
    Files.writeString(dir.resolve("case.yaml"), yaml);
    return Invocation.of(
        Stream.concat(
                Stream.of("converge", dir.resolve("case.yaml"), "--out", dir.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  private List<String[]> rows(String file, String result) throws IOException {
    return Files.readAllLines(dir.resolve("out").resolve(file)).stream()
        .map(line -> line.split(",", -1))
        .filter(row -> row[0].equals(result))
        .toList();
  }

  @Test
  void itRefinesOnlyWhatVariesAndKeepsLayersAndEnd() throws IOException {
    Invocation run = converge(CASE);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("warning");
    assertThat(rows("converge.csv", "result").get(0))
        .startsWith("result", "cells", "value", "error", "order");
    List<String[]> rows = rows("converge.csv", "t.normalized_mean");
    assertThat(rows)
        .extracting(row -> row[6] + " " + row[7])
        .containsExactly("80 2", "120 2", "160 2", "240 2");
    assertThat(Double.parseDouble(rows.get(3)[4])).isCloseTo(2, within(0.3));
    assertThat(rows("parts.csv", "map.ey")).hasSize(4).allMatch(row -> row[5].equals("settled"));
    assertThat(rows("t-errors.csv", "frequency").get(0)).contains("normalized", "normalized_error");
    assertThat(Files.readString(dir.resolve("out/finest/summary.json")))
        .contains(
            "\"t.normalized_mean\": " + rows.get(3)[2],
            "\"thickness\": 0.75",
            "\"steps\": 2403",
            "\"warnings\": []");
    assertThat(Files.readString(dir.resolve("out/report.html"))).contains("\"style\":\"band\"");
    assertThat(converge(CASE).status()).isEqualTo(2);
    assertThat(converge(CASE, "--force", "--set", "parameters.dx=1/24").status()).isZero();
  }

  @Test
  void withoutTimeForFinerGridsItSaysSoAndUsesCoarserOnes() throws IOException {
    Invocation run = converge(CASE, "--budget", 1e-9, "--tolerance", 1e-8);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("120 × 2 cells", "time budget", "not settled to 1e-6 %");
    List<String[]> rows = rows("converge.csv", "t.normalized_mean");
    assertThat(rows.size()).isGreaterThan(1);
    assertThat(rows.get(rows.size() - 1)[1]).isEqualTo("160");
    assertThat(dir.resolve("out/finest/summary.json")).content().contains("\"cells\": 160");
  }

  @Test
  void anIdleAxisThatBeginsToCountInTheStepDoesNotEndTheStudy() throws IOException {
    Invocation run =
        converge(
            """
            units: natural
            domain: {size: [1, 0.18], cells: [10, 2]}
            time: {end: 1}
            initial: {ey: sin(pi*x)}
            monitors: [{type: probe, name: probe, at: [0.3, 0.1], fields: [ey]}]
            """);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(rows("converge.csv", "probe.ey"))
        .extracting(row -> row[7])
        .containsExactly("2", "2", "2", "2");
  }

  @Test
  void theErrorOfAPeaksFrequencyIsHowFarTheListMissesIt() throws IOException {
    // The slab is half a wave thick at the frequency 1/√2.
    Invocation run =
        converge(
            CASE, "--only", "t", "--set", "monitors[0].frequencies={from: 0.6, to: 0.8, count: 9}");

    assertThat(run.status()).as(run.err()).isZero();
    String[] finest = rows("converge.csv", "t.normalized_peak_frequency").get(3);
    assertThat(Double.parseDouble(finest[2])).isCloseTo(0.7, within(1e-12));
    assertThat(0.7 * Double.parseDouble(finest[3])).isCloseTo(Math.sqrt(0.5) - 0.7, within(1e-3));
  }

  @Test
  void recordsTooFarApartGetNoErrorButAWarning() throws IOException {
    Invocation run = converge(CASE, "--set", "monitors[1].every=0.51");

    assertThat(run.err()).contains("'probe' are too far apart", "every_steps");
    assertThat(rows("converge.csv", "probe.ey_peak"))
        .singleElement()
        .satisfies(row -> assertThat(row[3]).isEmpty());
  }

  @Test
  void theFieldOnALineSourceDoesNotConverge() throws IOException {
    String onTheSource =
        """
        units: natural
        domain: {size: [1, 1], cells: [12, 12], polarization: tm}
        time: {end: 1.2}
        sources: [{type: current, component: ez, at: [0.5, 0.5], waveform: {type: ricker, frequency: 1.5}}]
        monitors:
          - {type: probe, name: on, at: [0.5, 0.5], fields: [ez]}
          - {type: probe, name: off, at: [0.75, 0.5], fields: [ez]}
        """;

    Invocation run = converge(onTheSource);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .containsPattern("on\\.ez_peak.*does not converge")
        .doesNotContain("off.ez");
    assertThat(converge(onTheSource, "--force", "--only", "off").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "--tolerance,0,between 0 and 1",
    "--budget,-1,positive",
    "--only,tt,choose from",
    "--set,monitors=[],no monitor",
    "--set,time.dt=1,unstable"
  })
  void badInputWritesNothing(String option, String value, String message) throws IOException {
    Invocation run = converge(CASE, option, value);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(dir.resolve("out")).doesNotExist();
  }
}
