package org.etmfd.testkit;

import org.etmfd.casefile.Parts;
import org.etmfd.grid.Polarization;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Kind;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;

/**
 * What every time integrator, of either kind, must meet. It runs with {@code mfd-symmetric}, so
 * orders up to 4 show.
 */
public abstract class IntegratorContract {
  /** For subclasses. */
  protected IntegratorContract() {}

  /** Returns the integrator. */
  protected abstract TimeIntegrator integrator();

  /** Returns the order that it should reach in every medium, at most 4. */
  protected abstract int order();

  /** Returns an integrator as a case file names it, which also proves that its plugin is found. */
  protected final TimeIntegrator create(String yaml) {
    return Parts.of(Units.NATURAL, 2).create(Kind.INTEGRATOR, yaml);
  }

  /**
   * E and B converge at the order in vacuum, a conductor, a plasma, and Debye and Lorentz media.
   */
  @Test
  public final void reachesItsOrder() {
    Partners.MEDIA.forEach((name, medium) -> rig().assertOrder(order(), name, medium, false));
  }

  /** They do with a source too. */
  @Test
  public final void reachesItsOrderWithASource() {
    rig().assertOrder(order(), "a plasma with a source", Partners.plasma(2, 1), true);
  }

  /**
   * Each of those media, and a dense lossless plasma, has a useful stability limit, and noise stays
   * bounded just under it.
   */
  @Test
  public final void isStableUnderItsLimit() {
    Partners.MEDIA.forEach(
        (name, medium) -> rig().assertBounded(name, Medium.uniform(medium), 960));
    rig().assertBounded("a dense plasma", Medium.uniform(Partners.plasma(60, 0)), 960);
  }

  private Rig rig() {
    return new Rig(Partners.space(), integrator(), Units.NATURAL, Polarization.TE, 1);
  }
}
