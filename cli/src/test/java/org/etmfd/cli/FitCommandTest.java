package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.etmfd.math.Complex;
import org.etmfd.media.Material;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  @TempDir Path folder;

  private Invocation fit(String header, Object... options) throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int ghz = 1; ghz <= 40; ghz++) {
      Complex eps =
          Material.named("water").orElseThrow().system().permittivity(2e9 * Math.PI * ghz);
      text.append(ghz + "," + eps.re() + "," + eps.im() + "\n");
    }
    Path file = Files.writeString(folder.resolve("water.csv"), text);
    return Invocation.of(
        Stream.concat(Stream.of("fit", file, "--out", folder.resolve("out")), Stream.of(options))
            .toArray());
  }

  @Test
  void writesTheMediumTheTableAndTheReportAndKeepsThem() throws IOException {
    Invocation run = fit("f (GHz),eps1,eps2", "--band", "2 GHz..30 GHz", "--tolerance", "0.1%");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("2 GHz..30 GHz, 29 points");
    assertThat(folder.resolve("out/medium.yaml"))
        .content()
        .contains("format: 1", "type: debye", "source: \"water.csv\"");
    assertThat(Files.readAllLines(folder.resolve("out/fit.csv"))).hasSize(30);
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Residual");
    assertThat(fit("f (GHz),eps1,eps2").err()).contains("--force");
  }

  @ParameterizedTest
  @CsvSource({
    "--poles, 2, has no unit",
    "--unit, GB, --unit",
    "--poles, 0, --poles",
    "--tolerance, small, --tolerance",
    "--band, 1..2, --band"
  })
  void badInputWritesNothing(String option, String value, String cause) throws IOException {
    Invocation run = fit("f,eps1,eps2", option, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void materialsAreListedWithSourceAndBand() {
    assertThat(Invocation.of("materials").out())
        .contains("silver", "Rakić", "0.248 to 12.4 µm", "water", "100 GHz");
  }
}
