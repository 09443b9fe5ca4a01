package org.etmfd.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.spark.SparkConf;
import org.etmfd.diagnostics.InputException;
import org.etmfd.sweep.Cluster;
import org.etmfd.sweep.Sweep;
import org.etmfd.sweep.SweepRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(600)
class SparkSweepTest {
  @TempDir Path dir;

  private final Cluster spark = new SparkProvider().at("local[2]", false);

  @Test
  void aLocalMasterGivesTheResultsOfALocalSweep() throws IOException {
    Study study = Study.writeInto(dir);
    Sweep sweep = study.sweep("parameters.pace=0.25,5,0.5");
    Path out = study.folder().resolve("spark");

    List<SweepRow> rows = sweep.withCluster(spark).into(out);

    assertThat(rows)
        .extracting(row -> row.status().toString())
        .containsExactly("done", "failed", "done");
    Study.assertSame(out, dir.resolve("local"), sweep.into(dir.resolve("local")));
    assertThat(sweep.into(out)).extracting(SweepRow::reused).containsExactly(true, false, true);
  }

  private record Noise(int size) implements Cluster.Job {
    byte[] bytes() {
      byte[] bytes = new byte[size];
      new Random(size).nextBytes(bytes);
      return bytes;
    }

    @Override
    public String label() {
      return "noise";
    }

    @Override
    public void run(Path folder, Cluster.Site site) {
      try {
        Files.write(folder.resolve("noise"), bytes());
        Files.createFile(folder.resolve("empty"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Test
  void resultsBeyondWhatOneJobMayCollectComeBackWhole() throws IOException {
    Noise job = new Noise(40_000_001);
    SparkConf conf =
        new Master("local[1]").settings("large", false).set("spark.driver.maxResultSize", "20m");
    try (SparkSession session = new SparkSession(conf, List.of())) {
      session.run(job, dir);
    }
    assertThat(Arrays.mismatch(Files.readAllBytes(dir.resolve("noise")), job.bytes()))
        .isEqualTo(-1);
    assertThat(dir.resolve("empty")).isEmptyFile();
  }

  @Test
  void aLocalMasterHasNoWebUiAndStaysOnLoopback() {
    SparkConf conf = new Master("local[*]").settings("quiet", false);
    assertThat(conf.get("spark.ui.enabled")).isEqualTo("false");
    assertThat(conf.get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"local[0]", "local2", "spark://127.0.0.1", ""})
  void aMalformedMasterIsRefused(String master) {
    assertThatThrownBy(() -> new SparkProvider().at(master, false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("spark://HOST:PORT");
  }
}
