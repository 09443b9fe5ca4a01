package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir Path folder;

  @Test
  void writesTheStartingCaseButNeverOverAFile() throws IOException {
    Path file = folder.resolve("new/slab.yaml");
    assertThat(Invocation.of("init", file).status()).isZero();
    assertThat(file).content().startsWith("# ").contains("domain:");
    Files.writeString(file, "mine");
    Invocation again = Invocation.of("init", file);
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("exists already");
    assertThat(file).hasContent("mine");
    assertThat(Invocation.of("init", folder).err()).contains("this is a folder");
  }

  @Test
  void theSchemaNamesTheBuiltInPlugins() {
    assertThat(Invocation.of("schema").out())
        .startsWith("{")
        .contains("\"const\": \"cold-plasma\"");
    assertThat(Invocation.of("schema", "--markdown").out()).contains("### `cold-plasma`");
  }
}
