package org.etmfd.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.media.Material;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Kind;
import org.etmfd.units.Band;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitTest {
  @TempDir Path folder;
  private final Problems problems = new Problems();

  private OpticalData table(LinearSystem medium, Band band, int rows, double noise)
      throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("frequency (Hz),eps1,eps2\n");
    for (double f : OpticalData.evenRatios(band, rows)) {
      Complex eps =
          medium
              .permittivity(2 * Math.PI * f)
              .times(new Complex(1 + noise * random.nextGaussian(), noise * random.nextGaussian()));
      text.append(f + "," + eps.re() + "," + eps.im() + "\n");
    }
    Path file = Files.writeString(folder.resolve("it's #1: data.csv"), text);
    return OpticalData.read(file, OpticalData.Hints.NONE, problems);
  }

  private Fit fit(LinearSystem medium, String band, int rows, double noise, Fit.Goal goal)
      throws IOException {
    OpticalData data = table(medium, OpticalData.band(band), rows, noise);
    return Fit.of(data, data.range(), goal, problems);
  }

  /** Returns the medium that a case gets from the fit's file. */
  private Medium loaded(Fit fit) throws IOException {
    Files.writeString(folder.resolve("medium.yaml"), fit.yaml());
    return Parts.of(Units.SI, 2).in(folder).create(Kind.MEDIUM, "{file: medium.yaml}");
  }

  private double largestError(Fit fit, LinearSystem truth) throws IOException {
    LinearSystem medium = loaded(fit).at(Point.ZERO);
    return DoubleStream.of(OpticalData.evenRatios(fit.band, 500))
        .map(f -> 2 * Math.PI * f)
        .map(w -> medium.permittivity(w).over(truth.permittivity(w)).minus(Complex.of(1)).abs())
        .max()
        .orElseThrow();
  }

  private static LinearSystem material(String name) {
    return Material.named(name).orElseThrow().system();
  }

  @Test
  void aMetalsOwnPolesAreRecoveredAndNoMore() throws IOException {
    LinearSystem metal =
        Media.multipole(
            5.9, List.of(Media.drude(1, 1.32e16, 1e14), Media.lorentz(1, 1.1, 4.1e15, 6.6e14)));
    Fit fit = fit(metal, "400..1000 nm", 80, 0, new Fit.Goal(5, 0));
    assertThat(fit.model.poles())
        .extracting(Pole::form)
        .containsExactly(Pole.Form.DRUDE, Pole.Form.LORENTZ);
    assertThat(fit.model.epsInf()).isCloseTo(5.9, within(1e-6));
    assertThat(largestError(fit, metal)).isLessThan(1e-8);
    assertThat(loaded(fit).validBand().orElseThrow().low())
        .isCloseTo(fit.band.low(), withinPercentage(1e-10));
  }

  @Test
  void saltWaterIsADebyePoleAndAConductor() throws IOException {
    LinearSystem sea =
        Media.multipole(
            5, List.of(Media.debye(1, 68, 9e-12), Media.conductor(1, 4 / Units.SI.epsilon0())));
    Fit fit = fit(sea, "0.01..50 GHz", 80, 0, Fit.Goal.DEFAULT);
    assertThat(fit.model.poles())
        .extracting(Pole::form)
        .containsExactly(Pole.Form.CONDUCTOR, Pole.Form.DEBYE);
    assertThat(largestError(fit, sea)).isLessThan(1e-8);
  }

  @Test
  void theFewestPolesThatMeetTheToleranceAreUsedOnEveryRun() throws IOException {
    Fit fit = fit(material("gold"), "300..3000 nm", 70, 0, new Fit.Goal(8, 0.005));
    assertThat(fit.error()).isLessThan(0.005);
    assertThat(fit(material("gold"), "300..3000 nm", 70, 0, new Fit.Goal(8, 0.005)).yaml())
        .isEqualTo(fit.yaml());
    assertThat(problems.list()).isEmpty();
    assertThat(
            fit(material("gold"), "300..3000 nm", 70, 0, new Fit.Goal(fit.poles() - 1, 0.005))
                .error())
        .isGreaterThan(0.005);
    assertThat(problems.list())
        .singleElement()
        .asString()
        .contains("misses the tolerance of 0.5 %");
  }

  @Test
  void sparseNoisyRowsDoNotBuyPeaksBetweenThem() throws IOException {
    Fit fit = fit(material("gold"), "400..1000 nm", 12, 0.01, new Fit.Goal(6, 0));
    assertThat(fit.error()).isLessThan(0.014);
    assertThat(largestError(fit, material("gold"))).isLessThan(0.04);
  }

  @Test
  void aNarrowLineAmongManyRowsIsFound() throws IOException {
    LinearSystem crystal = Media.lorentz(2.2, 2e-3, 3.01e15, 2e12);
    assertThat(fit(crystal, "400..1000 nm", 20_000, 0, new Fit.Goal(1, 0)).error())
        .isLessThan(1e-6);
  }

  @Test
  void aGlassInTheInfraredNeedsNoPoleInTheUltraviolet() throws IOException {
    Fit fit = fit(material("fused-silica"), "1200..1700 nm", 70, 0, new Fit.Goal(3, 1e-5));
    assertThat(fit.error()).isLessThan(1e-5);
    double top = 2 * Math.PI * fit.band.high();
    assertThat(material("fused-silica").frequencies(0).get(0).re()).isGreaterThan(20 * top);
    assertThat(loaded(fit).at(Point.ZERO).frequencies(0).get(0).re()).isLessThan(7 * top);
  }

  @Test
  void aConstantStillGivesAUsableMedium() throws IOException {
    LinearSystem glass = LinearSystem.dielectric(2.25);
    assertThat(largestError(fit(glass, "1..2 eV", 10, 0, Fit.Goal.DEFAULT), glass))
        .isLessThan(1e-5);
  }

  @Test
  void theTailOfAPoleBeyondAnAbsorptionEdgeGetsAWarning() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("edge.csv"),
            "nm,n,k\n400,3,0.9\n450,3.2,0.4\n500,3,0\n600,2.8,0\n700,2.7,0\n800,2.65,0");
    OpticalData data = OpticalData.read(file, OpticalData.Hints.NONE, problems);
    Fit.of(data, data.range(), new Fit.Goal(1, 0), problems);
    assertThat(problems.list()).singleElement().asString().contains("the fit absorbs", "500 nm");
  }

  private OpticalData read(String name, String text) throws IOException {
    return OpticalData.read(
        Files.writeString(folder.resolve(name), text), OpticalData.Hints.NONE, problems);
  }

  @Test
  void theStatedErrorHoldsBetweenTheRows() throws IOException {
    // No passive medium has a straight n beside a constant k, but ripples can meet every row.
    for (int[] rows :
        new int[][] {
          {400, 450, 500, 550, 600, 650, 700, 750, 800},
          {400, 405, 410, 415, 420, 425, 610, 795, 800}
        }) {
      StringBuilder text = new StringBuilder("wavelength (nm),n,k\n");
      for (int nm : rows) {
        text.append(nm + "," + (1.6 + nm / 500.0) + ",3.3\n");
      }
      OpticalData data = read("line.csv", text.toString());
      Fit fit = Fit.of(data, data.range(), new Fit.Goal(6, 0), problems);
      double[] errors =
          DoubleStream.of(OpticalData.evenRatios(fit.band, 3000))
              .map(
                  f -> {
                    Complex n = new Complex(1.6 + Units.SI.speedOfLight() / f / 500e-9, 3.3);
                    return fit.permittivity(f).over(n.times(n)).minus(Complex.of(1)).abs();
                  })
              .toArray();
      double rms = Math.sqrt(DoubleStream.of(errors).map(e -> e * e).average().orElseThrow());
      double largest = DoubleStream.of(errors).max().orElseThrow();
      assertThat(fit.error()).isBetween(0.98 * rms, 1.5 * rms).isLessThan(0.018);
      assertThat(Double.parseDouble(fit.summary().get("largest error").replaceAll(" .*", "")))
          .isCloseTo(100 * largest, withinPercentage(5));
    }
  }

  @Test
  void rowsFarApartAreNotBlamedOnTheFit() throws IOException {
    LinearSystem sea =
        Media.multipole(
            5, List.of(Media.debye(1, 68, 9e-12), Media.conductor(1, 4 / Units.SI.epsilon0())));
    Fit fit = fit(sea, "0.001..50 GHz", 15, 0, Fit.Goal.DEFAULT);
    assertThat(fit.poles()).isEqualTo(2);
    assertThat(largestError(fit, sea)).isLessThan(0.005);
    assertThat(problems.list()).isEmpty();
  }

  @Test
  void byDefaultAGlassKeepsItsIndexAndStaysClear() throws IOException {
    OpticalData data =
        read(
            "crown.yml",
            """
            DATA:
            - type: formula 2
              wavelength_range: 0.3 2.5
              coefficients: 0 1.04 0.006 0.23 0.02 1.01 103.6
            - type: tabulated k
              data: |
                0.3 3e-6
                0.4 1e-8
                1.0 1e-8
                2.0 1e-6
                2.5 8e-6
            """);
    Fit fit = Fit.of(data, data.range(), Fit.Goal.DEFAULT, problems);
    assertThat(problems.list()).isEmpty();
    assertThat(fit.poles()).isLessThanOrEqualTo(3);
    for (double f : OpticalData.evenRatios(fit.band, 500)) {
      Complex miss = fit.permittivity(f).sqrt().minus(data.permittivity(f).sqrt());
      assertThat(miss.re()).isCloseTo(0, within(1e-4));
      assertThat(miss.im()).isLessThan(3e-6);
    }
    assertThat(Fit.of(data, data.range(), new Fit.Goal(10, 0.01), problems).poles()).isEqualTo(1);
  }

  @Test
  void aMediumFileOfTheFirstReleaseStillOpens() throws IOException {
    Files.writeString(
        folder.resolve("old.yaml"),
        """
        # Use it as  medium: {file: medium.yaml}. All numbers are in SI.
        format: 1
        type: multipole
        eps_inf: 2.0
        poles:
          - {type: lorentz, delta_eps: 3.0, omega_0: 2.0e+15, gamma: 1.0e+15}
        fit: {source: "data.csv", band: [4.0e-7, 8.0e-7], error: 0.0074}
        """);
    Medium medium = Parts.of(Units.SI, 2).in(folder).create(Kind.MEDIUM, "{file: old.yaml}");
    assertThat(medium.at(Point.ZERO).permittivity(2e15).minus(new Complex(2, 6)).abs())
        .isLessThan(1e-12);
    assertThat(medium.validBand()).isPresent();
  }
}
