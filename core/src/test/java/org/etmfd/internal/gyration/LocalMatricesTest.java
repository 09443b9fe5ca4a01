package org.etmfd.internal.gyration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.assertj.core.data.Offset;
import org.etmfd.grid.Point;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LocalMatricesTest {
  private static final Offset<Double> CLOSE = within(1e-12);

  private static LinearSystem plasma(double theta, double collisions, double angle) {
    return LinearSystem.of(1, new double[] {0, -theta}, new double[] {theta, -collisions})
        .withEnergy(1)
        .gyrating(new Point(0, 0, angle), 1);
  }

  private static double[] entry(Matrix map, int i, int j) {
    return new double[] {map.get(2 * i, 2 * j), NodeTurn.imaginary(map, i, j)};
  }

  /** The values are from an independent program. */
  @Test
  void oneSpeciesHasItsKnownValues() {
    EdgeBasis edge = EdgeBasis.of(plasma(0.5, 0.1, 0.8), 1, LocalStep.EXPONENTIAL);
    NodeTurn node = NodeTurn.of(plasma(0.5, 0.1, 0.8), 1, LocalStep.EXPONENTIAL);

    assertThat(
            new double[] {
              1 / edge.scale(),
              edge.step().get(0, 0),
              edge.step().get(0, 1) * edge.scale(),
              edge.step().get(1, 0) / edge.scale(),
              edge.step().get(1, 1)
            })
        .containsExactly(
            new double[] {
              1.010616252980, 0.879590486782, -0.456045526829, 0.456045526829, 0.792254925408
            },
            CLOSE);
    assertThat(entry(node.step(), 0, 0))
        .containsExactly(new double[] {0.999753057309, -0.021779009919}, CLOSE);
    assertThat(entry(node.step(), 1, 0))
        .containsExactly(new double[] {-0.004378660243, -0.000571368881}, CLOSE);
    assertThat(entry(node.reading(), 1, 1))
        .containsExactly(new double[] {0.937953936939, -0.415598806652}, CLOSE);
  }

  @Test
  void theClosedFormsEqualTheGeneralOnes() {
    SplittableRandom random = new SplittableRandom(15);
    for (int n = 0; n < 200; n++) {
      double theta = random.nextDouble(3);
      double angle = random.nextDouble(-5, 5);
      Matrix a =
          Matrix.of(
              new double[] {-random.nextDouble(), -theta},
              new double[] {theta, -random.nextDouble(30)});
      NodeTurn closed = NodeTurn.ofOneState(theta, 0.1, angle, 0.2);
      NodeTurn general =
          NodeTurn.ofAny(
              ScaledRates.skewPart(a), 0.1, new double[] {0, angle}, new double[] {0, 0.2});

      assertThat(closed.step().plus(general.step().times(-1)).norm()).isLessThan(1e-12);
      assertThat(closed.reading().plus(general.reading().times(-1)).norm()).isLessThan(1e-12);
      assertThat(
              Matrix.identity(2)
                  .plus(a.times(LocalStep.EXPONENTIAL.mean(a)))
                  .plus(a.exp().times(-1))
                  .norm())
          .isLessThan(1e-13);
    }
  }

  /**
   * These two facts bound the energy. Each medium has a conductivity, a plasma, a resonance and a
   * relaxation.
   */
  @ParameterizedTest
  @EnumSource(LocalStep.class)
  void edgesNeverGainAndNodesOnlyTurn(LocalStep local) {
    SplittableRandom random = new SplittableRandom(15);
    for (int n = 0; n < 300; n++) {
      double[] c = random.doubles(4, 0, 1.5).toArray();
      double[] loss = random.doubles(4, -4, 2).map(power -> Math.pow(10, power)).toArray();
      LinearSystem medium =
          LinearSystem.of(
                  1,
                  new double[] {-loss[0] - c[3] * c[3] * loss[3], -c[0], 0, -c[1], c[3] * loss[3]},
                  new double[] {c[0], -loss[1], 0, 0, 0},
                  new double[] {0, 0, 0, c[2], 0},
                  new double[] {c[1], 0, -c[2], -loss[2], 0},
                  new double[] {c[3] * loss[3], 0, 0, 0, -loss[3]})
              .withEnergy(1, 1, 1, 1)
              .gyrating(new Point(1, 2, 3), random.nextDouble(8), 0, -random.nextDouble(), 0);
      EdgeBasis edge = EdgeBasis.of(medium, 1, local);
      Matrix p =
          Matrix.of(
              5,
              (i, j) ->
                  edge.step().get(i, j)
                      * (i == 0 ? edge.scale() : 1)
                      / (j == 0 ? edge.scale() : 1));
      Matrix u = NodeTurn.of(medium, 1, local).step();

      assertThat(ScaledRates.suitable(medium)).isTrue();
      assertThat(Matrix.of(5, (i, j) -> p.get(j, i)).times(p).eigenvalues())
          .allMatch(square -> square.re() < 1 + 1e-11);
      assertThat(
              Matrix.of(10, (i, j) -> u.get(j, i))
                  .times(u)
                  .plus(Matrix.identity(10).times(-1))
                  .norm())
          .isLessThan(1e-11);
    }
  }
}
