package org.etmfd.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;
import org.junit.jupiter.api.Test;

class MagnetisedPlasmaTest {
  private static final Point FIELD = new Point(2, -3, 6);

  private static Waves plasma(double omegaP, double collisions, Point omegaC) {
    return Waves.in(Media.magnetisedPlasma(1, omegaP, collisions, omegaC, List.of()));
  }

  @Test
  void hasAppletonAndHartreesBranches() {
    List<Complex> found = plasma(9, 1, FIELD).frequencies(new Point(1, 2, -1).times(2 * Math.PI));

    assertThat(found.stream().mapToDouble(Complex::re).toArray())
        .containsExactly(
            new double[] {18.70501277, 17.48691470, 10.12045206, 2.62658822}, within(1e-8));
    assertThat(found.stream().mapToDouble(Complex::im).toArray())
        .containsExactly(
            new double[] {-0.22767454, -0.10358827, -0.53120234, -0.63753485}, within(1e-8));
  }

  @Test
  void eachBranchIsAModeThatSolvesTheWaveEquation() {
    Waves waves =
        Waves.in(Media.magnetisedPlasma(1.5, 9, 0, FIELD, List.of(new Ion(1, 0.004, 1, 0))));
    Point k = new Point(5, 11, -3);

    assertThat(waves.frequencies(k))
        .hasSize(5)
        .allSatisfy(
            branch -> {
              double omega = branch.re();
              double index = k.dot(k) / (omega * omega);
              Waves.Mode mode =
                  Collections.min(
                      waves.modes(omega, k),
                      Comparator.comparingDouble(m -> Math.abs(m.indexSquared().re() - index)));
              assertThat(mode.indexSquared().re()).isCloseTo(index, withinPercentage(1e-7));
              for (Axis i : Axis.values()) {
                Complex rest = Complex.of(0);
                for (Axis j : Axis.values()) {
                  rest =
                      rest.plus(
                          waves
                              .tensor(omega)[i.index()][j.index()]
                              .plus(
                                  Complex.of(
                                      k.get(i) * k.get(j) / (omega * omega) - (i == j ? index : 0)))
                              .times(mode.e(j)));
                }
                assertThat(rest.abs()).isLessThan(1e-9 * (1 + index));
              }
            });
  }

  @Test
  void theOrdinaryWaveComesFirst() {
    Waves waves = plasma(3, 0, new Point(0, 0, 2));
    Waves.Mode across = waves.modes(10, new Point(1, 0, 0)).get(0);
    Waves.Mode along = waves.modes(10, new Point(0, 0, 1)).get(1);

    assertThat(across.indexSquared().re()).isCloseTo(0.91, within(1e-12));
    assertThat(across.ez().abs()).isCloseTo(1, within(1e-12));
    assertThat(along.indexSquared().re()).isCloseTo(1 - 9.0 / 80, within(1e-12));
    assertThat(along.ey().over(along.ex()).im()).isCloseTo(1, within(1e-12));
  }

  @Test
  void ionsTurnTheOtherWay() {
    LinearSystem plasma =
        Media.magnetisedPlasma(
            1,
            1e11,
            0,
            new Point(0, 0, Media.cyclotronFrequency(1)),
            List.of(new Ion(1, 1.007276467, 1, 0)));

    assertThat(plasma.gyration().orElseThrow().rate(2) / (2 * Math.PI))
        .isCloseTo(-15.245186e6, withinPercentage(1e-4));
  }

  @Test
  void polesShareOneAxis() {
    LinearSystem one = Media.drude(1, 2, 0).gyrating(FIELD, 1);
    LinearSystem sum =
        Media.multipole(
            2,
            List.of(
                Media.lorentz(1, 1, 3, 0), one, Media.drude(1, 1, 0).gyrating(FIELD.times(-2), 1)));

    assertThat(IntStream.range(0, 5).mapToDouble(sum.gyration().orElseThrow()::rate).toArray())
        .containsExactly(new double[] {0, 0, 0, 7, -14}, within(1e-12));
    assertThatThrownBy(() -> one.plusPoles(List.of(one.gyrating(new Point(1, 0, 0), 1))))
        .hasMessageContaining("different axes");
  }
}
