package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunReportTest {
  private static final String QUARTER =
      """
      units: natural
      domain: {size: [4, 3, 3], origin: [-2, 0, 0], cells: [16, 12, 12]}
      time: {end: 1}
      objects: [{shape: sphere, center: [0.3, 0, 0], radius: 1, medium: {type: dielectric, eps: 2}}]
      """;

  @TempDir Path folder;

  @Test
  void aMiddlePlaneThatMissesEveryObjectMovesToTheFirst() {
    Scene scene = Cases.read(QUARTER).theCase().scene();
    assertThat(
            Stream.of(Axis.values())
                .map(
                    normal ->
                        Plane.showing(scene, Field.EX, normal, 99).points().coordinates(normal)[0]))
        .containsExactly(0.125, 0.0, 0.0);
  }

  @Test
  void aSpectrumAtOneFrequencyIsATable() throws IOException {
    Cases.device("monitors[1].frequencies=[1]").withReport(true).into(folder);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("<th>normalized</th>")
        .doesNotContain("flux: normalized", "Perfect conductors");
  }

  @Test
  void snapshotsNamedLikeASeriesAreAllShownAndOfASeriesOnlyTheLast() throws IOException {
    Run.of(
            Cases.read(
                Cases.BOX,
                "monitors=[{type: snapshot, name: cut-1, fields: [bz]}, {type: snapshot, name: cut-2, fields: [bz], every_steps: 10}, {type: snapshot, name: cut, fields: [bz]}]"))
        .into(folder);
    assertThat(
            Pattern.compile("<figcaption>(cut[^:]*)")
                .matcher(Files.readString(folder.resolve("report.html")))
                .results()
                .map(match -> match.group(1)))
        .containsExactlyInAnyOrder("cut", "cut-1", "cut-2");
  }

  @Test
  void aLongTraceShrinksToItsEnvelopeAndAShortOneStaysWhole() {
    Envelope envelope = new Envelope();
    for (int i = 0; i < 1_000_003; i++) {
      envelope.add(i, i == 777_777 ? 9 : i == 12_345 ? -7 : Math.sin(i));
      if (i == 2999) {
        assertThat(envelope.xs()).hasSize(3000);
      }
    }
    assertThat(envelope.xs())
        .isSorted()
        .hasSizeBetween(3000, 6002)
        .contains(0, 12_345, 777_777, 1_000_002);
    assertThat(envelope.ys()).contains(9, -7);
  }
}
