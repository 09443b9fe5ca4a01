package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.etmfd.io.OutputFolder.Earlier.CONTINUE;
import static org.etmfd.runs.Cases.*;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.CRC32C;
import org.etmfd.diagnostics.InputException;
import org.etmfd.solver.RunOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  private static final String EVERY = "checkpoint.every_steps=50";

  @TempDir static Path unbroken;
  private static RunResult expected;
  @TempDir Path dir;

  @BeforeAll
  static void runUnbroken() {
    expected = device().into(unbroken);
  }

  @Test
  void aStoppedRunEndsAsAnUnbrokenOneWithOtherThreadsAndWithOrWithoutReport() throws IOException {
    RunOptions one = RunOptions.defaults().withThreads(1);
    assertThat(device().withOptions(one).withReport(true).withObserver(stopAt(30)).into(dir).done())
        .isFalse();
    assertThat(dir.resolve(Run.SUMMARY)).doesNotExist();
    assertThat(device(EVERY).withEarlier(CONTINUE).withObserver(stopAt(100)).into(dir).steps())
        .isEqualTo(100);
    RunResult result =
        device().withOptions(one.withThreads(3)).withReport(true).withEarlier(CONTINUE).into(dir);
    assertThat(result.scalars()).isNotEmpty().isEqualTo(expected.scalars());
    assertSameResults(dir, unbroken);
    assertThat(contents(dir, "checkpoint.*").keySet())
        .containsExactly("checkpoint-100.bin", "checkpoint-192.bin");
  }

  @ParameterizedTest
  @ValueSource(strings = {EVERY, "time.courant=0.5"})
  void aFinishedRunCanBeExtendedWithOrWithoutCheckpoints(String setting) throws IOException {
    device(setting, "time.end=2.5").into(dir);
    device(setting).withEarlier(CONTINUE).into(dir);
    assertSameResults(dir, unbroken);
    device(setting).withEarlier(CONTINUE).into(dir);
    assertSameResults(dir, unbroken);
  }

  @Test
  void extendingKeepsTheTimeStepAndRoundsTheEndUp() {
    RunResult first = device(EVERY, "time.end=1.01").into(dir);
    assertThat(device(EVERY, "time.end=1.01").withEarlier(CONTINUE).into(dir).steps())
        .isEqualTo(first.steps());
    RunResult second = device(EVERY, "time.end=1.5").withEarlier(CONTINUE).into(dir);
    assertThat(second.dt()).isEqualTo(first.dt());
    assertThat(second.time()).isBetween(1.5, 1.5 + first.dt());
    assertThatThrownBy(() -> device(EVERY, "time.end=1").withEarlier(CONTINUE).into(dir))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("time.end", "already at");
  }

  @Test
  void aRunUntilDecayStopsAtTheSameStep(@TempDir Path whole) throws IOException {
    String end = "time.end={decay: 0.05, latest: 40}";
    RunResult once = device(end).into(whole);
    device(end, "checkpoint.every_steps=37")
        .withReport(true)
        .withObserver(stopAt(once.steps() - 40))
        .into(dir);
    assertThat(device(end).withEarlier(CONTINUE).into(dir).steps()).isEqualTo(once.steps());
    assertThat(device(end).withEarlier(CONTINUE).into(dir).steps()).isEqualTo(once.steps());
    assertSameResults(dir, whole);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 5000, -1})
  void aDamagedCheckpointFallsBackToThePreviousOne(int length) throws IOException {
    device(EVERY).withObserver(stopAt(150)).into(dir);
    Path newest = dir.resolve("checkpoint-150.bin");
    byte[] bytes = Files.readAllBytes(newest);
    bytes[bytes.length / 2] ^= 1;
    Files.write(newest, length < 0 ? bytes : Arrays.copyOf(bytes, length));
    RunResult result = device(EVERY).withEarlier(CONTINUE).into(dir);
    assertThat(result.problems().toString())
        .contains("warning", "checkpoint-150.bin is truncated or corrupt", "from step 100");
    assertSameResults(dir, unbroken);
  }

  @Test
  void aFolderCopiedWithoutItsHiddenFileResumes() throws IOException {
    device(EVERY).withObserver(stopAt(100)).into(dir);
    Files.delete(dir.resolve(".etmfd"));
    device(EVERY).withEarlier(CONTINUE).into(dir);
    assertSameResults(dir, unbroken);
  }

  @Test
  void anEmptyFolderStartsFromTheBeginning() throws IOException {
    assertThat(device().withEarlier(CONTINUE).into(dir).problems().toString())
        .contains("no checkpoint");
    assertSameResults(dir, unbroken);
  }

  @Test
  void theClockMakesCheckpointsToo() throws IOException {
    device("checkpoint.every_seconds=1e-9", "time.end=2").into(dir);
    assertThat(contents(dir, "checkpoint.*").keySet())
        .hasSize(2)
        .doesNotContain("checkpoint-0.bin");
  }

  @Test
  void whatCannotBeContinuedIsRefusedAndLeftAlone() throws IOException {
    device(EVERY).withObserver(stopAt(100)).into(dir);
    assertRefused(device("medium.omega_p=2.5"), "medium.omega_p", "was 2.0 and is now 2.5");
    assertRefused(device("objects=[]"), "objects[0]", "is now absent");
    Files.writeString(dir.resolve("probe.csv"), "t\n");
    assertRefused(device(), "probe.csv has been changed");

    Path newest = dir.resolve("checkpoint-100.bin");
    byte[] bytes = Files.readAllBytes(newest);
    ByteBuffer.wrap(bytes).putInt(16, 99);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, bytes.length - 8);
    ByteBuffer.wrap(bytes).putLong(bytes.length - 8, checksum.getValue());
    Files.write(newest, bytes);
    assertRefused(device(), "has format 99");

    Files.writeString(newest, "");
    Files.writeString(dir.resolve("checkpoint-50.bin"), "");
    assertRefused(device(), "no whole checkpoint");
  }

  @Test
  void aChangedDataFileIsADifferentCase(@TempDir Path data) throws IOException {
    Path wave = Files.writeString(data.resolve("wave.csv"), "t,value\n0,0\n1,1\n2,0.5\n3,0\n");
    String source = "sources[0].waveform={type: sampled, file: '" + wave + "'}";
    device(source).withObserver(stopAt(8)).into(dir);
    Files.writeString(wave, Files.readString(wave).replace("0.5", "0.6"));
    assertRefused(device(source), "different case", "the data file", "wave.csv");
  }

  private void assertRefused(Run run, String... words) throws IOException {
    Map<String, String> before = contents(dir, ".*");
    assertThatThrownBy(() -> run.withEarlier(CONTINUE).into(dir))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
    assertThat(contents(dir, ".*").equals(before)).isTrue();
  }
}
