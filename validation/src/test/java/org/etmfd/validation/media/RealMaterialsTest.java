package org.etmfd.validation.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.etmfd.casefile.CaseReader;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.fit.Fit;
import org.etmfd.fit.OpticalData;
import org.etmfd.math.Complex;
import org.etmfd.media.Material;
import org.etmfd.medium.LinearSystem;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.plugin.Catalog;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealMaterialsTest {
  private static final Path FILM = Path.of("..", "examples", "gold-film.yaml");

  @TempDir Path folder;

  private static Plan plan(Path file, String... overrides) {
    return Plan.of(new CaseReader(Catalog.standard()).read(file, List.of(overrides)).theCase());
  }

  private static LinearSystem gold() {
    return Material.named("gold").orElseThrow().system();
  }

  /**
   * Returns the largest error of the film's transmittance against Airy's formula, over its peak.
   */
  private static double filmError(Plan plan) {
    MemoryOutput output = new MemoryOutput();
    try (Simulation simulation = plan.start(RunOptions.defaults().withThreads(1), output)) {
      simulation.run();
    }
    double[] frequencies = output.column("transmission", "frequency");
    double[] simulated = output.column("transmission", "normalized");
    double peak = 0;
    double error = 0;
    for (int i = 0; i < frequencies.length; i++) {
      double omega = 2 * Math.PI * frequencies[i];
      Complex one = Complex.of(1);
      Complex n = gold().permittivity(omega).sqrt();
      Complex r = one.minus(n).over(one.plus(n));
      Complex pass = Complex.I.times(n).times(omega * 30e-9 / Units.SI.speedOfLight()).exp();
      Complex t =
          one.minus(r.times(r)).times(pass).over(one.minus(r.times(r).times(pass).times(pass)));
      peak = Math.max(peak, t.abs() * t.abs());
      error = Math.max(error, Math.abs(simulated[i] - t.abs() * t.abs()));
    }
    return error / peak;
  }

  @Test
  void theGoldFilmMatchesAirysFormula() {
    Plan plan = plan(FILM);
    assertThat(plan.problems())
        .noneMatch(problem -> problem.severity() == Problem.Severity.WARNING);
    assertThat(filmError(plan)).isLessThan(0.01);
  }

  @Test
  void offTheGridTheFilmConvergesAtSecondOrder() {
    double[] errors = new double[2];
    for (int i = 0; i < 2; i++) {
      double cell = 10.0 / (1 + i);
      double start = 485 + 0.3 * cell;
      errors[i] =
          filmError(
              plan(
                  FILM,
                  "domain.size=[1000 nm, 10 nm]",
                  "domain.cell_size=" + cell + " nm",
                  "objects[0].min=[" + start + " nm, -1]",
                  "objects[0].max=[" + (start + 30) + " nm, 1]"));
    }
    assertThat(errors[1]).isLessThan(0.01);
    assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isGreaterThan(1.8);
  }

  private String fittedGold(String band) throws IOException {
    StringBuilder table = new StringBuilder("wavelength (nm),n,k\n");
    for (int nm = 300; nm <= 2000; nm += 10) {
      Complex n = gold().permittivity(2e9 * Math.PI * Units.SI.speedOfLight() / nm).sqrt();
      table.append(nm + "," + n.re() + "," + n.im() + "\n");
    }
    Problems problems = new Problems();
    OpticalData data =
        OpticalData.read(
            Files.writeString(folder.resolve("gold.csv"), table), OpticalData.Hints.NONE, problems);
    Fit fit = Fit.of(data, OpticalData.band(band), new Fit.Goal(4, 0.002), problems);
    return "objects[0].medium={file: '"
        + Files.writeString(folder.resolve("medium.yaml"), fit.yaml())
        + "'}";
  }

  @Test
  void aTableOfGoldGivesTheSameFilm() throws IOException {
    Plan plan = plan(FILM, fittedGold("400..1000 nm"));
    assertThat(plan.problems())
        .noneMatch(problem -> problem.message().contains("outside the band"));
    assertThat(filmError(plan)).isLessThan(0.01);
  }

  @Test
  void sourcesWellOutsideTheBandGetAWarning() throws IOException {
    for (String medium :
        List.of(fittedGold("1200..2000 nm"), "objects[0].medium={type: library, name: water}")) {
      assertThat(plan(FILM, medium).problems())
          .anyMatch(
              problem ->
                  problem.severity() == Problem.Severity.WARNING
                      && problem.key().equals("objects[0].medium")
                      && problem.message().contains("outside the band"));
    }
  }

  static List<Material> library() {
    return Material.all();
  }

  @ParameterizedTest
  @MethodSource("library")
  void noMaterialGrowsBesideVacuum(Material material) throws IOException {
    // A closed box at the largest step. The block's faces lie off the grid, along and across E.
    double cell = material.name().equals("water") ? 1e-3 : 25e-9;
    Path file =
        Files.writeString(
            folder.resolve("box.yaml"),
            """
        domain: {size: [8*h, 6*h], cells: [8, 6]}
        time: {end: 1e6*h/3e8}
        objects: [{shape: box, min: [4.3*h, -1], max: [1, 3.6*h], medium: {type: library, name: NAME}}]
        initial: {bz: sin(37*x*y/h^2 + 5*x/h)}
        monitors: [{type: energy, name: energy, every_steps: 97}]
        """
                .replaceAll("\\bh\\b", "(" + cell + ")")
                .replace("NAME", material.name()));
    MemoryOutput output = new MemoryOutput();
    try (Simulation simulation = plan(file).start(RunOptions.defaults().withThreads(1), output)) {
      simulation.advance(100_000);
      assertThat(simulation.step()).isEqualTo(100_000);
      simulation.finish();
    }
    double[] energy = output.column("energy", "total");
    int quarter = energy.length / 4;
    double early = Arrays.stream(energy, 0, quarter).average().orElseThrow();
    double late = Arrays.stream(energy, 3 * quarter, energy.length).average().orElseThrow();
    assertThat(early).isPositive();
    // The sampled energy of a lossless medium ripples about the one that the scheme conserves.
    assertThat(late).isLessThan(1.01 * early);
  }
}
