package org.etmfd.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MediaTest {
  private static Complex resonance(double strength, double omega0, double gamma, double omega) {
    return Complex.of(strength).over(new Complex(omega0 * omega0 - omega * omega, -gamma * omega));
  }

  private static void assertEps(LinearSystem medium, double omega, double epsInf, Complex chi) {
    Complex expected = chi.plus(Complex.of(epsInf));
    assertThat(medium.permittivity(omega).minus(expected).abs())
        .isLessThan(1e-11 * (epsInf + chi.abs()));
  }

  @Property(tries = 100, seed = "1")
  void everyMediumHasItsTextbookPermittivityInAnyUnitOfTime(
      @ForAll @DoubleRange(min = 0.5, max = 12) double epsInf,
      @ForAll @DoubleRange(min = -3, max = 9) double strength,
      @ForAll @DoubleRange(min = 0, max = 9) double frequency,
      @ForAll @DoubleRange(min = 0.01, max = 30) double damping,
      @ForAll @IntRange(min = 0, max = 16) int decade) {
    double unit = Math.pow(10, decade);
    double w0 = frequency * unit;
    double gamma = damping * unit;
    for (double w : new double[] {0.03 * unit, 1.1 * unit, 40 * unit}) {
      Complex conductor = new Complex(0, gamma / w);
      Complex drude = resonance(w0 * w0, 0, gamma, w);
      Complex debye = Complex.of(strength).over(new Complex(1, -w / gamma));
      Complex lorentz = resonance(strength * w0 * w0, w0, gamma, w);
      List<LinearSystem> poles =
          List.of(
              Media.conductor(epsInf, gamma),
              Media.drude(epsInf, w0, gamma),
              Media.debye(epsInf, strength, 1 / gamma),
              Media.lorentz(epsInf, strength, w0, gamma));
      assertEps(poles.get(0), w, epsInf, conductor);
      assertEps(poles.get(1), w, epsInf, drude);
      assertEps(poles.get(2), w, epsInf, debye);
      assertEps(poles.get(3), w, epsInf, lorentz);
      assertEps(Media.multipole(2, poles), w, 2, conductor.plus(drude).plus(debye).plus(lorentz));
    }
  }

  @Property(tries = 50, seed = "2")
  void storedEnergyAndLossBalanceTheWorkOfTheField(
      @ForAll @DoubleRange(min = 0.01, max = 9) double strength,
      @ForAll @DoubleRange(min = 0.01, max = 9) double rate) {
    // Brillouin: without loss, the mean energy of E and the states is d(ωε)/dω.
    LinearSystem medium =
        Media.multipole(2, List.of(Media.drude(1, rate, 0), Media.lorentz(1, strength, rate, 0)));
    double w = 1.37 * rate;
    double h = 1e-5 * w;
    double slope =
        ((w + h) * medium.permittivity(w + h).re() - (w - h) * medium.permittivity(w - h).re())
            / (2 * h);
    List<Complex> states = medium.states(Complex.of(w));
    double energy = 0;
    for (int s = 0; s < medium.size(); s++) {
      energy += medium.energyWeight(s) * Math.pow(states.get(s).abs(), 2);
    }
    assertThat(energy).isCloseTo(slope, withinPercentage(1e-5));

    // At rest, a Debye medium holds the energy of its static permittivity.
    LinearSystem debye = Media.debye(2, strength, 1 / rate);
    double held = Math.pow(debye.states(Complex.of(1e-9 * rate)).get(1).abs(), 2);
    assertThat(debye.energyWeight(1) * held).isCloseTo(strength, withinPercentage(1e-9));
  }

  @Test
  void polesOfNoStrengthKeepTheirStatesAndAddNoMode() {
    Map<LinearSystem, Integer> sizes = new HashMap<>();
    sizes.put(Media.conductor(4, 0), 1);
    sizes.put(Media.coldPlasma(4, 0, 3), 2);
    sizes.put(Media.debye(4, 0, 0), 2);
    sizes.put(Media.lorentz(4, 0, 50, 0), 3);
    sizes.put(Media.lorentz(4, 2, 0, 1), 3);
    sizes.forEach(
        (medium, size) -> {
          assertThat(medium.size()).isEqualTo(size);
          assertThat(medium.permittivity(50)).isEqualTo(Complex.of(4));
          assertThat(medium.frequencies(6).get(0).re()).isCloseTo(3, within(1e-14));
          assertThat(medium.amplifyingFrequency()).isEmpty();
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e15})
  void gainIsFoundWhereItIs(double unit) {
    for (double gamma : new double[] {0, 0.1, 2, 50}) {
      assertThat(Media.drude(1, unit, gamma * unit).amplifyingFrequency()).isEmpty();
      assertThat(Media.lorentz(2, 1, unit, gamma * unit).amplifyingFrequency()).isEmpty();
    }
    assertThat(Media.debye(2, 70, 1 / unit).amplifyingFrequency()).isEmpty();
    for (LinearSystem gain :
        List.of(
            Media.conductor(1, -unit),
            Media.drude(1, unit, -1e-3 * unit),
            Media.debye(3, -1, 1 / unit),
            Media.lorentz(2, 1, unit, -0.1 * unit),
            Media.lorentz(2, -0.1, unit, 0.1 * unit))) {
      assertThat(gain.permittivity(gain.amplifyingFrequency().orElseThrow()).im()).isNegative();
    }
    assertThat(Media.lorentz(2, -0.1, unit, 0).amplifyingFrequency().orElseThrow())
        .isCloseTo(unit, withinPercentage(0.1));
  }

  @Test
  void aNegativePoleCountsOnlyWhereTheOthersDoNotCoverIt() {
    LinearSystem loss = Media.lorentz(1, 2, 3, 1);
    assertThat(
            Media.multipole(1, List.of(loss, Media.lorentz(1, -0.01, 3, 0.5)))
                .amplifyingFrequency())
        .isEmpty();
    assertThat(
            Media.multipole(1, List.of(loss, Media.lorentz(1, -1e-4, 7, 1e-4)))
                .amplifyingFrequency()
                .orElseThrow())
        .isCloseTo(7, within(1e-3));
  }

  @Test
  void thePapersModeIsARootOfThePlasma() {
    Complex omega = Media.coldPlasma(1, 1, 1).frequencies(Math.PI * Math.sqrt(2)).get(0);
    assertThat(omega.re()).isCloseTo(4.5491337036, within(1e-10));
    assertThat(omega.im()).isCloseTo(-0.0230957985, within(1e-10));
  }

  @Test
  void aDensityGivesItsPlasmaFrequency() {
    assertThat(Media.plasmaFrequency(1e18) / (2 * Math.PI)).isCloseTo(8.978663e9, within(1e3));
  }
}
