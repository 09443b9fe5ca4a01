package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, ended by real signals. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class KilledRunTest {
  private static final String CASE =
      """
      units: natural
      domain: {size: [3, 2], cells: [48, 32], boundary: {type: pml, cells: 8}}
      time: {courant: 0.5, end: 50}
      medium: {type: cold-plasma, omega_p: 2, collision_rate: 0.1}
      sources:
        - {type: current, component: ey, at: [0.8, 1.1], waveform: {type: gaussian, frequency: 1, bandwidth: 0.3}}
      monitors:
        - {type: probe, name: probe, at: [2, 1.2], fields: [ey, bz, jy]}
        - {type: flux, name: flux, min: [2.3, 0.5], max: [2.3, 1.5], frequencies: {from: 0.9, to: 1.1, count: 5}}
        - {type: snapshot, name: final, fields: [ex, ey, bz]}
      """;

  @TempDir static Path shared;
  @TempDir Path out;
  private final List<Process> started = new ArrayList<>();

  @BeforeAll
  static void runUnbroken() throws IOException {
    Files.writeString(shared.resolve("case.yaml"), CASE);
    assertThat(
            Invocation.of("run", shared.resolve("case.yaml"), "--no-report", "--out", shared)
                .status())
        .isZero();
  }

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void aKilledRunEndsBitForBitAsAnUnbrokenOne() throws Exception {
    killAndResume(3);
  }

  @Test
  @Tag("slow")
  void alsoAfterManyKills() throws Exception {
    killAndResume(20);
  }

  /** Kills at random moments, and every other time inside the writing of a checkpoint. */
  private void killAndResume(int kills) throws Exception {
    Random random = new Random(kills);
    int insideAWrite = 0;
    for (int kill = 0; kill < kills || insideAWrite == 0; kill++) {
      long before = newestCheckpoint();
      Process run = start("--set=checkpoint.every_steps=7", "--threads=" + (1 + kill % 3));
      await(run, () -> newestCheckpoint() > Math.max(before, 0));
      if (kill % 2 == 1) {
        Thread.sleep(random.nextInt(30));
      } else {
        await(run, this::writingCheckpoint);
      }
      assertThat(run.destroyForcibly().waitFor()).isEqualTo(128 + 9);
      insideAWrite += writingCheckpoint() ? 1 : 0;
    }
    assertResumesToTheSameResults();
  }

  @Test
  void aSignalWritesACheckpointAndTheFolderIsLockedUntilThen() throws Exception {
    for (String signal : List.of("TERM", "INT")) {
      long before = newestCheckpoint();
      // Frequent checkpoints tell the test that stepping has begun, and keep the run from ending.
      Process run = start("--set=checkpoint.every_steps=1");
      await(run, () -> newestCheckpoint() > Math.max(before, 0));
      assertThat(Invocation.of("run", shared.resolve("case.yaml"), "--force", "--out", out).err())
          .contains("another run");
      new ProcessBuilder("sh", "-c", "kill -" + signal + " " + run.pid()).start().waitFor();
      String printed = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(run.waitFor()).as(printed).isEqualTo(1);
      assertThat(printed).contains("stopped at step " + newestCheckpoint() + ",", "--resume");
    }
    assertResumesToTheSameResults();
  }

  private Process start(String... options) throws IOException {
    // A background job inherits an ignored SIGINT, which Java respects and a shell cannot undo.
    List<String> command =
        new ArrayList<>(
            List.of(
                "perl",
                "-e",
                "$SIG{INT} = 'DEFAULT'; exec @ARGV",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Etmfd.class.getName(),
                "run",
                shared.resolve("case.yaml").toString(),
                "--resume",
                "--no-report",
                "--out",
                out.toString()));
    command.addAll(List.of(options));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    started.add(process);
    return process;
  }

  private static void await(Process run, BooleanSupplier condition) throws IOException {
    while (!condition.getAsBoolean()) {
      if (!run.isAlive()) {
        throw new AssertionError(
            "ended early: "
                + new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
      }
      LockSupport.parkNanos(200_000);
    }
  }

  private long newestCheckpoint() {
    return Arrays.stream(out.toFile().list())
        .filter(name -> name.matches("checkpoint-\\d+\\.bin"))
        .mapToLong(name -> Long.parseLong(name.replaceAll("\\D", "")))
        .max()
        .orElse(-1);
  }

  private boolean writingCheckpoint() {
    return Arrays.stream(out.toFile().list()).anyMatch(name -> name.endsWith(".bin.part"));
  }

  private void assertResumesToTheSameResults() {
    Invocation resumed =
        Invocation.of("run", shared.resolve("case.yaml"), "--resume", "--out", out);
    assertThat(resumed.status()).as(resumed.err()).isZero();
    assertThat(resumed.err()).contains("going on from step").doesNotContain("corrupt");
    for (String name : List.of("probe.csv", "flux.csv", "final.h5")) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(shared.resolve(name));
    }
    assertThat(writingCheckpoint()).isFalse();
  }
}
