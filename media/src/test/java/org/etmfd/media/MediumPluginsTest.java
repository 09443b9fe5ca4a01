package org.etmfd.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Kind;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediumPluginsTest {
  private static final Parts NATURAL = Parts.of(Units.NATURAL, 2);
  private static final Parts SI = Parts.of(Units.SI, 2);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vacuum | 1 | 0",
        "{type: dielectric, eps: 2.5} | 2.5 | 0",
        "{type: dielectric, index: 1 + x} | 2.25 | 0",
        "{type: conductor, conductivity: 3, eps_inf: 2} | 2 | 1.5",
        "{type: cold-plasma, omega_p: 4} | -3 | 0",
        "{type: cold-plasma, omega_p: 8*x, collision_rate: 2} | -1 | 2",
        "{type: drude, omega_p: 4, gamma: 2, eps_inf: 8*y} | 0 | 2",
        "{type: debye, delta_eps: 6, tau: 0.5} | 4 | 3",
        "{type: lorentz, delta_eps: 3, omega_0: 2, gamma: 1} | 1 | 6",
        "{type: multipole, eps_inf: 5, poles: [{type: drude, omega_p: 8*x}, {type: debye, delta_eps: 6, tau: 0.5}]} | 4 | 3",
        "{type: multipole, poles: [{type: conductor, conductivity: 3}, {type: conductor, conductivity: -1}]} | 1 | 1"
      })
  void eachMediumHasItsPermittivityAtOmegaTwo(String yaml, double re, double im) {
    Medium medium = NATURAL.create(Kind.MEDIUM, yaml);
    assertThat(medium.at(0.5, 0.25, 0).permittivity(2).minus(new Complex(re, im)).abs())
        .isLessThan(1e-14);
    assertThat(medium.uniform()).isEqualTo(!yaml.matches(".*[ *][xy]\\b.*"));
  }

  @Test
  void densityAndConductivityAreInSi() {
    double omega = 2 * Math.PI * 8.978663e9;
    Medium plasma = SI.create(Kind.MEDIUM, "{type: cold-plasma, electron_density: 1e12 cm^-3}");
    assertThat(plasma.at(Point.ZERO).permittivity(omega).abs()).isLessThan(1e-6);
    Medium sea = SI.create(Kind.MEDIUM, "{type: conductor, conductivity: 4 S/m, eps_inf: 80}");
    assertThat(sea.at(Point.ZERO).permittivity(2e9 * Math.PI).im())
        .isCloseTo(71.9004, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{type: dielectric, eps: -10} | drude",
        "{type: dielectric, eps: 0.25 - x} | ε is -0.25 at [0.5, 0.25]",
        "{type: lorentz, delta_eps: 1, omega_0: 3, gamma: -0.01} | gamma: the medium amplifies at the frequency",
        "{type: debye, delta_eps: 0.25 - x, tau: 1} | delta_eps: the medium amplifies",
        "{type: multipole, poles: [{type: drude, omega_p: 1, gamma: 1}, {type: lorentz, delta_eps: -x, omega_0: 3, gamma: 0.01}]} | poles[1]: the medium amplifies",
        "{type: debye, delta_eps: 1, tau: 0} | tau",
        "{type: cold-plasma, electron_density: 1} | no meaning in natural units",
        "{type: library, name: silver} | no meaning in natural units",
        "{type: library, name: sliver} | did you mean 'silver'"
      })
  void anUnphysicalMediumIsRefusedWithItsCause(String yaml, String cause) {
    assertThatThrownBy(() -> NATURAL.create(Kind.MEDIUM, yaml).at(0.5, 0.25, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aPastedFitKeepsItsBand() {
    Medium medium =
        SI.create(
            Kind.MEDIUM,
            "{format: 1, type: multipole, poles: [{type: drude, omega_p: 9 eV}], fit: {source: a.yml, band: [4.0e-7, 1.0e-6], error: 0.05}}");
    assertThat(medium.validBand().orElseThrow().low()).isCloseTo(2.99792458e14, within(1.0));
    assertThat(medium.validBand().orElseThrow().high()).isCloseTo(7.49481145e14, within(1.0));
  }

  /** The rows are from the tables that refractiveindex.info gives for each source. */
  @ParameterizedTest
  @CsvSource({
    "silver, 0.36025, 0.22908, 1.3159, 3e-4", "Ag, 0.88989, 0.19274, 5.6585, 3e-4",
        "SILVER, 12.398, 17.485, 76.626, 3e-4",
    "gold, 0.33718, 1.5288, 1.5960, 3e-4", "gold, 0.70959, 0.25222, 3.7960, 3e-4",
        "gold, 6.1992, 5.0974, 38.118, 3e-4",
    "aluminium, 0.072585, 0.48326, 0.020955, 3e-4", "aluminum, 0.97593, 1.5587, 9.0048, 3e-4",
        "Al, 8.9563, 19.521, 75.424, 3e-4",
    "silicon, 0.44, 4.812, 0.107, 1.1e-3", "silicon, 0.64, 3.861, 0.015432, 1.1e-3",
        "silicon, 0.96, 3.587, 0.0010237, 1.1e-3",
    "silicon-ir, 1.45, 3.485, 0, 1e-3", "fused-silica, 0.5876, 1.4585, 0, 5e-5",
        "silica, 1.55, 1.4440, 0, 5e-5"
  })
  void theLibraryGivesThePublishedIndex(
      String name, double microns, double n, double k, double tolerance) {
    Medium medium = SI.create(Kind.MEDIUM, "{type: library, name: " + name + "}");
    double frequency = Units.SI.speedOfLight() * 1e6 / microns;
    Complex index = medium.at(Point.ZERO).permittivity(2 * Math.PI * frequency).sqrt();
    assertThat(index.minus(new Complex(n, k)).abs()).isLessThan(tolerance * index.abs());
    assertThat(frequency)
        .isBetween(medium.validBand().orElseThrow().low(), medium.validBand().orElseThrow().high());
  }

  @Test
  void waterHasItsPermittivityInAMicrowaveOven() {
    Complex eps = Material.named("water").orElseThrow().system().permittivity(2 * Math.PI * 2.45e9);
    assertThat(eps.minus(new Complex(77.2, 9.2)).abs()).isLessThan(0.05);
  }

  @Test
  void everyMaterialIsPassive() {
    assertThat(Material.all())
        .allMatch(material -> material.system().amplifyingFrequency().isEmpty());
  }
}
