package org.etmfd.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String MARKUP = "</script><b id=\"injected\">{a|b} & $1 %s</b>";

  private static final String USE_EVERY_SWITCH =
      """
      <script>
      document.querySelectorAll("input[type=checkbox]").forEach(box => box.click());
      for (const select of [...document.querySelectorAll("select")].reverse()) {
        [...select.options].forEach(option => select.onchange(option.selected = true));
      }
      </script>
      """;

  private static double[] table(int count, IntToDoubleFunction f) {
    return IntStream.range(0, count).mapToDouble(f).toArray();
  }

  private static Report everything() {
    double[] cells = table(5, i -> 16 << i);
    double[] degrees = table(181, i -> 2.0 * i);
    FieldMap.Span x = new FieldMap.Span(Scale.linear("x", "m"), 0, 3e-6);
    FieldMap.Span y = new FieldMap.Span(Scale.linear("y", "m"), -1e-6, 1e-6);
    FieldMap wave = new FieldMap("Wave", x, y, Scale.linear("bz", "T"));
    for (int frame = 0; frame < 3; frame++) {
      int phase = frame;
      wave.frame(
          MARKUP,
          IntStream.range(0, 60)
              .mapToObj(i -> table(40, j -> 3e-9 * Math.sin(i / 5.0 - phase) * j / 40))
              .toArray(double[][]::new));
    }
    Overlay marks = new Overlay();
    for (Overlay.Role role : Overlay.Role.values()) {
      marks
          .add(
              role, MARKUP, List.of(new double[] {1e-6, 0}, new double[] {2e-6, -1e-6, 2e-6, 1e-6}))
          .pointing(1, 0);
    }
    return new Report(MARKUP, MARKUP)
        .facts(Map.of(MARKUP, 1.23456e-9))
        .heading(MARKUP)
        .text(MARKUP)
        .problems(List.of(Problem.error("key", MARKUP, MARKUP)))
        .figure(
            new LineChart("Convergence", Scale.log("cells", ""), Scale.log("error", ""))
                .line("yee", cells, table(5, i -> 1e-2 / Math.pow(4, i)))
                .line(MARKUP, cells, table(5, i -> 1e-9 / Math.pow(16, i)))
                .points("yee", cells, table(5, i -> i == 2 ? Double.NaN : 2e-2 / Math.pow(4, i)))
                .slopeGuide(-2)
                .slopeGuide(-4))
        .figure(
            new PolarChart("Anisotropy", Scale.log("error", ""))
                .line(
                    "yee",
                    degrees,
                    table(181, i -> 1e-3 * (1.2 + Math.cos(Math.toRadians(8.0 * i)))))
                .dashed("mfd", degrees, table(181, i -> 1e-6)))
        .figure(
            new LineChart(MARKUP, Scale.linear("t", "s"), Scale.linear(MARKUP, "V/m"))
                .line(
                    "ex",
                    table(50_000, i -> i * 1e-18),
                    table(50_000, i -> Math.sin(i / 300.0) * Math.exp(-i / 2e4))))
        .figure(
            new LineChart("Empty", Scale.log("x", ""), Scale.log("y", ""))
                .line("none", new double[0], new double[0])
                .slopeGuide(1))
        .figure(wave)
        .figure(
            new Choice(MARKUP)
                .offer(
                    new FieldMap(MARKUP, x, y, Scale.linear(MARKUP, "V/m"))
                        .complex(new double[][] {{1, -2}, {0, 3}}, new double[][] {{0, 1}, {0, 1}})
                        .overlay(marks))
                .offer(wave))
        .figure(
            new LineChart("Moving", Scale.linear("x", "m"), Scale.linear("ey", ""))
                .overlay(marks)
                .offerLog()
                .offerReciprocal(Scale.linear(MARKUP, ""), 1)
                .frame("first")
                .line("ey", new double[] {0, 3e-6}, new double[] {1, Double.NaN})
                .band("ey", new double[] {0, 3e-6}, new double[] {0, 1}, new double[] {2, 3})
                .frame("second"))
        .figure(
            new FieldMap("Zero", x, y, Scale.linear("ez", ""))
                .frame("", new double[][] {{0, Double.NaN}, {0, 0}}))
        .table(
            MARKUP,
            List.of(MARKUP, "b"),
            List.of(Arrays.asList(MARKUP, null), List.of(16, 0.123456)))
        .source(MARKUP, MARKUP);
  }

  private static final String LABEL_NEAR_ZERO =
      """
  <script>document.body.dataset.label =
    exactAxis(scaleOf({label: "z", unit: ""}, [0, 30]), 2e-16, 30, 0).axisLabel.formatter(2e-16);</script>
  """;

  @Test
  void textStaysTextAndNothingIsFetched() {
    String html = everything().html();
    assertThat(html)
        .doesNotContain("<b id", "<script src", "<link")
        .contains("&lt;/script&gt;&lt;b id=", "1.235e-9", "<td>0.1235</td>");
  }

  @Test
  void thinningKeepsASingleSpike() {
    double[] y = table(1_000_000, i -> i == 654_321 ? -7 : 0);
    assertThat((double[]) Curve.data("", "line", y, y).get("y")).hasSizeLessThan(3003).contains(-7);
  }

  @Test
  void mapsHaveYUpwardsAndZeroInTheMiddle() {
    Map<String, Object> raster = new Raster(new double[][] {{-1, 0}, {Double.NaN, 2}}).coarse();
    assertThat(Base64.getDecoder().decode((String) raster.get("levels")))
        .containsExactly(127, 254, 64, 255);
  }

  @Test
  void aStillKeepsThreeDigitsOfWeakValues() {
    double[] values = {-3e-6, 0, 0.02, 1};
    Map<String, Object> raster =
        new Raster(Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new))
            .fine();
    ByteBuffer levels = ByteBuffer.wrap(Base64.getDecoder().decode((String) raster.get("levels")));
    for (double value : values) {
      assertThat(
              (double) raster.get("knee")
                  * Math.sinh(levels.getShort() * (double) raster.get("step")))
          .isCloseTo(value, withinPercentage(0.05));
    }
  }

  @Test
  void quantitiesTakeThePrefixOfTheirRoundedValue() {
    assertThat(
            Stream.of(
                    new Quantity(9.9999e-7, "m"),
                    new Quantity(-1.934e14, "Hz"),
                    new Quantity(2e-3, "J/(m^2 Hz)"),
                    new Quantity(1e19, "m^-3"),
                    new Quantity(1e-30, "J"),
                    new Quantity(0.002, "rad"),
                    new Quantity(2500, ""),
                    new Quantity(0, "s"))
                .map(Quantity::toString))
        .containsExactly(
            "1 µm",
            "-193.4 THz",
            "2 mJ/(m² Hz)",
            "1e19 m⁻³",
            "1e-30 J",
            "0.002 rad",
            "2500",
            "0 s");
  }

  @Test
  void chromiumDrawsEveryFigure(@TempDir Path dir) throws Exception {
    Optional<Path> chromium =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(p -> Path.of(p, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "chromium is not on the PATH");
    Path page =
        Files.writeString(
            Path.of("target", "every-figure.html").toAbsolutePath(),
            everything().html() + USE_EVERY_SWITCH + LABEL_NEAR_ZERO);
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + dir.resolve("profile"),
                "--enable-logging=stderr",
                "--dump-dom",
                page.toUri().toString()));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add(1, "--no-sandbox");
    }
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dir.resolve("dom").toFile())
            .redirectError(dir.resolve("log").toFile())
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.destroyForcibly();
    }
    String dom = Files.readString(dir.resolve("dom"));
    String main = dom.substring(dom.indexOf("<main>"), dom.indexOf("</main>"));
    assertThat(main.split("data-drawn=", -1)).hasSize(9);
    assertThat(main.split("<canvas", -1)).hasSize(9);
    assertThat(dom).contains("data-label=\"0\"");
    assertThat(main).contains("type=\"range\"").doesNotContain("<b id", "cannot be drawn");
    assertThat(Files.readString(dir.resolve("log"))).doesNotContain("CONSOLE");
  }
}
