package org.etmfd.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.etmfd.casefile.CaseSchema;
import org.etmfd.casefile.Parts;
import org.etmfd.casefile.Reference;
import org.etmfd.diagnostics.InputException;
import org.etmfd.units.Units;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogTest {
  private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();
  private static byte[] glass;

  @TempDir Path folder;

  @BeforeAll
  static void compileAPluginThatIsNotOnTheClassPath(@TempDir Path work) throws Exception {
    Path source =
        Files.writeString(
            work.resolve("Glass.java"),
            """
        import org.etmfd.medium.LinearSystem;
        public class Glass extends org.etmfd.plugin.MediumPlugin {
          public Glass() { super("glass", "a test medium"); }
          protected LinearSystem system(Values v) { return LinearSystem.dielectric(2 * v.epsInf()); }
        }
        """);
    String core =
        Path.of(Plugin.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", core, source.toString()))
        .isZero();
    glass = Files.readAllBytes(work.resolve("Glass.class"));
  }

  private Path jar(String name, String listed, byte[] content) throws IOException {
    Path jar = folder.resolve(name);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("Glass.class"));
      out.write(content);
      if (!listed.isEmpty()) {
        out.putNextEntry(new JarEntry(SERVICES));
        out.write(listed.getBytes(StandardCharsets.UTF_8));
      }
    }
    return jar;
  }

  private void assertRefused(String... parts) {
    assertThatThrownBy(() -> Catalog.load(List.of(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void aJarAddsItsPluginToCasesHelpAndSchema() throws IOException {
    Path jar = jar("my glass.jar", "Glass", glass);
    Path library = jar("z-library.jar", "", glass);
    Catalog catalog = Catalog.load(List.of(folder, folder));
    assertThat(catalog.jars()).containsExactly(jar, library);
    assertThat(
            Parts.of(Units.SI, 3)
                .with(catalog)
                .create(Kind.MEDIUM, "{type: Glass, eps_inf: 1 + z}")
                .at(0, 0, 2)
                .epsInf())
        .isEqualTo(6);
    assertThat(Reference.text(catalog, "media"))
        .contains("glass: a test medium (from my glass.jar)", "eps_inf", "above 0", "default 1");
    assertThat(CaseSchema.of(catalog).toString()).contains("const=glass");
    assertThatThrownBy(() -> Reference.text(catalog, "glas"))
        .hasMessageContaining("did you mean 'glass'");
  }

  @Test
  void aClashNamesBothJars() throws IOException {
    jar("one.jar", "Glass", glass);
    jar("two.jar", "Glass", glass);
    assertRefused("medium 'glass'", "one.jar", "two.jar");
  }

  @Test
  void everyBrokenJarIsNamed() throws IOException {
    Files.writeString(folder.resolve("cut.jar"), "PK");
    jar("missing.jar", "Gone", glass);
    jar("other.jar", "org.etmfd.grid.Point", glass);
    assertRefused(
        "cut.jar: error: this is not a readable jar",
        "missing.jar: error: a plugin cannot be loaded",
        "Gone",
        "other.jar: error");
  }

  @Test
  void aJarForANewerJavaSaysSo() throws IOException {
    byte[] future = glass.clone();
    future[7] = 127;
    jar("future.jar", "Glass", future);
    assertRefused("future.jar", "--release 17");
  }

  @Test
  void aFolderWithoutPluginsIsRefused() throws IOException {
    assertRefused("holds no jar");
    jar("plain.jar", "", glass);
    assertRefused("plain.jar", SERVICES);
    assertThatThrownBy(() -> Catalog.load(List.of(folder.resolve("none"))))
        .hasMessageContaining("no such folder");
  }
}
