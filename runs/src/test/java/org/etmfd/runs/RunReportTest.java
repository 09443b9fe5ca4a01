package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
