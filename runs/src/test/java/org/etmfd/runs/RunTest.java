package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.etmfd.runs.Cases.*;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.RunException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.io.OutputFolder;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
  private static final String CAVITY =
      """
      units: natural
      domain: {size: [1, 1], cells: [16, 16]}
      time: {courant: 0.5, end: 1}
      medium: {type: cold-plasma, omega_p: 1, collision_rate: 1}
      initial: {type: cavity-mode, mode: [1, 2]}
      monitors: [{type: probe, name: probe, at: [0.3, 0.4], fields: [ex]}] # <b>
      """;

  @TempDir Path dir;

  private JsonObject summary() throws IOException {
    return JsonParser.parseString(Files.readString(dir.resolve(Run.SUMMARY))).getAsJsonObject();
  }

  @Test
  void theSummaryHoldsTheRunAndACaseThatRepeatsIt(@TempDir Path again) throws IOException {
    RunResult result =
        Run.of(read(CAVITY))
            .withOptions(RunOptions.defaults().withKernel(RunOptions.Kernel.SCALAR).withThreads(1))
            .into(dir);
    JsonObject summary = summary();
    assertThat(summary.get("steps").toString()).isEqualTo("32");
    assertThat(summary.get("dt").getAsDouble()).isEqualTo(1.0 / 32);
    assertThat(summary.get("threads").getAsInt()).isEqualTo(1);
    assertThat(summary.get("kernel").getAsString()).isEqualTo("scalar");
    assertThat(summary.get("step_seconds").getAsDouble()).isPositive();
    assertThat(summary.getAsJsonObject("results").get("error_e").getAsDouble())
        .isEqualTo(result.scalars().get("error_e"))
        .isBetween(1e-9, 1e-3);
    assertThat(Files.readAllLines(dir.resolve("probe.csv"))).hasSize(34).startsWith("t,ex");
    assertThat(dir.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("probe: ex", "bz over time", "# &lt;b&gt;");

    Run.of(read(summary.get("case").toString()))
        .withOptions(RunOptions.defaults().withKernel(RunOptions.Kernel.SCALAR))
        .withReport(false)
        .into(again);
    assertSameResults(again, dir);
    assertThat(again.resolve("report.html")).doesNotExist();
  }

  @Test
  void theReportOfADeviceShowsSpectraMapsAndGeometry() throws IOException {
    device().withReport(true).into(dir);
    assertThat(
            Files.readString(dir.resolve("report.html"))
                .lines()
                .filter(line -> line.contains("<figcaption>"))
                .collect(Collectors.joining()))
        .contains("flux: normalized", ": bz at t = ", "The case, over the medium")
        .doesNotContain("shot-70");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "size: [1, 2], cells: [30, 50]; 1",
        "size: [1, 2, 1.5], cells: [30, 20, 10]; sin(pi*z/1.5)"
      })
  void thePreviewsRoughValuesAreNearTheTrueOnes(String domain, String alongZ) {
    String yaml =
        """
        domain: {%s}
        time: {end: 1 ns, courant: 0.3}
        initial: {ex: cos(pi*x)*sin(pi*y/2)*%s, bz: 3e-9*cos(pi*x)*%s}
        """
            .formatted(domain, alongZ, alongZ);
    Plan plan = Run.plan(read(yaml), RunOptions.defaults());
    try (Simulation simulation = plan.start(RunOptions.defaults(), new MemoryOutput())) {
      simulation.advance(5);
      for (Field field : List.of(Field.EX, Field.BZ)) {
        Lattice points =
            Plane.through(plan.theCase().scene().grid().samples(field), Axis.Z, 12).points();
        double[][] exact = simulation.read(field, points);
        assertThat(
                Arrays.stream(simulation.glance(field, points))
                    .flatMapToDouble(Arrays::stream)
                    .toArray())
            .containsExactly(
                Arrays.stream(exact).flatMapToDouble(Arrays::stream).toArray(),
                within(0.05 * Plane.peak(exact)));
      }
    }
  }

  @Test
  void aPlaneFindsItsValuesAlongEveryNormal() {
    Lattice all = Grid.of(Point.of(1, 2, 3), 9, 14, 5).samples(Field.EX);
    ScalarField ramp = (x, y, z) -> x + 10 * y + 100 * z;
    for (Axis normal : Axis.values()) {
      Plane plane = Plane.through(all, normal, 6);
      double[][] picked = plane.pick(all, all.sample(ramp));
      assertThat(picked.length)
          .isEqualTo(plane.points().count(plane.across()))
          .isLessThanOrEqualTo(6);
      assertThat(Arrays.stream(picked).flatMapToDouble(Arrays::stream).toArray())
          .containsExactly(
              Arrays.stream(plane.points().sample(ramp)).flatMapToDouble(Arrays::stream).toArray());
    }
  }

  @Test
  void aRunThatBlowsUpKeepsWhatWasRecorded() throws IOException {
    Run run =
        Run.of(
            read(
                CAVITY,
                "time.end=100",
                "sources=[{type: current, component: ex, at: [0.5, 0.5], waveform: {type: formula, value: exp(30*t)}}]"));
    assertThatThrownBy(() -> run.into(dir))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("what was recorded");
    assertThat(summary().get("status").getAsString()).isEqualTo("failed");
    assertThat(Files.readAllLines(dir.resolve("probe.csv")).size()).isBetween(10, 3000);
    assertThat(Files.readString(dir.resolve("report.html")).contains("problem error")).isTrue();
  }

  @Test
  void aRefusedCaseLeavesEarlierResultsEvenWhenForced() throws IOException {
    Run.of(read(CAVITY)).withReport(false).into(dir);
    Map<String, String> before = contents(dir, ".*");
    for (String mistake : List.of("time.courant=3", "initial={bz: log(x - 0.5)}")) {
      assertThatThrownBy(
              () ->
                  Run.of(read(CAVITY, mistake)).withEarlier(OutputFolder.Earlier.REPLACE).into(dir))
          .isInstanceOf(InputException.class);
      assertThat(contents(dir, ".*")).isEqualTo(before);
    }
  }

  @Test
  void aResultCannotReplaceTheCasesOwnData() throws IOException {
    Path wave = Files.writeString(dir.resolve("probe.csv"), "t,value\n0,0\n1,1\n2,0.5\n3,0\n");
    Run run =
        device("sources[0].waveform={type: sampled, file: '" + wave + "'}")
            .withEarlier(OutputFolder.Earlier.REPLACE);
    assertThatThrownBy(() -> run.into(dir))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("which the case reads");
  }
}
