package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.plugin.Catalog;

/** Cases for the tests, and a way to stop them. */
final class Cases {
  static final String DEVICE =
      """
      units: natural
      domain: {size: [3, 2], cells: [48, 32], boundary: {type: pml, cells: 6}}
      time: {courant: 0.5, end: 6}
      medium: {type: cold-plasma, omega_p: 2, collision_rate: 0.3}
      objects:
        - {shape: circle, center: [1.6, 1], radius: 0.3, medium: {type: dielectric, eps: 2}}
      sources:
        - {type: current, component: ey, at: [0.8, 1.1], waveform: {type: gaussian, frequency: 1, bandwidth: 3}}
      monitors:
        - {type: probe, name: probe, at: [2, 1.2], fields: [ey, bz, jy]}
        - {type: flux, name: flux, min: [2.3, 0.5], max: [2.3, 1.5], frequencies: {from: 0.6, to: 1.4, count: 5}, normalize: true}
        - {type: snapshot, name: shot, fields: [ey, bz], every_steps: 70}
      """;

  /** It takes 32 steps. */
  static final String BOX =
      """
      units: natural
      domain: {size: [1, 1], cells: [16, 16]}
      time: {end: 1, courant: 0.5}
      initial: {bz: x*y}
      """;

  private static final CaseReader READER = new CaseReader(Catalog.standard());

  private Cases() {}

  static CaseFile read(String yaml, String... overrides) {
    return READER.read(CaseText.of("case.yaml", yaml), List.of(overrides));
  }

  static Run device(String... overrides) {
    return Run.of(read(DEVICE, overrides)).withReport(false);
  }

  static RunObserver stopAt(long last) {
    return new RunObserver() {
      private long reached;

      @Override
      public void progress(long step, long steps) {
        reached = step;
      }

      @Override
      public boolean stopRequested() {
        return reached >= last;
      }
    };
  }

  /** Returns the bytes of every file in a folder whose name matches, as text, by name. */
  static Map<String, String> contents(Path folder, String names) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files.filter(file -> file.getFileName().toString().matches(names)).toList()) {
        contents.put(
            file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  static void assertSameResults(Path folder, Path expected) throws IOException {
    Map<String, String> wanted = contents(expected, ".*\\.(csv|h5|vtr)");
    Map<String, String> found = contents(folder, ".*\\.(csv|h5|vtr)");
    assertThat(found.keySet()).isNotEmpty().isEqualTo(wanted.keySet());
    assertThat(found.keySet().stream().filter(name -> !found.get(name).equals(wanted.get(name))))
        .isEmpty();
  }
}
