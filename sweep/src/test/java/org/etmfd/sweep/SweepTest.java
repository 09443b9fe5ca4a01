package org.etmfd.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.etmfd.sweep.SweepRow.Status.DONE;
import static org.etmfd.sweep.SweepRow.Status.FAILED;
import static org.etmfd.sweep.SweepRow.Status.PENDING;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.InputException;
import org.etmfd.plugin.Catalog;
import org.etmfd.runs.Run;
import org.etmfd.solver.RunOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class SweepTest {
  private static final String CASE =
      """
      units: natural
      domain: {size: [1, 1], cells: [8, 8]}
      time: {courant: 0.5, end: 1}
      medium: {type: cold-plasma, omega_p: 1, collision_rate: 1}
      initial: {type: cavity-mode, mode: [1, 1]}
      monitors:
        - {type: probe, name: probe, at: [0.3, 0.4], fields: [ex]}
      """;

  @TempDir Path dir;
  private Path out;

  @BeforeEach
  void writeCase() throws IOException {
    out = dir.resolve("out");
    Files.writeString(dir.resolve("case.yaml"), CASE);
  }

  private Sweep sweep(String... varied) {
    return Sweep.of(
            CaseText.load(dir.resolve("case.yaml")),
            Stream.of(varied).map(Variation::parse).toList())
        .withThreads(2);
  }

  private Path folder(SweepRow row) {
    return out.resolve(row.folder().orElseThrow());
  }

  @Test
  void aProductRunsInOrderAndShowsEachSchemesOrder() throws IOException {
    List<SweepRow> rows = sweep("space=yee,mfd", "domain.cells=[16, 16],[32, 32]").into(out);

    double[] errors = rows.stream().mapToDouble(row -> row.scalars().get("error_e")).toArray();
    assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(2, within(0.1));
    assertThat(Math.log(errors[2] / errors[3]) / Math.log(2)).isCloseTo(4, within(0.1));
    List<String> lines = Files.readAllLines(out.resolve("sweep.csv"));
    assertThat(lines).hasSize(5);
    assertThat(lines.get(0)).startsWith("space,domain.cells,status,folder,steps,dt,error_e,");
    assertThat(lines.get(2))
        .startsWith(
            "yee,\"[32, 32]\",done,"
                + rows.get(1).folder().orElseThrow()
                + ",64,0.015625,"
                + errors[1]);
    assertThat(rows)
        .allSatisfy(row -> assertThat(folder(row).resolve("probe.csv")).isNotEmptyFile());
    assertThat(Files.readString(out.resolve("report.html")))
        .contains(
            "<figcaption>error_e", "\"x\":[16.0,32.0],\"y\":[" + errors[2] + "," + errors[3] + "]");
  }

  @Test
  void aParameterThatMovesTheSourceGivesABScan() throws IOException {
    Files.writeString(
        dir.resolve("case.yaml"),
        """
        units: natural
        parameters: {place: 0.3, strength: 1}
        domain: {size: [1, 1], cells: [8, 8], polarization: tm}
        time: {end: 1}
        sources:
          - {type: current, component: ez, at: [0.5, place], amplitude: strength, waveform: {type: ricker, frequency: 2}}
        monitors:
          - {type: probe, name: echo, at: [0.6, place], fields: [ez]}
        """);

    List<SweepRow> rows = sweep("parameters.place=1/4,1/2,3/4").into(out);

    assertThat(rows)
        .extracting(row -> row.member().numbers().get(0))
        .containsExactly(0.25, 0.5, 0.75);
    assertThat(Files.readString(out.resolve("report.html")))
        .contains(
            "echo.ez, without the mean trace", "y of sources[0]", "\"from\":0.125", "\"to\":0.875");
    sweep("parameters.strength=1,2").into(dir.resolve("still"));
    assertThat(Files.readString(dir.resolve("still/report.html"))).doesNotContain("mean trace");
  }

  @Test
  void aFailedRunIsRecordedAndTheRestGoOn() throws IOException {
    List<SweepRow> rows = sweep("time.courant=-1,0.5,5,<b>,0.5").into(out);

    assertThat(rows)
        .extracting(SweepRow::status)
        .containsExactly(FAILED, DONE, FAILED, FAILED, DONE);
    assertThat(rows.get(2).message()).startsWith("--vary time.courant: error");
    assertThat(rows.get(2).folder()).isEmpty();
    assertThat(rows.get(4).folder()).isNotEqualTo(rows.get(1).folder());
    assertThat(Files.readAllLines(out.resolve("sweep.csv")))
        .hasSize(6)
        .element(3)
        .asString()
        .startsWith("5,failed,,");
    assertThat(Files.readString(out.resolve("report.html"))).contains("<td>&lt;b&gt;</td>");
  }

  @Test
  void runAgainItDoesOnlyWhatIsMissingOrDamaged() throws IOException {
    List<SweepRow> first = sweep("medium.omega_p=1,2,3,4").into(out);
    String table = Files.readString(out.resolve("sweep.csv"));
    Files.delete(folder(first.get(0)).resolve("summary.json"));
    Files.writeString(folder(first.get(1)).resolve("probe.csv"), "t,ex\n");
    Files.writeString(folder(first.get(2)).resolve("outcome.json"), "{\"format\": 1");

    assertThat(sweep("medium.omega_p=1,2,3,4").into(out))
        .extracting(SweepRow::reused)
        .containsExactly(false, false, false, true);
    assertThat(out.resolve("sweep.csv")).hasContent(table);
    assertThat(sweep("medium.omega_p=5,4,1").into(out))
        .extracting(SweepRow::reused)
        .containsExactly(false, true, true);

    Path notes = Files.writeString(folder(first.get(1)).resolve("notes.txt"), "mine");
    assertThat(sweep("medium.omega_p=4").withFreshStart(true).into(out))
        .noneMatch(SweepRow::reused);
    assertThat(folder(first.get(0))).doesNotExist();
    assertThat(notes).hasContent("mine");
  }

  @Test
  void aChangedCaseDataFileOrPluginIsNeverReused() throws IOException {
    Path data = Files.writeString(dir.resolve("wave.csv"), "t,value\n0,0\n0.5,1\n1,0\n");
    Files.writeString(
        dir.resolve("case.yaml"),
        CASE.replaceFirst(
            "initial:.*",
            "sources: [{type: current, component: ex, at: [0.5, 0.5], waveform: {type: sampled, file: wave.csv}}]"));
    Sweep sweep = sweep("medium.omega_p=1");
    SweepRow first = sweep.into(out).get(0);
    assertThat(first.status()).as(first.message()).isEqualTo(DONE);
    assertThat(sweep.into(out)).allMatch(SweepRow::reused);
    assertThat(sweep.withSettings(List.of("time.end=0.5")).into(out)).noneMatch(SweepRow::reused);

    Catalog withJar = Catalog.load(List.of(jar("one")));
    assertThat(sweep.withCatalog(withJar).into(out)).noneMatch(SweepRow::reused);
    assertThat(sweep.withCatalog(withJar).into(out)).allMatch(SweepRow::reused);
    assertThat(sweep.withCatalog(Catalog.load(List.of(jar("two")))).into(out))
        .noneMatch(SweepRow::reused);

    Files.writeString(data, "t,value\n0,0\n0.5,2\n1,0\n");
    assertThat(sweep.into(out).get(0).scalars().get("probe.ex"))
        .isCloseTo(2 * first.scalars().get("probe.ex"), withinPercentage(1e-9));
    assertThat(folder(first).resolve("probe.csv")).isNotEmptyFile();
  }

  private Path jar(String comment) throws IOException {
    Path jar = dir.resolve("plugin.jar");
    try (JarOutputStream zip = new JarOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new JarEntry("META-INF/services/org.etmfd.plugin.Plugin"));
      zip.write(("# " + comment).getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  @Test
  void aStoppedSweepGoesOnToTheSameResults() {
    Sweep sweep = sweep("medium.omega_p=1..3").withThreads(1);
    AtomicInteger ended = new AtomicInteger();
    List<SweepRow> stopped =
        sweep
            .withObserver(
                new SweepObserver() {
                  @Override
                  public void ended(SweepRow row) {
                    ended.incrementAndGet();
                  }

                  @Override
                  public boolean stopRequested() {
                    return ended.get() > 0;
                  }
                })
            .into(out);
    assertThat(stopped).extracting(SweepRow::status).containsExactly(DONE, PENDING, PENDING);

    assertThat(sweep.into(out))
        .extracting(SweepRow::scalars)
        .isEqualTo(sweep.into(dir.resolve("whole")).stream().map(SweepRow::scalars).toList());
  }

  @Test
  void aRunThatWasStoppedGoesOnFromItsCheckpoint() {
    CaseFile file =
        new CaseReader(Catalog.standard()).read(dir.resolve("case.yaml"), List.of("time.end=20"));
    RunFolder folder = new RunFolder(out, "same");
    AtomicInteger asked = new AtomicInteger();
    assertThat(
            folder
                .run(file, RunOptions.defaults(), false, () -> asked.incrementAndGet() > 2)
                .status())
        .isEqualTo(PENDING);
    assertThat(folder.reusable(false)).isEmpty();

    Outcome resumed = folder.run(file, RunOptions.defaults(), false, () -> false);
    Outcome whole =
        new RunFolder(dir.resolve("whole"), "same")
            .run(file, RunOptions.defaults(), false, () -> false);
    assertThat(resumed.scalars()).isNotEmpty().isEqualTo(whole.scalars());
    assertThat(out.resolve("probe.csv")).hasSameBinaryContentAs(dir.resolve("whole/probe.csv"));
  }

  @Test
  void badInputWritesNothing() {
    assertThatThrownBy(() -> sweep("time.courrant=0.1,0.2").into(out))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--vary time.courrant", "courant'");
    assertThatThrownBy(() -> sweep("time.end=1..1000", "medium.omega_p=1..101"))
        .hasMessageContaining("101000 runs");
    assertThatThrownBy(() -> sweep("time.end=1", "TIME.end=2"))
        .hasMessageContaining("undo an earlier");
    assertThatThrownBy(() -> sweep("time.courant=5,6").into(out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--vary time.courant");
    assertThat(out).doesNotExist();
  }

  @Test
  void theReportOfARunInTheSameFolderStays() {
    Run.of(new CaseReader(Catalog.standard()).read(dir.resolve("case.yaml"), List.of())).into(out);
    assertThatThrownBy(() -> sweep("time.end=1").into(out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--force");
  }

  @Test
  void aRemoteRunThatIsOutOfMemoryIsAFailedRowAndNoErrorOfTheExecutor(@TempDir Path folder) {
    Cluster.Site starved =
        new Cluster.Site() {
          @Override
          public Path file(String name) {
            throw new OutOfMemoryError();
          }

          @Override
          public int threads() {
            return 1;
          }

          @Override
          public boolean cancelled() {
            return false;
          }
        };
    new RemoteJob("", "id", "case.yaml", "", List.of(), Map.of("a", "a"), List.of(), false)
        .run(folder, starved);
    assertThat(Outcome.read(folder, "id").orElseThrow().message()).contains("out of memory");
  }
}
