package org.etmfd.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Kind;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;

/**
 * What every medium must meet. Extend it once for each set of parameters worth testing. For a
 * medium that gyrates, extend {@link GyrotropicContract}.
 *
 * <pre>{@code
 * class DebyeTest extends MediumContract {
 *   protected Medium medium() {
 *     return create("{type: debye, delta_eps: 2, tau: 0.5}");
 *   }
 *
 *   protected Complex permittivity(double omega) {
 *     return Complex.of(1).plus(Complex.of(2).over(new Complex(1, -0.5 * omega)));
 *   }
 * }
 * }</pre>
 */
public abstract class MediumContract {
  private static final double TOLERANCE = 1e-7;
  private static final String NAME = "the medium";

  /** For subclasses. */
  protected MediumContract() {}

  /** Returns the medium. One that varies is tested at the origin. */
  protected abstract Medium medium();

  /**
   * Returns the ε(ω) that it should have, from the model's formula. Fields vary as exp(−iωt), so
   * loss is Im ε &gt; 0.
   */
  protected abstract Complex permittivity(double omega);

  /** Returns the units of its parameters; by default, natural ones. */
  protected Units units() {
    return Units.NATURAL;
  }

  /** Returns a medium as a case file names it, which also proves that its plugin is found. */
  protected final Medium create(String yaml) {
    return Parts.of(units(), 2).create(Kind.MEDIUM, yaml);
  }

  /**
   * The equations give the formula's ε, from far below the slowest rate to far above the fastest.
   */
  @Test
  public final void hasItsPermittivity() {
    assertPermittivity("", system()::permittivity, this::permittivity);
  }

  final void assertPermittivity(
      String which, DoubleFunction<Complex> ofEquations, DoubleFunction<Complex> ofFormula) {
    LinearSystem system = system();
    double fastest = fastestRate();
    double slowest = rates().filter(rate -> rate > 1e-6 * fastest).min().orElse(fastest);
    // An odd ratio keeps the samples off lossless poles.
    for (double omega = slowest / 97; omega < 100 * fastest; omega *= 1.0731) {
      Complex actual = ofEquations.apply(omega);
      Complex expected = ofFormula.apply(omega);
      if (!(actual.minus(expected).abs() <= TOLERANCE * (expected.abs() + system.epsInf()))) {
        fail(
            which
                + "at ω = "
                + Numbers.brief(omega)
                + " the equations give ε = "
                + actual
                + ", but the formula gives "
                + expected);
      }
    }
  }

  /** No frequency is amplified. */
  @Test
  public final void isPassive() {
    system()
        .amplifyingFrequency()
        .ifPresent(omega -> fail("the medium amplifies at ω = " + Numbers.brief(omega)));
  }

  /** If the medium states its energy, that never grows by itself. */
  @Test
  public final void neverGainsEnergy() {
    LinearSystem system = system();
    if (IntStream.range(0, system.size()).allMatch(state -> system.energyWeight(state) > 0)) {
      Matrix.Entries scaled =
          (i, j) ->
              system.rates().get(i, j) * Math.sqrt(system.energyWeight(i) / system.energyWeight(j));
      Matrix gain = Matrix.of(system.size(), (i, j) -> scaled.at(i, j) + scaled.at(j, i));
      assertTrue(
          gain.eigenvalues().stream().allMatch(rate -> rate.re() <= TOLERANCE * fastestRate()),
          "the energy given to withEnergy can grow without a source, so its weights do not suit the equations");
    }
  }

  /**
   * A wave at the medium's fastest rate converges at order 4 under {@code mfd-symmetric} and {@code
   * etd}.
   */
  @Test
  public final void convergesAtFourthOrder() {
    rig(4).assertOrder(4, NAME, system().withoutGyration(), false);
  }

  /**
   * Noise stays bounded just under the stability limit, on cells that resolve the medium and on
   * cells that do not.
   */
  @Test
  public final void isStableUnderItsLimit() {
    rig(4).assertBounded(NAME, Medium.uniform(system().withoutGyration()), 2400);
    rig(60)
        .assertBounded(NAME + " on coarse cells", Medium.uniform(system().withoutGyration()), 2400);
  }

  private Rig rig(double times) {
    return new Rig(
        Partners.space(), Partners.integrator(), units(), Polarization.TE, crossedIn(times));
  }

  /** The length that light crosses in this many of the medium's shortest times. */
  final double crossedIn(double times) {
    return times * units().speedOfLight() / Math.sqrt(system().epsInf()) / fastestRate();
  }

  final LinearSystem system() {
    return medium().at(Point.ZERO);
  }

  private DoubleStream rates() {
    return DoubleStream.concat(
        system().rates().eigenvalues().stream().mapToDouble(Complex::abs),
        system().gyration().stream().mapToDouble(Gyration::fastest));
  }

  private double fastestRate() {
    return rates().filter(rate -> rate > 0).max().orElse(units().speedOfLight());
  }
}
