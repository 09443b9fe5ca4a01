package org.etmfd.validation.plugins;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalDouble;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.etmfd.diagnostics.Problems;
import org.etmfd.etd.Etd;
import org.etmfd.grid.Grid;
import org.etmfd.leapfrog.Leapfrog;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.mfd.Mfd;
import org.etmfd.space.Curls;
import org.etmfd.space.Operator;
import org.etmfd.space.SpatialScheme;
import org.etmfd.testkit.IntegratorContract;
import org.etmfd.testkit.MediumContract;
import org.etmfd.testkit.SchemeContract;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.OdeSystem;
import org.etmfd.time.Propagator;
import org.etmfd.time.StaggeredIntegrator;
import org.etmfd.time.TimeIntegrator;
import org.junit.jupiter.api.Test;

/** The test kit must catch the mistakes that plugin authors make. */
class WrongPluginsTest {
  private static void assertRejected(ThrowingCallable test, String reason) {
    assertThatThrownBy(test).isInstanceOf(AssertionError.class).hasMessageContaining(reason);
  }

  /** Claims to be a plasma with ω_p = 2 and γ = 1. */
  private static MediumContract plasma(LinearSystem system) {
    return new MediumContract() {
      @Override
      protected Medium medium() {
        return Medium.uniform(system);
      }

      @Override
      protected Complex permittivity(double omega) {
        return Complex.of(1).minus(Complex.of(4).over(new Complex(omega * omega, omega)));
      }
    };
  }

  private static IntegratorContract integrator(TimeIntegrator integrator, int order) {
    return new Contracts.OfIntegrator(integrator, order) {};
  }

  private static SchemeContract scheme(SpatialScheme scheme, int order) {
    return new Contracts.OfScheme(scheme, order) {};
  }

  @Test
  void aMediumThatForgetsToSquareItsFrequency() {
    plasma(LinearSystem.of(1, new double[][] {{0, -1}, {4, -1}})).hasItsPermittivity();
    assertRejected(
        plasma(LinearSystem.of(1, new double[][] {{0, -1}, {2, -1}}))::hasItsPermittivity,
        "but the formula gives");
  }

  @Test
  void aMediumWithTheWrongSignOfLoss() {
    MediumContract gain = plasma(LinearSystem.of(1, new double[][] {{0, -1}, {4, 1}}));
    assertRejected(gain::isPassive, "amplifies at");
    assertRejected(gain::isStableUnderItsLimit, "in the medium");
  }

  @Test
  void aMediumWithTheWrongEnergy() {
    LinearSystem system = LinearSystem.of(1, new double[][] {{0, -1}, {4, -1}});
    plasma(system.withEnergy(0.25)).neverGainsEnergy();
    assertRejected(plasma(system.withEnergy(1))::neverGainsEnergy, "withEnergy");
  }

  @Test
  void anIntegratorThatClaimsTooHighAnOrder() {
    assertRejected(integrator(new Leapfrog(), 4)::reachesItsOrder, "not 4");
  }

  @Test
  void anIntegratorThatTakesSourcesAtTheMidpointOnly() {
    StaggeredIntegrator careless =
        new StaggeredIntegrator() {
          @Override
          public Propagator propagator(Matrix x) {
            return new Etd().propagator(x);
          }

          @Override
          public OptionalDouble correction() {
            return new Etd().correction();
          }
        };
    integrator(careless, 4).reachesItsOrder();
    assertRejected(integrator(careless, 4)::reachesItsOrderWithASource, "not 4");
  }

  @Test
  void forwardEulerWhichIsNeverStable() {
    OdeIntegrator euler =
        new OdeIntegrator() {
          @Override
          public int registers() {
            return 2;
          }

          @Override
          public void step(OdeSystem system, long step, double dt) {
            system.rate(1, (double) step * dt, 0);
            system.combine(0, 1, 0, dt, 1);
          }
        };
    assertRejected(integrator(euler, 1)::isStableUnderItsLimit, "only Courant numbers up to");
  }

  @Test
  void aSchemeWhoseWavesAreSlightlyTooFast() {
    SpatialScheme fast =
        (grid, lightStep) ->
            Curls.of(Operator.curl(grid).times(1.01), Operator.curl(grid).transposed());
    assertRejected(scheme(fast, 2)::reachesItsOrder, "not 2");
  }

  @Test
  void aSchemeWithTheWrongSign() {
    SpatialScheme wrong =
        (grid, lightStep) ->
            Curls.of(Operator.curl(grid).times(-1), Operator.curl(grid).transposed());
    assertRejected(scheme(wrong, 2)::isStableUnderItsLimit, "in vacuum");
  }

  @Test
  void thePapersSchemeIfItDidNotWarnOfMediaThatVary() {
    SpatialScheme silent =
        new SpatialScheme() {
          @Override
          public Curls curls(Grid grid, double lightStep) {
            return Mfd.adapted().curls(grid, lightStep);
          }

          @Override
          public void check(Grid grid, Variation media, Problems problems) {
            Mfd.adapted().check(grid, media == Variation.POLES ? Variation.NONE : media, problems);
          }
        };
    assertRejected(scheme(silent, 4)::isStableWhereTheMediumVaries, "in a rough plasma");
  }
}
