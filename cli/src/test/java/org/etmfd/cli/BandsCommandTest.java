package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandsCommandTest {
  @TempDir Path out;

  private Invocation bands(String... more) {
    return Invocation.of(
        Stream.concat(
                Stream.of(
                    "bands",
                    "../examples/rod-crystal.yaml",
                    "--set",
                    "domain.cells=[16, 16]",
                    "--out",
                    out),
                Stream.of(more))
            .toArray());
  }

  @Test
  void writesTheDiagramAndRunsEachWaveVectorOnce() throws IOException {
    Invocation first =
        bands("--path", "-1/2,0;0.5,0", "--points", "2", "--band", "0,0.6", "--periods", "40");
    assertThat(first.status()).isZero();
    assertThat(first.err()).isEmpty();

    Invocation again =
        bands(
            "--path", "0.5,0;0.5,0.5;0.5,0", "--points", "2", "--band", "0,0.6", "--periods", "40");

    assertThat(again.out()).contains("2 of 2 done (1 reused)", "a gap from 0.32");
    assertThat(Files.readAllLines(out.resolve("bands.csv")))
        .hasSize(7)
        .startsWith("kx,ky,frequency,q,wavelength,point");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("light line", "(0.5, 0.5)", "Gaps along this path");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0;0.5 | --points=2 | has 1 entry, and the case is 2D",
        "0,0;0.5,x | --points=2 | is not a number",
        "; | --points=2 | the path has no corner",
        "0,0;0,0,1 | --points=2 | only some corners have k_z",
        "0,0,1 | --points=2 | domain.polarization: both",
        "7.85e6,0 | --points=2 | in units of 2π/size",
        "0,0 | --points=0 | a leg cannot have 0 points",
        "0,0 | --band=1 | --band 0,0.8",
        "0,0 | --periods=1 | a few hundred are usual",
        "0,0 | --min-q=-1 | give 0 or more",
        "0,0 | --set=domain.boundary=pec | no side is periodic",
        "0,0.5 | --set=domain.boundary={x: periodic, y: pec} | along y, whose sides are not periodic",
        "0,0 | --set=objects=[{shape: circle, center: [0, 0], radius: 1, medium: pec}] | no room for a source"
      })
  void badInputIsRefusedWithARemedy(String path, String option, String message) {
    Invocation refused = bands("--path", path, option);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(out).isEmptyDirectory();
  }
}
