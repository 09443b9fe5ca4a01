package org.etmfd.validation.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.casefile.CaseText;
import org.etmfd.casefile.Parts;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.Waves;
import org.etmfd.plugin.Kind;
import org.etmfd.sweep.BandDiagram;
import org.etmfd.sweep.BandPoint;
import org.etmfd.sweep.Bands;
import org.etmfd.units.Units;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Band diagrams beside theory. */
class BandsTest {
  private static final String RODS =
      """
    units: natural
    domain: {size: [1, 1], origin: [-0.5, -0.5], cells: [32, 32], boundary: periodic}
    objects:
      - {shape: circle, center: [0, 0], radius: 0.2, medium: {type: dielectric, eps: 8.9}}
    """;

  private static final PlaneWaveExpansion EXPANSION = new PlaneWaveExpansion(0.2, 8.9);

  @TempDir Path folder;

  private static Bands bands(String yaml, String path, String... settings) {
    return Bands.of(CaseText.of("cell.yaml", yaml), path)
        .withSettings(List.of(settings))
        .withPoints(2);
  }

  private static double[] frequencies(BandPoint point) {
    return point.modes().stream().mapToDouble(BandPoint.Mode::frequency).toArray();
  }

  /** Each is near one of the other list, since modes of one frequency count once. */
  private static void assertSame(String what, double[] found, double[] exact, double tolerance) {
    double top = exact[exact.length - 1] * (1 + tolerance);
    double worst =
        Math.max(
            farthest(exact, found),
            farthest(Arrays.stream(found).filter(f -> f < top).toArray(), exact));
    System.out.println("figure: " + what + ": " + worst);
    assertThat(worst)
        .as("%s: %s beside %s", what, Arrays.toString(found), Arrays.toString(exact))
        .isLessThan(tolerance);
  }

  private static double farthest(double[] some, double[] others) {
    return Arrays.stream(some)
        .map(f -> Arrays.stream(others).map(other -> Math.abs(other / f - 1)).min().orElse(1))
        .max()
        .orElse(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tm", "te"})
  void rodsHaveTheBandsOfAPlaneWaveExpansion(String polarization) {
    assertRods(polarization, bands(RODS, "0.3,0.1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tm", "te"})
  @Tag("slow")
  void soTheyDoRoundTheZone(String polarization) {
    BandDiagram diagram =
        assertRods(polarization, bands(RODS, "0,0;0.5,0;0.5,0.5;0,0").withPoints(5));
    assertThat(diagram.gaps().stream().filter(gap -> gap.low() < 0.6))
        .hasSize(polarization.equals("tm") ? 1 : 0);
  }

  private BandDiagram assertRods(String polarization, Bands bands) {
    BandDiagram diagram =
        bands.withSettings(List.of("domain.polarization=" + polarization)).into(folder);
    for (BandPoint point : diagram.points()) {
      Point k = point.k();
      double[] exact =
          polarization.equals("tm") ? EXPANSION.tm(k.x(), k.y()) : EXPANSION.te(k.x(), k.y());
      assertSame(
          polarization + " rods at " + k,
          frequencies(point),
          Arrays.stream(exact).limit(4).filter(f -> f > 1e-4).toArray(),
          3e-3);
      assertThat(point.modes()).allMatch(mode -> mode.q() > 1e4);
    }
    return diagram;
  }

  @Test
  void plasmaRodsWithEAlongThemHaveTheBandsOfAnExpansion() {
    BandPoint point =
        bands(
                RODS,
                "0.3,0.1",
                "objects[0].medium={type: cold-plasma, omega_p: 2*pi}",
                "domain.polarization=tm")
            .into(folder)
            .points()
            .get(0);
    assertSame(
        "tm plasma rods",
        frequencies(point),
        Arrays.copyOf(EXPANSION.plasma(0.3, 0.1, 1), 4),
        1e-3);
  }

  @Test
  void plasmaRodsHaveFlatBandsAroundTheirSurfacePlasmon() {
    BandDiagram diagram =
        bands(RODS, "0.25,0;0.5,0.5", "objects[0].medium={type: cold-plasma, omega_p: pi}")
            .withBand("0.1,0.48")
            .withPeriods(300)
            .into(folder);
    double plasmon = 0.5 / Math.sqrt(2);
    double[] there = frequencies(diagram.points().get(1));
    // Light would move by 0.46 between these wave vectors.
    assertThat(
            Arrays.stream(frequencies(diagram.points().get(0)))
                .filter(
                    f ->
                        Math.abs(f / plasmon - 1) < 0.2
                            && farthest(new double[] {f}, there) < 0.01))
        .hasSizeGreaterThanOrEqualTo(3);
    assertThat(diagram.problems())
        .singleElement()
        .asString()
        .contains("not resolved", "--periods 1200");
    assertThat(diagram.points())
        .flatMap(BandPoint::unresolved)
        .allMatch(f -> Math.abs(f / plasmon - 1) < 0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1] | [32] | 0.3 | 0",
        "[1] | [32] | -0.3 | 0.05",
        "[1, 0.25] | [32, 8] | 0.3,0.05,0.2 | 0.05"
      })
  void aMagnetisedPlasmaHasItsExactBands(
      String size, String cells, String path, double collisions) {
    String plasma =
        "{type: cold-plasma, omega_p: 3, omega_c: [1.5, 0.8, 1.1], collision_rate: "
            + collisions
            + "}";
    String yaml =
        "{units: natural, domain: {size: %s, cells: %s, polarization: both, boundary: periodic}, medium: %s}"
            .formatted(size, cells, plasma);
    // Short waves pile up at the resonances, which lie under this band.
    BandPoint point = bands(yaml, path).withBand("0.6,1.25").into(folder).points().get(0);
    Waves waves = Waves.in(Parts.of(Units.NATURAL, 3).create(Kind.MEDIUM, plasma).at(Point.ZERO));
    List<Complex> exact =
        IntStream.rangeClosed(-2, 2)
            .mapToObj(
                n ->
                    new Point(point.k().x() + n, 4 * point.k().y(), point.k().z())
                        .times(2 * Math.PI))
            .flatMap(k -> waves.frequencies(k).stream())
            .map(omega -> omega.times(0.5 / Math.PI))
            .filter(f -> f.re() > 0.6 && f.re() < 1.25)
            .sorted(Comparator.comparingDouble(Complex::re))
            .toList();
    assertThat(point.modes()).hasSameSizeAs(exact);
    assertSame(
        "magnetised plasma at " + path,
        frequencies(point),
        exact.stream().mapToDouble(Complex::re).toArray(),
        1e-4);
    for (int m = 0; m < exact.size(); m++) {
      double loss = -2 * exact.get(m).im() / exact.get(m).re();
      assertThat(1 / point.modes().get(m).q()).isCloseTo(loss, within(1e-3 * loss + 1e-7));
    }
  }

  @Test
  void aMagnetisedSurfaceCarriesItsPlasmonAtOtherFrequenciesEachWay() {
    String yaml =
        """
    units: natural
    domain: {size: [0.125, 2], cells: [8, 128], boundary: {x: periodic, y: pec}}
    objects:
      - {shape: box, min: [-inf, -inf], max: [inf, 1], medium: {type: cold-plasma, omega_p: 6, omega_c: [0, 0, 1.5]}}
    """;
    BandDiagram diagram = bands(yaml, "0.0625,0;-0.0625,0").withBand("0.3,0.49").into(folder);
    Waves waves =
        Waves.in(
            Parts.of(Units.NATURAL, 2)
                .create(Kind.MEDIUM, "{type: cold-plasma, omega_p: 6, omega_c: [0, 0, 1.5]}")
                .at(Point.ZERO));
    for (BandPoint point : diagram.points()) {
      double k = 2 * Math.PI * point.k().x() / 0.125;
      // E along the surface over H is the same in the plasma and in the gap under the wall.
      UnivariateFunction mismatch =
          omega -> {
            double r = waves.right(omega).re();
            double l = waves.left(omega).re();
            double inPlasma = Math.sqrt(k * k - omega * omega * 2 * r * l / (r + l));
            double inGap = Math.sqrt(k * k - omega * omega);
            return ((r + l) * inPlasma + (r - l) * k) / (2 * r * l) + inGap * Math.tanh(inGap);
          };
      assertSame(
          "plasmon at " + k,
          frequencies(point),
          new double[] {UnivariateSolverUtils.solve(mismatch, 1.9, 3.1) / (2 * Math.PI)},
          3e-3);
    }
    assertThat(farthest(frequencies(diagram.points().get(0)), frequencies(diagram.points().get(1))))
        .isGreaterThan(0.03);
  }

  @Test
  void layersHaveTheGapsOfTheirTransferMatrix() {
    String yaml =
        """
    domain: {size: [10 mm], cells: [64], boundary: periodic}
    objects:
      - {shape: box, min: [2 mm], max: [4.5 mm], medium: {type: dielectric, eps: 9}}
    """;
    BandDiagram diagram = bands(yaml, "0;0.5").withPoints(3).withBand("0,28 GHz").into(folder);
    // In this quarter-wave stack the first gap reaches a third of its middle either way, and the
    // second is shut.
    double middle = Units.SI.speedOfLight() / 0.03;
    assertSame(
        "gap of layers",
        diagram.gaps().stream()
            .flatMapToDouble(gap -> DoubleStream.of(gap.low(), gap.high()))
            .toArray(),
        new double[] {middle * 2 / 3, middle * 4 / 3},
        1e-3);
    assertThat(diagram.gaps()).hasSize(1);
  }

  @Test
  void anEmptyCubeHasItsFoldedLightLines() {
    BandDiagram diagram =
        bands(
                "{units: natural, domain: {size: [1, 1, 1], cells: [10, 10, 10], boundary: periodic}}",
                "0.1,0.2,0.3")
            .withPeriods(60)
            .into(folder);
    double[] exact =
        IntStream.range(0, 27)
            .mapToDouble(
                n ->
                    new Point(n % 3 - 0.9, Math.floorDiv(n, 3) % 3 - 0.8, Math.floorDiv(n, 9) - 0.7)
                        .length())
            .filter(f -> f < 1)
            .sorted()
            .toArray();
    assertSame("empty cube", frequencies(diagram.points().get(0)), exact, 3e-3);
  }
}
