package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The two shell scripts, in folders with spaces and through symbolic links. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class LauncherTest {
  private static final Path DIST = Path.of("src/main/dist");

  @TempDir Path dir;

  private Process start(Map<String, String> environment, Object... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList());
    builder.environment().putAll(environment);
    return builder.directory(dir.toFile()).redirectErrorStream(true).start();
  }

  private static String output(Process process, int status) throws Exception {
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(status);
    return printed;
  }

  private static Path script(Path file, String text) throws IOException {
    write(file, "#!/bin/sh\n" + text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Maven and the program are stand-ins here: what counts is when the script builds. */
  @Test
  void theCheckoutIsBuiltOnceAndAgainAfterAChange() throws Exception {
    Path root = dir.resolve("my checkout");
    Path link =
        Files.createSymbolicLink(
            dir.resolve("link"),
            dir.relativize(script(root.resolve("etmfd"), Files.readString(Path.of("../etmfd")))));
    write(root.resolve("pom.xml"), "");
    write(root.resolve("cli/pom.xml"), "");
    script(root.resolve("cli/src/main/dist/bin/etmfd"), "echo \"ran [$1] in ${PWD##*/}\"; exit 2");
    script(
        dir.resolve("tools/mvn"),
        "echo >>builds; [ ! -f cli/src/main/Broken.java ] || { echo does not compile; exit 1; }\n"
            + "sleep 0.3; mkdir -p cli/target/launcher/lib; : >cli/target/launcher/cli.jar");
    Map<String, String> path = Map.of("PATH", dir.resolve("tools") + ":" + System.getenv("PATH"));

    for (Process both : List.of(start(path, link, "a b"), start(path, link, "a b"))) {
      assertThat(output(both, 2)).contains("ran [a b] in " + dir.getFileName());
    }
    assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);

    Path broken = write(root.resolve("cli/src/main/Broken.java"), "");
    assertThat(output(start(path, link), 1))
        .contains("does not compile", "the build failed")
        .doesNotContain("ran");
    Files.move(broken, broken.resolveSibling("Mended.java"));
    // As a killed build leaves it.
    Process ended = start(Map.of(), "true");
    ended.waitFor();
    Files.createSymbolicLink(
        root.resolve("target/etmfd.lock"), Path.of(String.valueOf(ended.pid())));
    assertThat(output(start(path, link), 2)).contains("Building", "ran");
    assertThat(output(start(path, link), 2)).doesNotContain("Building");
  }

  /** Installs the launcher, with a jar that points to this test's classes. */
  private Path install() throws IOException {
    write(dir.resolve("conf/jvm.options"), Files.readString(DIST.resolve("conf/jvm.options")));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = Files.createDirectory(dir.resolve("lib")).resolve("all.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return script(dir.resolve("bin/etmfd"), Files.readString(DIST.resolve("bin/etmfd")));
  }

  @Test
  void ourCollectorGivesWayToTheUsers() throws Exception {
    Path etmfd = install();
    write(dir.resolve("options"), "-XX:+UseParallelGC # not -XX:+UseZGC");
    for (Map<String, String> environment :
        List.of(
            Map.of("JAVA_TOOL_OPTIONS", "-Xss2m -XX:+UseG1GC"),
            Map.of("_JAVA_OPTIONS", "-XX:+UseParallelGC"),
            Map.of("ETMFD_JAVA_OPTS", "@options"))) {
      assertThat(output(start(environment, etmfd, "--version"), 0)).contains("etmfd 1.");
    }
  }

  @Test
  void aLocaleThatIsNotInstalledStillGivesFilesTheirAccents() throws Exception {
    write(
        dir.resolve("case.yaml"),
        "{units: natural, domain: {size: [1, 1], cells: [4, 4]}, time: {end: 1}, monitors: [{type: energy, name: \u00e9}]}");
    Path etmfd = install();
    Map<String, String> missing = Map.of("LC_ALL", "", "LANG", "C.UTF-8", "LC_TIME", "xx_YY.UTF-8");
    output(start(missing, etmfd, "run", "case.yaml", "--no-report"), 0);
    assertThat(output(start(Map.of(), "sh", "-c", "ls out/case; rm out/case/*.csv"), 0))
        .contains("\u00e9.csv");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskUnderStandardOutputIsAFailureButAClosedPipeIsNone() throws Exception {
    install();
    assertThat(output(start(Map.of(), "sh", "-c", "bin/etmfd --help >/dev/full"), 1))
        .contains("cannot write to standard output");
    assertThat(
            output(
                start(Map.of(), "sh", "-c", "{ bin/etmfd --help; echo status $? >&2; } | true"), 0))
        .contains("status 0");
  }

  @Test
  @Tag("slow")
  void anInstallationRunsOnEveryJdkWithSharedClasses() throws Exception {
    Path home = dir.resolve("an installation");
    Path link =
        Files.createSymbolicLink(
            dir.resolve("etmfd"),
            script(home.resolve("bin/etmfd"), Files.readString(DIST.resolve("bin/etmfd"))));
    for (String name : List.of("conf/jvm.options", "conf/warm-up.yaml")) {
      write(home.resolve(name), Files.readString(DIST.resolve(name)));
    }
    Path lib = Files.createDirectory(home.resolve("lib"));
    int count = 0;
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = lib.resolve(count++ + ".jar");
      if (entry.endsWith(".jar")) {
        Files.copy(Path.of(entry), jar);
      } else if (entry.endsWith("/classes") && Files.isDirectory(Path.of(entry))) {
        assertThat(
                ToolProvider.findFirst("jar")
                    .orElseThrow()
                    .run(System.out, System.err, "cf", jar.toString(), "-C", entry, "."))
            .isZero();
      }
    }
    for (Path jdk : jdks()) {
      assertShares(link, home, jdk, "java.util.zip.CRC32C");
    }
    // JDK 17 shares no class from a jar with a space in its path.
    Path moved = Files.move(home, dir.resolve("moved"));
    Files.delete(link);
    Files.createSymbolicLink(link, moved.resolve("bin/etmfd"));
    assertShares(link, moved, jdks().get(0), "org.etmfd.runs.Run");
    assertThat(output(start(Map.of("JAVA_HOME", dir.toString()), link, "--version"), 1))
        .contains("cannot find", "JAVA_HOME");
  }

  private void assertShares(Path link, Path home, Path jdk, String type) throws Exception {
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME",
            jdk.toString(),
            "LC_ALL",
            "C",
            "ETMFD_JAVA_OPTS",
            "-Xshare:on -Xlog:class+load:file=classes.log");
    Object[] run = {link, "run", home.resolve("conf/warm-up.yaml"), "--force"};
    assertThat(output(start(environment, run), 0)).contains("Preparing", "Δt");
    assertThat(output(start(environment, run), 0)).doesNotContain("Preparing", "SLF4J", "Unsafe");
    assertThat(
            Files.readAllLines(dir.resolve("classes.log")).stream()
                .filter(line -> line.contains(" " + type + " source")))
        .singleElement()
        .asString()
        .contains("shared objects file");
  }

  /** Returns this JDK, and a JDK 25 that is installed beside it. */
  private static List<Path> jdks() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    try (Stream<Path> others = Files.list(own.getParent())) {
      return Stream.concat(
              Stream.of(own),
              others
                  .filter(
                      jdk ->
                          jdk.getFileName().toString().contains("25")
                              && Files.isExecutable(jdk.resolve("bin/java")))
                  .limit(1))
          .distinct()
          .toList();
    }
  }
}
