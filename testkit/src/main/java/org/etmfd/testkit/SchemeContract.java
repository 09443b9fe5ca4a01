package org.etmfd.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Polarization;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Kind;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;

/**
 * What every spatial scheme must meet, in each of TE, TM and 3D that its {@link
 * SpatialScheme#check} lets pass without a word.
 */
public abstract class SchemeContract {
  /** For subclasses. */
  protected SchemeContract() {}

  /** Returns the scheme. */
  protected abstract SpatialScheme scheme();

  /** Returns the order that it should reach with {@link #integrator}. */
  protected abstract int order();

  /** Returns the integrator to run with; by default, {@code etd}. */
  protected TimeIntegrator integrator() {
    return Partners.integrator();
  }

  /** Returns a scheme as a case file names it, which also proves that its plugin is found. */
  protected final SpatialScheme create(String yaml) {
    return Parts.of(Units.NATURAL, 2).create(Kind.SPACE, yaml);
  }

  /** E and B converge at the order on oblong cells, in a plasma and in a medium with another ε∞. */
  @Test
  public final void reachesItsOrder() {
    List<Rig> rigs = rigs(SpatialScheme.Variation.NONE);
    assertFalse(rigs.isEmpty(), "the scheme accepts no grid");
    for (Rig rig : rigs) {
      rig.assertOrder(order(), "a plasma", Partners.plasma(2, 1), false);
      rig.assertOrder(order(), "a dielectric", LinearSystem.dielectric(2.5), false);
    }
  }

  /** There is a useful stability limit, and noise stays bounded just under it. */
  @Test
  public final void isStableUnderItsLimit() {
    rigs(SpatialScheme.Variation.NONE)
        .forEach(rig -> rig.assertBounded("vacuum", Medium.VACUUM, 2400));
  }

  /**
   * The scheme is passive: noise stays bounded in lossless media that differ from sample to sample.
   */
  @Test
  public final void isStableWhereTheMediumVaries() {
    for (Rig rig : rigs(SpatialScheme.Variation.POLES)) {
      double densest = rig.polarization() == Polarization.FULL ? 12 : 40;
      rig.assertBounded(
          "a rough plasma", (x, y, z) -> Partners.plasma(densest * Rig.noise(y, x, z), 0), 9600);
    }
    for (Rig rig : rigs(SpatialScheme.Variation.SPEED)) {
      rig.assertBounded(
          "a rough dielectric",
          (x, y, z) -> LinearSystem.dielectric(1 + 3 * Rig.noise(y, x, z)),
          2400);
    }
  }

  private List<Rig> rigs(SpatialScheme.Variation media) {
    return Arrays.stream(Polarization.values())
        .map(polarization -> new Rig(scheme(), integrator(), Units.NATURAL, polarization, 1))
        .filter(
            rig -> {
              Problems problems = new Problems();
              rig.space().check(rig.grid(16), media, problems);
              return problems.list().stream()
                  .allMatch(problem -> problem.severity() == Problem.Severity.NOTE);
            })
        .toList();
  }
}
