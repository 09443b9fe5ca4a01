package org.etmfd.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import org.etmfd.casefile.CaseText;
import org.etmfd.plugin.Catalog;
import org.etmfd.sweep.Sweep;
import org.etmfd.sweep.SweepRow;
import org.etmfd.sweep.Variation;

/** A case that needs a data file and a plugin jar, in a folder with an awkward name. */
record Study(Path folder) {
  private static final String CASE =
      """
      units: natural
      domain: {size: [1, 1], cells: [32, 32]}
      parameters: {pace: 0.5}
      time: {courant: pace, end: 1}
      medium: {type: syrup, tau: 1}
      sources:
        - {type: current, component: ex, at: [0.5, 0.5], waveform: {type: sampled, file: data/my wave.csv}}
      monitors:
        - {type: probe, name: probe, at: [0.3, 0.4], fields: [ex], every: 0.25}
        - {type: snapshot, name: final, fields: [ex, bz]}
      """;

  private static final String PLUGIN =
      """
      import org.etmfd.grid.ScalarField;
      import org.etmfd.plugin.*;

      public class Syrup extends MediumPlugin {
        static final Parameter<ScalarField> TAU =
            Parameter.varying("tau", org.etmfd.units.Dimension.TIME, "the relaxation time").above(0);

        public Syrup() {
          super("syrup", "a slow liquid", TAU);
        }

        protected org.etmfd.medium.LinearSystem system(Values v) {
          return org.etmfd.media.Media.debye(v.epsInf(), 2, v.get(TAU));
        }
      }
      """;

  static Study writeInto(Path parent) throws IOException {
    Study study = new Study(parent.resolve("my study #1"));
    Files.writeString(
        Files.createDirectories(study.folder.resolve("data")).resolve("my wave.csv"),
        "t,value\n0,0\n0.5,1\n1,0\n");
    Files.writeString(study.file(), CASE);
    Path source = Files.writeString(study.folder.resolve("Syrup.java"), PLUGIN);
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-cp",
                    String.join(
                        File.pathSeparator, classPath().stream().filter(Study::isOurs).toList()),
                    source.toString()))
        .isZero();
    try (JarOutputStream jar =
        new JarOutputStream(
            Files.newOutputStream(Files.createDirectory(study.plugins()).resolve("syrup.jar")))) {
      jar.putNextEntry(new JarEntry("Syrup.class"));
      Files.copy(study.folder.resolve("Syrup.class"), jar);
      jar.putNextEntry(new JarEntry("META-INF/services/org.etmfd.plugin.Plugin"));
      jar.write("Syrup\n".getBytes(StandardCharsets.UTF_8));
    }
    return study;
  }

  static List<String> classPath() {
    return List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
  }

  static boolean isOurs(String entry) {
    return Files.isDirectory(Path.of(entry))
        || Path.of(entry).getFileName().toString().startsWith("etmfd-");
  }

  Path file() {
    return folder.resolve("case.yaml");
  }

  Path plugins() {
    return folder.resolve("plugins");
  }

  Sweep sweep(String varied) {
    return Sweep.of(CaseText.load(file()), List.of(Variation.parse(varied)))
        .withCatalog(Catalog.load(List.of(plugins())));
  }

  /** Compares the results of Spark with those of a local sweep, bit for bit. */
  static void assertSame(Path spark, Path local, List<SweepRow> rows) {
    assertThat(spark.resolve("sweep.csv")).hasSameTextualContentAs(local.resolve("sweep.csv"));
    List<String> folders = rows.stream().flatMap(row -> row.folder().stream()).toList();
    assertThat(folders).isNotEmpty();
    for (String folder : folders) {
      for (String file : List.of("probe.csv", "final.vtr")) {
        assertThat(spark.resolve(folder).resolve(file))
            .hasSameBinaryContentAs(local.resolve(folder).resolve(file));
      }
      // jHDF stamps a file with its own version and platform, so only the data must match.
      try (HdfFile theirs = new HdfFile(spark.resolve(folder).resolve("final.h5"));
          HdfFile ours = new HdfFile(local.resolve(folder).resolve("final.h5"))) {
        for (String field : List.of("ex", "bz")) {
          assertThat(theirs.getDatasetByPath(field).getData())
              .isEqualTo(ours.getDatasetByPath(field).getData());
        }
      }
      assertThat(spark.resolve(folder).resolve("summary.json"))
          .content()
          .contains("\"kernel\": \"vector\"");
    }
    assertThat(spark.resolve(".etmfd-transit")).doesNotExist();
  }
}
