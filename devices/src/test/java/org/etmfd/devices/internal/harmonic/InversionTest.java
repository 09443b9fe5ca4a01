package org.etmfd.devices.internal.harmonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etmfd.math.Complex;
import org.etmfd.units.Band;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InversionTest {
  /** Each row is a frequency, a Q and an amplitude. */
  private static Signal signal(int count, double spacing, double noise, double[]... modes) {
    Random random = new Random(5);
    Signal signal = new Signal();
    IntStream.range(0, count)
        .mapToDouble(
            n ->
                noise * random.nextGaussian()
                    + Arrays.stream(modes)
                        .mapToDouble(
                            m ->
                                m[2]
                                    * Math.exp(-Math.PI * m[0] / m[1] * n * spacing)
                                    * Math.cos(2 * Math.PI * m[0] * n * spacing + 40 * m[0]))
                        .sum())
        .forEachOrdered(signal::add);
    return signal;
  }

  private static void assertFinds(Inversion inversion, double tolerance, double[]... modes) {
    assertThat(inversion.modes()).hasSize(modes.length);
    for (int i = 0; i < modes.length; i++) {
      Inversion.Mode found = inversion.modes().get(i);
      assertThat(found.frequency() / modes[i][0]).isCloseTo(1, within(tolerance / 100));
      assertThat(found.q() / modes[i][1]).isCloseTo(1, within(tolerance));
      assertThat(found.amplitude() / modes[i][2]).isCloseTo(1, within(tolerance));
    }
    assertThat(inversion.doubtful()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"300,1.25,0", "7600,0.05,0", "40000,1,0", "7600,0.05,1e-7"})
  void findsTheModesInTheBandAndNoOthers(int count, double spacing, double noise) {
    double[][] inside = {{0.118, 30, 0.2}, {0.147, 344, 1}, {0.176, 1634, 0.01}};
    Signal samples =
        signal(
            count,
            spacing,
            noise,
            inside[0],
            inside[1],
            inside[2],
            new double[] {0.204, 5000, 3},
            new double[] {0.05, 9, 2},
            new double[] {0.15, 4, 1},
            new double[] {0, 1, 0.5});
    assertFinds(new Inversion(samples, spacing, new Band(0.1, 0.2), 10), 2e-3, inside);
  }

  @Property(seed = "3", tries = 5)
  void separatesModesCloserThanTheFourierLimit(@ForAll long seed) {
    Random random = new Random(seed);
    double f = 0.5 + random.nextDouble();
    double[][] pair = {
      {f * 1e9, 200 + 800 * random.nextDouble(), 1e-6},
      {(f + 0.002) * 1e9, 200 + 800 * random.nextDouble(), 3e-7}
    };
    assertFinds(
        new Inversion(signal(1000, 1e-10, 0, pair), 1e-10, new Band(0.4e9, 1.6e9), 10), 1e-3, pair);
  }

  @Test
  @Tag("slow")
  void splitsACrowdedBand() {
    double[][] comb =
        IntStream.range(0, 90)
            .mapToObj(i -> new double[] {1 + 0.011 * i + 0.003 * Math.sin(i), 3000, 1 + i % 3})
            .toArray(double[][]::new);
    assertFinds(
        new Inversion(signal(4000, 0.15, 0, comb), 0.15, new Band(0.9, 2.1), 10), 1e-3, comb);
  }

  @ParameterizedTest
  @CsvSource({"60,0.7", "300,0.7", "4000,0.3"})
  void keepsTheSignsOfFrequencyApart(int count, double spacing) {
    double[][] forward = {{0.118, 30, 0.2}, {0.176, 1634, 0.01}};
    // Stronger ones run backward: at the same frequency, very near one, and alone.
    double[][] backward = {{-0.118, 90, 1}, {-0.17601, 500, 2}, {-0.147, 344, 1}};
    Signal real = new Signal();
    Signal imaginary = new Signal();
    for (int n = 0; n < count; n++) {
      Complex sum = Complex.of(0.5);
      for (double[] m : List.of(forward[0], forward[1], backward[0], backward[1], backward[2])) {
        Complex rate = new Complex(-Math.PI * Math.abs(m[0]) / m[1], -2 * Math.PI * m[0]);
        sum = sum.plus(rate.times(n * spacing).plus(new Complex(0, 40 * m[0])).exp().times(m[2]));
      }
      real.add(sum.re());
      imaginary.add(sum.im());
    }
    assertFinds(new Inversion(real, imaginary, spacing, new Band(0.1, 0.2), 10), 1e-3, forward);
  }

  @Test
  void givesALowerBoundWhereNothingIsLost() {
    Inversion.Mode mode =
        new Inversion(
                signal(500, 0.1, 0, new double[] {1, Double.POSITIVE_INFINITY, 2}),
                0.1,
                new Band(0, 2),
                10)
            .modes()
            .get(0);
    assertThat(mode.lossless()).isTrue();
    assertThat(mode.q()).isBetween(1e8, 1e15);
  }

  @Test
  void findsNothingInNoiseOrSilence() {
    assertThat(new Inversion(signal(600, 1, 1), 1, new Band(0.1, 0.2), 10).modes()).isEmpty();
    assertThat(new Inversion(signal(100, 1, 0), 1, new Band(0.1, 0.2), 10).modes()).isEmpty();
  }
}
