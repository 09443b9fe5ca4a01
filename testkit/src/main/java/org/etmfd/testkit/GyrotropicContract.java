package org.etmfd.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.etmfd.math.Complex;
import org.etmfd.medium.Waves;
import org.junit.jupiter.api.Test;

/**
 * What a medium that {@link LinearSystem#gyrating gyrates} must meet. Extend it once for each set
 * of parameters worth testing.
 *
 * <pre>{@code
 * class PlasmaTest extends GyrotropicContract {
 *   protected Medium medium() {
 *     return create("{type: cold-plasma, omega_p: 3, omega_c: [1, 2, 2]}");
 *   }
 *
 *   protected Complex permittivity(double omega, int sense) {
 *     return Complex.of(1 - 9 / (omega * (omega - 3 * sense)));
 *   }
 * }
 * }</pre>
 */
public abstract class GyrotropicContract extends MediumContract {
  /** For subclasses. */
  protected GyrotropicContract() {}

  /**
   * Returns the ε(ω) that it should have, from the model's formula, for an E that turns about the
   * axis anticlockwise, as electrons do ({@code sense} is 1), that turns the other way (−1), or
   * that lies along it (0).
   */
  protected abstract Complex permittivity(double omega, int sense);

  @Override
  protected final Complex permittivity(double omega) {
    return permittivity(omega, 0);
  }

  /** The equations give the formula's ε for both senses of turning. */
  @Test
  public final void hasItsCircularPermittivities() {
    assertTrue(
        system().gyration().isPresent(),
        "the medium does not gyrate: end its equations with gyrating");
    Waves waves = Waves.in(system());
    assertPermittivity("for the sense 1, ", waves::right, omega -> permittivity(omega, 1));
    assertPermittivity("for the sense -1, ", waves::left, omega -> permittivity(omega, -1));
  }

  /**
   * A slanted wave with all six components converges at order 4 under {@code mfd-symmetric} and
   * {@code etd}.
   */
  @Test
  public final void convergesAtFourthOrderInItsField() {
    new GyratingRig(units(), system(), crossedIn(6)).assertFourthOrder();
  }

  /**
   * Noise stays bounded just under the stability limit, on cells that resolve the medium and on
   * cells that do not.
   */
  @Test
  public final void isStableInItsField() {
    new GyratingRig(units(), system(), crossedIn(4)).assertBounded();
    new GyratingRig(units(), system(), crossedIn(60)).assertBounded();
  }
}
