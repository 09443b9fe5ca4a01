package org.etmfd.medium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.etmfd.diagnostics.InputException;
import org.etmfd.math.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The media here use P and J as states, so in SI their entries span thirty decades. */
class LinearSystemTest {
  private static LinearSystem drude(double epsInf, double omegaP, double gamma) {
    return LinearSystem.of(epsInf, new double[][] {{0, -1}, {omegaP * omegaP, -gamma}})
        .withEnergy(1 / (omegaP * omegaP));
  }

  private static LinearSystem debye(double epsInf, double delta, double rate) {
    return LinearSystem.of(epsInf, new double[][] {{-delta * rate, rate}, {delta * rate, -rate}});
  }

  private static LinearSystem lorentz(double epsInf, double delta, double w0, double gamma) {
    return LinearSystem.of(
        epsInf, new double[][] {{0, 0, -1}, {0, 0, 1}, {delta * w0 * w0, -w0 * w0, -gamma}});
  }

  private static LinearSystem any(Random random, double unit, double loss) {
    double epsInf = random.nextDouble(1, 10);
    double delta = random.nextDouble(0.1, 5);
    double rate = unit * random.nextDouble(0.1, 5);
    double gamma = loss * unit * random.nextDouble(0.1, 5);
    return switch (random.nextInt(loss == 0 ? 3 : 5)) {
      case 0 -> LinearSystem.dielectric(epsInf);
      case 1 -> drude(epsInf, rate, gamma);
      case 2 ->
          lorentz(epsInf, delta, rate, gamma).withEnergy(1 / delta, 1 / (delta * rate * rate));
      case 3 -> debye(epsInf, delta, rate).withEnergy(1 / delta);
      default -> LinearSystem.of(epsInf, new double[] {-rate});
    };
  }

  private static List<LinearSystem> three(Random random, double unit, double loss) {
    return List.of(any(random, unit, loss), any(random, unit, loss), any(random, unit, loss));
  }

  private static final double[] SHARES = {0.2, 0.7, 0.1};

  private static List<LinearSystem> mixtures(List<LinearSystem> parts) {
    return List.of(
        LinearSystem.parallel(parts, SHARES),
        LinearSystem.series(parts, SHARES),
        parts.get(0).plusPoles(parts.subList(1, 3)));
  }

  private static LinearSystem withoutEnergy(LinearSystem medium) {
    return LinearSystem.ofRates(medium.epsInf(), medium.rates());
  }

  private static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.minus(expected).abs()).isLessThan(1e-10 * expected.abs());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e15})
  void mixturesFollowTheirRulesAndStayPassive(double unit) {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      List<LinearSystem> parts = three(random, unit, trial % 4 == 0 ? 0 : 1);
      double omega = unit * random.nextDouble(0.05, 8);
      Complex mean = Complex.of(0);
      Complex meanInverse = Complex.of(0);
      Complex sum = Complex.of(parts.get(0).epsInf());
      for (int m = 0; m < 3; m++) {
        Complex eps = parts.get(m).permittivity(omega);
        mean = mean.plus(eps.times(SHARES[m]));
        meanInverse = meanInverse.plus(Complex.of(SHARES[m]).over(eps));
        sum = sum.plus(eps).minus(Complex.of(parts.get(m).epsInf()));
      }
      List<LinearSystem> mixed = mixtures(parts);
      assertClose(mixed.get(0).permittivity(omega), mean);
      assertClose(mixed.get(1).permittivity(omega), Complex.of(1).over(meanInverse));
      assertClose(mixed.get(2).permittivity(omega), sum);
      for (LinearSystem medium : mixed) {
        assertThat(medium.amplifyingFrequency()).isEmpty();
        assertThat(withoutEnergy(medium).amplifyingFrequency()).as("%s", medium).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e15})
  void aLosslessMixtureKeepsItsStatedEnergy(double unit) {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      for (LinearSystem medium : mixtures(three(random, unit, 0))) {
        double[] u = medium.rates().times(2.7 / unit).exp().column(0);
        double energy = 0;
        for (int s = 0; s < u.length; s++) {
          energy += medium.energyWeight(s) * u[s] * u[s];
        }
        assertThat(energy).isCloseTo(medium.epsInf(), withinPercentage(1e-10));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e15})
  void frequenciesSolveTheDispersionRelationHighestFirst(double unit) {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      LinearSystem medium = any(random, unit, trial % 2).plusPoles(List.of(any(random, unit, 1)));
      double ck = unit * random.nextDouble(1, 20);
      List<Complex> roots = medium.frequencies(ck);
      assertThat(roots.stream().map(w -> w.re() + 0.0).toList())
          .isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(roots.stream().mapToInt(w -> w.re() > 0 ? 2 : 1).sum())
          .isEqualTo(medium.size() + 1);
      for (Complex w : roots) {
        if (w.abs() > 1e-6 * unit) {
          Complex residual = w.times(w).times(medium.permittivity(w)).minus(Complex.of(ck * ck));
          assertThat(residual.abs()).isLessThan(1e-6 * ck * ck);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e15})
  void gainIsFoundWithOrWithoutAStatedEnergy(double unit) {
    LinearSystem narrow =
        drude(1, 9 * unit, unit).plusPoles(List.of(lorentz(1, -1e-6, 3 * unit, 1e-6 * unit)));
    assertThat(narrow.amplifyingFrequency().orElseThrow())
        .isCloseTo(3 * unit, withinPercentage(1e-3));
    for (LinearSystem gain :
        List.of(
            drude(2, unit, -1e-4 * unit),
            debye(2, -1, unit).withEnergy(1),
            lorentz(1, 1, unit, -0.1 * unit),
            LinearSystem.of(1, new double[] {unit}))) {
      assertThat(gain.permittivity(gain.amplifyingFrequency().orElseThrow()).im()).isNegative();
    }
    // A pole in the upper half plane grows, although Im ε is positive on the real axis.
    assertThat(debye(2, -1, -unit).amplifyingFrequency()).isPresent();
    assertThat(debye(2, 70, unit).amplifyingFrequency()).isEmpty();
  }

  @Test
  void dampingShiftsEveryRateAndKeepsTheMediumPassive() {
    LinearSystem damped = drude(1, 2, 0).damped(0.5);
    assertThat(damped.rates().eigenvalues())
        .allSatisfy(s -> assertClose(new Complex(s.re(), Math.abs(s.im())), new Complex(-0.5, 2)));
    assertThat(damped.amplifyingFrequency()).isEmpty();
  }

  @Test
  void theCurrentOfAConductorIsSigmaE() {
    assertThat(LinearSystem.of(4, new double[] {-3}).currentWeight(0)).isEqualTo(3);
    assertThat(drude(4, 2, 1).currentWeight(1)).isEqualTo(1);
  }

  @Test
  void unphysicalSystemsAreRefused() {
    assertThatThrownBy(() -> LinearSystem.dielectric(-2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("drude");
    assertThatThrownBy(() -> drude(1, Double.NaN, 0)).isInstanceOf(InputException.class);
  }
}
