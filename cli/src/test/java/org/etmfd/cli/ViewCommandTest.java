package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewCommandTest {
  private static final String RING = "../examples/ring.yaml";

  @TempDir Path folder;

  @Test
  void drawsAMisplacedSourceAndSaysThatARunWouldNot() {
    Invocation view =
        Invocation.of("view", RING, "--out", folder.toString(), "--set", "sources[0].at=[7.5, 0]");
    assertThat(view.status()).isZero();
    assertThat(view.err()).contains("sources[0].at", "inside an absorbing layer");
    assertThat(view.out()).contains("a run would refuse it");
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("sources[0]: current ez");
    assertThat(folder.resolve("medium.h5")).isNotEmptyFile();
  }

  @Test
  void aMediumWithoutAValueIsBadInputAndLeavesTheEarlierPicture() {
    Invocation.of("view", RING, "--out", folder.toString());
    Invocation view =
        Invocation.of(
            "view",
            RING,
            "--out",
            folder.toString(),
            "--force",
            "--set",
            "medium={type: dielectric, eps: 1 + sqrt(x)}");
    assertThat(view.status()).isEqualTo(2);
    assertThat(view.err()).contains("medium.eps").doesNotContain("Exception");
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
  }
}
