package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etmfd.validation.devices.Example.figure;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.initial.ExactSolution;
import org.etmfd.math.Complex;
import org.etmfd.media.Material;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.Catalog;
import org.etmfd.solver.RunOptions;
import org.etmfd.studies.converge.Convergence;
import org.etmfd.studies.converge.ConvergenceResult;
import org.etmfd.studies.converge.Estimate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The errors that converge states, beside the true ones. */
class ErrorBarsTest {
  private static final double C = 299_792_458;
  private static final String SLAB =
      """
      units: natural
      parameters: {left: 2, width: 0.4}
      domain: {size: [5], cell_size: 1/20, boundary: {type: pml, thickness: 1}}
      time: {end: 40}
      objects:
        - {shape: box, min: [left], max: [left + width], medium: {type: drude, omega_p: 4, gamma: 1.5}}
      sources:
        - {type: current, component: ey, at: [1.3], waveform: {type: gaussian, band: [0.4, 1]}}
      monitors:
        - {type: flux, name: t, min: [3.5], max: [3.5], frequencies: {from: 0.4, to: 1, count: 7}, normalize: true}
      """;

  @TempDir Path folder;

  private ConvergenceResult converge(CaseFile file) {
    return Convergence.of(file, Catalog.standard())
        .withBudget(1e6)
        .withTolerance(0.1)
        .withOptions(RunOptions.defaults().withThreads(1))
        .run(() -> folder, stage -> {}, sofar -> {});
  }

  private static Estimate finest(ConvergenceResult study, String name) {
    return Stream.concat(study.parts().stream(), study.scalars().stream())
        .filter(row -> row.result().equals(name))
        .reduce((a, b) -> b)
        .orElseThrow();
  }

  /** The stated error of a number, over the true one. */
  private static double ratio(ConvergenceResult study, String name, double exact) {
    Estimate found = finest(study, name);
    return found.error() / Math.abs(exact / found.value() - 1);
  }

  /** The same for the band round a curve, each at its widest. */
  private static double ratio(
      ConvergenceResult study, String table, String column, DoubleUnaryOperator exact) {
    List<String> lines = study.csvFiles().get(table + "-errors.csv").lines().toList();
    int index = List.of(lines.get(0).split(",")).indexOf(column);
    double stated = 0;
    double actual = 0;
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      stated = Math.max(stated, row[index + 1]);
      actual = Math.max(actual, Math.abs(row[index] - exact.applyAsDouble(row[0])));
    }
    return stated / actual;
  }

  private static void assertWithinThree(String what, double ratio) {
    assertThat(figure(what + ", stated over true error", ratio)).as(what).isBetween(1 / 3.0, 3.0);
  }

  private static void assertSpectrum(
      String what,
      ConvergenceResult study,
      String table,
      String column,
      double from,
      double to,
      int count,
      DoubleUnaryOperator exact) {
    assertWithinThree(what + " spectrum", ratio(study, table, column, exact));
    double mean =
        IntStream.range(0, count)
            .mapToDouble(i -> exact.applyAsDouble(from + (to - from) * i / (count - 1)))
            .average()
            .orElseThrow();
    assertWithinThree(what + " mean", ratio(study, table + "." + column + "_mean", mean));
  }

  @Test
  void cavity() {
    CaseFile file = Example.read("cavity");
    ConvergenceResult study = converge(file);
    ExactSolution exact = file.theCase().exactSolution().orElseThrow();
    for (Field field : List.of(Field.EX, Field.EY, Field.BZ)) {
      DoubleUnaryOperator trace = t -> exact.at(field, t).at(0.3, 0.4, 0);
      assertWithinThree(
          "cavity " + field.key(), ratio(study, "probe." + field.key(), trace.applyAsDouble(4)));
      assertWithinThree("cavity trace " + field.key(), ratio(study, "probe", field.key(), trace));
    }
  }

  @Test
  void soilRadar() {
    ConvergenceResult study = converge(Example.read("soil-radar"));
    Map.of("air", -0.2, "soil", 0.25)
        .forEach(
            (probe, x) -> {
              DoubleUnaryOperator trace = t -> LayeredMediaTest.radarTrace(x, 1.7e-3, t);
              assertWithinThree("soil-radar " + probe, ratio(study, probe, "ez", trace));
            });
  }

  @Test
  @Tag("slow")
  void plasmaSlab() {
    double omegaP = Math.sqrt(LayeredMediaTest.plasmaSquare(1e18));
    assertSpectrum(
        "plasma-slab",
        converge(Example.read("plasma-slab")),
        "transmission",
        "normalized",
        5e9,
        20e9,
        61,
        f ->
            Theory.film(
                    2 * Math.PI * f / C, 0, Theory.drude(2 * Math.PI * f, omegaP, 3e9), 0.0399, 1)
                .transmittance());
  }

  @Test
  @Tag("slow")
  void goldFilm() {
    LinearSystem gold = Material.named("gold").orElseThrow().medium().at(Point.ZERO);
    assertSpectrum(
        "gold-film",
        converge(Example.read("gold-film")),
        "transmission",
        "normalized",
        C / 1000e-9,
        C / 400e-9,
        61,
        f ->
            Theory.film(2 * Math.PI * f / C, 0, gold.permittivity(2 * Math.PI * f), 30e-9, 1)
                .transmittance());
  }

  @Test
  @Tag("slow")
  void drudeFilm() {
    ConvergenceResult study = converge(Example.read("drude-film"));
    DoubleFunction<Theory.Film> exact =
        f ->
            Theory.film(
                2 * Math.PI * f, Math.PI, Theory.drude(2 * Math.PI * f, 9, 1.5), 0.23, 2.25);
    assertSpectrum(
        "drude-film T",
        study,
        "transmission",
        "normalized",
        0.85,
        1.15,
        7,
        f -> exact.apply(f).transmittance());
    assertSpectrum(
        "drude-film R",
        study,
        "reflection",
        "normalized",
        0.85,
        1.15,
        7,
        f -> exact.apply(f).reflectance());
  }

  @ParameterizedTest
  @CsvSource({"TM,pmc", "TE,pec"})
  @Tag("slow")
  void plasmaCylinder(Polarization polarization, String wall) {
    CaseFile file =
        Example.read(
            "plasma-cylinder",
            "domain.polarization=" + polarization,
            "domain.boundary.y.wall=" + wall,
            "domain.cells=[60, 60]");
    assertSpectrum(
        "plasma-cylinder " + polarization,
        converge(file),
        "scattering",
        "flux",
        0.25,
        0.6,
        15,
        f ->
            Theory.cylinder(
                    Theory.Section.SCATTERING,
                    2 * Math.PI * f,
                    Theory.drude(2 * Math.PI * f, 0.8 * Math.PI, 0.6),
                    polarization)
                / 2);
  }

  @Test
  @Tag("slow")
  void ring() {
    ConvergenceResult study =
        converge(Example.read("ring", "domain.cells=[96, 96]", "domain.boundary.cells=12"));
    double[][] exact = {{0.118192, 77.26}, {0.147431, 343.9}, {0.175779, 1634}};
    for (int mode = 0; mode < exact.length; mode++) {
      assertWithinThree(
          "ring frequency " + mode, ratio(study, "modes.frequency[" + mode + "]", exact[mode][0]));
      assertWithinThree("ring Q " + mode, ratio(study, "modes.q[" + mode + "]", exact[mode][1]));
    }
  }

  @Test
  @Tag("slow")
  void dipole() {
    CaseFile file = Example.read("dipole", "domain.cells=[20, 20, 20]", "domain.boundary.cells=5");
    assertWithinThree("dipole", ratio(converge(file), "power.flux", Math.sqrt(0.75) * Math.PI / 3));
  }

  @Test
  @Tag("slow")
  void mieSphere() {
    CaseFile file = Example.read("mie-sphere", "domain.cells=[28, 13, 13]");
    assertSpectrum(
        "mie-sphere",
        converge(file),
        "scattering",
        "flux",
        0.2,
        0.5,
        13,
        f -> Theory.sphere(Theory.Section.SCATTERING, 2 * Math.PI * f, Complex.of(2.25)) / 8);
  }

  /** Grids that only doubled would all put the first wall's staircase in the same wrong place. */
  @ParameterizedTest
  @ValueSource(doubles = {0.8005, 0.8195, 0.8331, 0.8})
  void aConductorBetweenTheSamplesGivesNoFalselySmallError(double wall) {
    CaseFile file =
        Example.text(
            """
        units: natural
        domain: {size: [1], cells: [50]}
        time: {end: 60}
        objects: [{shape: box, min: [WALL], max: [inf], medium: pec}]
        sources: [{type: current, component: ey, at: [0.3], waveform: {type: gaussian, band: [0.4, 0.9]}}]
        monitors: [{type: resonances, name: modes, at: [0.5], field: ey, band: [0.4, 0.9]}]
        """
                .replace("WALL", String.valueOf(wall)));
    ConvergenceResult study = converge(file);

    assertThat(study.settled()).isTrue();
    assertThat(figure("pec wall at " + wall, ratio(study, "modes.frequency", 0.5 / wall)))
        .isGreaterThan(1 / 3.0);
  }

  /** Add -Dslabs=100 for more. */
  @Test
  void slabsWithTheirFacesAnywhere() {
    SplittableRandom random = new SplittableRandom(18);
    double[] ratios = new double[Integer.getInteger("slabs", 3)];
    for (int i = 0; i < ratios.length; i++) {
      double width = random.nextDouble(0.2, 0.6);
      CaseFile file =
          Example.text(
              SLAB, "parameters.left=" + random.nextDouble(2, 2.5), "parameters.width=" + width);
      ratios[i] =
          ratio(
              converge(file),
              "t",
              "normalized",
              f ->
                  Theory.film(2 * Math.PI * f, 0, Theory.drude(2 * Math.PI * f, 4, 1.5), width, 1)
                      .transmittance());
    }
    Arrays.sort(ratios);
    figure(
        "slabs, the share within a factor of three",
        DoubleStream.of(ratios).filter(r -> r > 1 / 3.0 && r < 3).count() / (double) ratios.length);
    figure("slabs, the largest ratio", ratios[ratios.length - 1]);
    assertThat(figure("slabs, the smallest ratio", ratios[0])).isGreaterThan(1 / 3.0);
  }
}
