package org.etmfd.validation.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.etmfd.cli.Etmfd;

/** Builds and runs outside projects with the JDK's own tools, against the classes under test. */
final class Workshop {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Workshop() {}

  /** Compiles every source under a folder, which sees the output folder too. */
  static void compile(Path sources, Path classes) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                CLASS_PATH + File.pathSeparator + classes));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    tool("javac", arguments);
  }

  static void jar(Path jar, Path... folders) throws IOException {
    Files.createDirectories(jar.getParent());
    List<String> arguments = new ArrayList<>(List.of("--create", "--file", jar.toString()));
    for (Path folder : folders) {
      arguments.addAll(List.of("-C", folder.toString(), "."));
    }
    tool("jar", arguments);
  }

  private static void tool(String name, List<String> arguments) {
    StringWriter log = new StringWriter();
    int status =
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(new PrintWriter(log), new PrintWriter(log), arguments.toArray(String[]::new));
    assertThat(status).as(log.toString()).isZero();
  }

  /** Runs a program that must succeed, and returns what it printed. */
  static String execute(Path folder, String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** Runs {@code compare} with a folder of plugins, and returns the last row's {@code order_e}. */
  static double observedOrder(Path theCase, Path plugins, String scheme, Path out)
      throws IOException {
    StringWriter log = new StringWriter();
    int status =
        Etmfd.execute(
            new PrintWriter(log),
            new PrintWriter(log),
            "compare",
            theCase.toString(),
            "--plugins",
            plugins.toString(),
            "--schemes",
            scheme,
            "--cells",
            "20,40",
            "--no-warm-up",
            "--force",
            "--out",
            out.toString());
    assertThat(status).as(log.toString()).isZero();
    List<String> lines = Files.readAllLines(out.resolve("compare.csv"));
    return Double.parseDouble(
        lines.get(2).split(",", -1)[List.of(lines.get(0).split(",", -1)).indexOf("order_e")]);
  }

  /** Asserts that the library example's three errors fall at fourth order. */
  static void assertFourthOrder(String output) {
    double[] errors =
        output
            .lines()
            .filter(line -> line.contains(" cells: "))
            .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".*error ", "")))
            .toArray();
    assertThat(errors).as(output).hasSize(3);
    assertThat(Math.log(errors[1] / errors[2]) / Math.log(2)).isCloseTo(4, within(0.1));
  }
}
