package org.etmfd.validation.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.Problem;
import org.etmfd.math.Complex;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.plugin.Catalog;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexAtOneFrequencyTest {
  /** A film a tenth of a wavelength thick, with lengths in wavelengths times U. */
  private static final String FILM =
      """
      units: UNITS
      domain:
        size: [2 U, 0.005 U]
        cells: [400, 1]
        boundary: {x: {type: pml, cells: 30}, y: periodic}
      time: {end: 25 T}
      objects:
        - {shape: box, min: [1 U, -1 U], max: [1.1 U, 1 U], medium: {type: dielectric, MEDIUM}}
      sources:
        - type: current
          component: ey
          min: [0.4 U, 0]
          max: [0.4 U, 0.005 U]
          waveform: {type: gaussian, frequency: 1 F, bandwidth: 0.5 F}
      monitors:
        - {type: flux, name: t, min: [1.6 U, 0], max: [1.6 U, 0.005 U], frequencies: [1 F], normalize: true}
      """;

  private static Plan film(boolean si, String medium) {
    String yaml =
        FILM.replace("UNITS", si ? "si" : "natural")
            .replace("MEDIUM", medium)
            .replaceAll(" U\\b", si ? " um" : "")
            .replaceAll(" T\\b", si ? "*3.3356 fs" : "")
            .replaceAll(" F\\b", si ? "*299.792458 THz" : "");
    return Plan.of(
        new CaseReader(Catalog.standard()).read(CaseText.of("a.yaml", yaml), List.of()).theCase());
  }

  private static double transmittance(Plan plan) {
    MemoryOutput output = new MemoryOutput();
    try (Simulation simulation = plan.start(RunOptions.defaults().withThreads(1), output)) {
      simulation.run();
    }
    return output.column("t", "normalized")[0];
  }

  /** The product of the transfer matrices of equal slices, applied to the wave that leaves. */
  private static double theory(Complex... slices) {
    Complex e = Complex.of(1);
    Complex h = Complex.of(1);
    for (Complex n : slices) {
      Complex pass = Complex.I.times(n).times(2 * Math.PI * 0.1 / slices.length).exp();
      Complex forth = e.plus(h.over(n)).over(pass).times(0.5);
      Complex back = e.minus(h.over(n)).times(pass).times(0.5);
      e = forth.plus(back);
      h = forth.minus(back).times(n);
    }
    return Math.pow(2 / e.plus(h).abs(), 2);
  }

  @ParameterizedTest
  @CsvSource({
    "3.9, 0.3, true",
    "0.18, 3.4, true",
    "0, 2, false",
    "2.9, 3.1, false",
    "0.4, 0, true",
    "1, 0.2, false",
    "2, 0, false"
  })
  void aFilmTransmitsWhatItsIndexSays(double n, double k, boolean si) {
    Plan plan = film(si, "index: " + n + ", extinction: " + k + ", at: 1 U");
    assertThat(plan.problems()).noneMatch(p -> p.severity() == Problem.Severity.WARNING);
    assertThat(plan.dt()).isCloseTo(film(si, "index: 1").dt(), withinPercentage(1));
    assertThat(transmittance(plan)).isCloseTo(theory(new Complex(n, k)), withinPercentage(0.5));
  }

  @Test
  void aGradedFilmMayPassFromDielectricToMetal() {
    Complex[] slices = new Complex[200];
    for (int i = 0; i < slices.length; i++) {
      slices[i] = new Complex(2, 3 * (1 - (i + 0.5) / slices.length));
    }
    assertThat(transmittance(film(false, "index: 2, extinction: 'max(0, 30*(x - 1))', at: 1")))
        .isCloseTo(theory(slices), withinPercentage(0.5));
  }

  @Test
  void everyIndexIsMetByAPassiveMediumNoFasterThanItNeeds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double k = trial % 7 == 0 ? 0 : Math.pow(10, random.nextDouble(-6, 5));
      // Every other one lies beside Re ε = 1, where a Drude medium alone would be stiff.
      double n =
          trial % 2 == 0
              ? Math.sqrt(1 + k * k) * (1 - 1e-9)
              : Math.pow(10, random.nextDouble(-3, 5));
      double omega = Math.pow(10, random.nextDouble(-3, 16));
      LinearSystem medium = Media.ofIndex(n, k, omega);
      Complex eps = new Complex(n, k).times(new Complex(n, k));
      assertThat(medium.permittivity(omega).minus(eps).abs()).isLessThan(1e-12 * (1 + eps.abs()));
      assertThat(medium.amplifyingFrequency()).isEmpty();
      assertThat(medium.statesEnergy()).isTrue();
      assertThat(medium.epsInf()).isGreaterThanOrEqualTo(1);
      assertThat(medium.rates().norm()).isLessThan(3 * omega * (1 + eps.abs()));
    }
  }

  @Test
  void aWavelengthWithoutItsUnitGetsAWarning() {
    assertThat(film(true, "index: 2, extinction: 1, at: 1e-6").problems())
        .anyMatch(
            p -> p.severity() == Problem.Severity.WARNING && p.key().equals("objects[0].medium"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "index: 2, extinction: 1 | add at",
        "eps: 2, extinction: 1, at: 1 | not with eps",
        "index: 2, extinction: -1, at: 1 | medium.extinction",
        "index: 2, extinction: 1e200, at: 1 | use pec",
        "index: 0 | must be positive"
      })
  void anIncompleteOrImpossibleIndexIsRefused(String medium, String words) {
    assertThatThrownBy(() -> film(false, medium)).hasMessageContaining(words);
  }
}
