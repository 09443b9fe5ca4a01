package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
  @TempDir Path out;

  private Invocation sweep(String... more) {
    return Invocation.of(
        Stream.concat(
                Stream.of(
                    "sweep",
                    "../examples/cavity.yaml",
                    "--set",
                    "domain.cells=[8, 8]",
                    "--out",
                    out),
                Stream.of(more))
            .toArray());
  }

  @Test
  void theStatusTellsWhetherEveryRunIsDone() {
    assertThat(sweep("--vary", "time.courant=0.25,0.5").status()).isZero();

    Invocation again = sweep("--vary", "time.courant=0.25,0.5,5");
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.out()).contains("2 of 3 done (2 reused), 1 failed");
    assertThat(again.err()).contains("failed with time.courant=5");
  }

  @Test
  void theOrdinaryPackageHasNoSparkAndSaysWhatToDo() {
    Invocation refused = sweep("--vary", "time.courant=0.25", "--spark", "local[2]");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("carries no Spark", "spark-submit");
    assertThat(out).isEmptyDirectory();
  }
}
