package org.etmfd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
  private static final Path CAVITY = Path.of("../examples/cavity.yaml");

  @TempDir Path out;

  private List<String> column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve(file));
    int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }

  @Test
  void compareWritesARowForEachSchemeAndGridAndKeepsEarlierResults() throws IOException {
    Object[] command = {
      "compare",
      CAVITY,
      "--schemes",
      "yee+leapfrog,mfd+etd",
      "--cells",
      "16,32",
      "--no-warm-up",
      "--set",
      "time.end=2",
      "--out",
      out
    };
    Invocation run = Invocation.of(command);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("against the exact solution", "Cost of reaching an error");
    assertThat(column("compare.csv", "space")).containsExactly("yee", "yee", "mfd", "mfd");
    assertThat(column("compare.csv", "order_e").get(2)).isEmpty();
    assertThat(Double.parseDouble(column("compare.csv", "order_e").get(3)))
        .isCloseTo(4, within(0.1));
    assertThat(column("compare.csv", "seconds"))
        .allMatch(seconds -> Double.parseDouble(seconds) > 0);
    assertThat(Files.readString(out.resolve("report.html"))).contains("cavity-mode", "time.end=2");
    assertThat(Invocation.of(command).err()).contains("--force");
  }

  @Test
  void dispersionReadsUnitsAndShowsAnUnstableStep() throws IOException {
    Invocation run =
        Invocation.of(
            "dispersion",
            CAVITY,
            "--set",
            "units=si",
            "--set",
            "time={courant: 0.8, end: 1 ns}",
            "--schemes",
            "yee",
            "--frequency",
            "1 GHz",
            "--at",
            "10 cm,20 cm",
            "--courants",
            "0.5",
            "--out",
            out);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("wavelength 299.8 mm", "unstable", "0.7071");
    assertThat(column("dispersion.csv", "status")).contains("ok", "unstable");
  }

  @Test
  void paperSetsThePrintedValuesBesideOurs() throws IOException {
    Invocation run = Invocation.of("paper", "--cells", "8,16", "--out", out);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("4.7748e-05", "4.8495e-05", "-1.5 %");
    assertThat(column("table1.csv", "e_etmfd_printed")).containsExactly("", "4.8495E-5");
    assertThat(Double.parseDouble(column("table2.csv", "j_yee").get(1)))
        .isCloseTo(7.5918e-4, withinPercentage(0.1));
  }

  @Test
  void checkNamesCellsThatMeetTheTolerance() {
    String advice = Invocation.of("check", CAVITY, "--tolerance", "1e-6").out();
    String cells = advice.replaceFirst("(?s).*\\(cells: (\\[.*?]).*", "$1");
    String refined = Invocation.of("check", CAVITY, "--set", "domain.cells=" + cells).out();
    assertThat(
            Double.parseDouble(
                refined.replaceFirst("(?s).*predicted phase error +(\\S+) rad.*", "$1")))
        .isBetween(0.9e-6, 1.01e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      compare    | --schemes=yee+edt      | --schemes
      compare    | --cells=0,16           | --cells
      compare    | --cells=16.5           | --cells
      compare    | --target=0             | --target
      compare    | --reference=yee,mfd    | only one reference
      compare    | --reference-cells=32   | not finer
      compare    | --set=time.courant=0.9 | the largest stable courant
      dispersion | --frequency=0.05       | no wave travels
      dispersion | --wavelength=-1        | --wavelength
      dispersion | --at=2,2               | outside the domain
      dispersion | --resolutions=1        | --resolutions
      dispersion | --aspects=NaN          | --aspects
      """)
  void refusesBadInputAndWritesNothing(String command, String option, String message) {
    Invocation run = Invocation.of(command, CAVITY, option, "--out", out.resolve("results"));
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(out.resolve("results")).doesNotExist();
  }
}
