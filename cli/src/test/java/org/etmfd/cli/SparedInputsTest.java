package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparedInputsTest {
  private static final String BOX =
      "units: natural\ndomain: {size: [1, 1], cells: [8, 8]}\ntime: {end: 1}\n";

  @TempDir Path dir;

  private Invocation forced(String command, Path input) {
    Stream<Object> words = Stream.of((Object[]) command.split(" ", -1));
    return Invocation.of(
        Stream.concat(words, Stream.of(input, "--out", dir.resolve("out"), "--force")).toArray());
  }

  @ParameterizedTest
  @CsvSource({"run --no-report", "sweep --vary time.end=1"})
  void theResultOfAFirstStageOutlastsTheSecond(String command) throws IOException {
    Path one =
        Files.writeString(
            dir.resolve("one.yaml"),
            BOX + "initial: {bz: x}\nmonitors: [{type: snapshot, name: stage, fields: [bz]}]");
    Path two =
        Files.writeString(
            dir.resolve("two.yaml"),
            BOX + "initial: {bz: {file: link.h5, dataset: bz, outside: nearest}}");
    assertThat(forced(command, one).status()).isZero();
    Path stage;
    try (Stream<Path> files = Files.walk(dir)) {
      stage = files.filter(file -> file.endsWith("stage.h5")).findFirst().orElseThrow();
    }
    Files.createSymbolicLink(dir.resolve("link.h5"), stage);
    for (int again = 0; again < 2; again++) {
      Invocation second = forced(command, two);
      assertThat(second.status()).as(second.err()).isZero();
      assertThat(stage).exists();
    }
    assertThat(stage.resolveSibling("stage.vtr")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "run, summary.json",
    "sweep --vary time.end=1, sweep.csv",
    "compare, compare.csv",
    "dispersion, report.html",
    "fit, fit.csv"
  })
  void anInputWithTheNameOfAResultIsRefused(String command, String name) throws IOException {
    String text =
        command.equals("fit")
            ? "wavelength (um),n,k\n0.4,1.5,0\n0.5,1.5,0\n0.6,1.5,0\n0.7,1.5,0\n"
            : BOX + "initial: {type: cavity-mode, mode: [1, 1]}";
    Path input = Files.writeString(Files.createDirectory(dir.resolve("out")).resolve(name), text);
    Invocation refused = forced(command, input);
    assertThat(refused.err()).contains("would take the place of " + input);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(input).hasContent(text);
  }
}
