package org.etmfd.source;

import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.ScalarField;

/**
 * A current density profile(r) · waveform(t − delay(r)) within a region. Along each axis where the
 * region is flat it is a delta function, so its strength does not depend on the grid.
 *
 * @param component a component of E for a current J, which enters as ε₀ε∞E′ = curl H − J; or of B
 *     for a magnetic current M, which enters as B′ = −curl E − M
 * @param region cut off at the domain's walls
 */
public record Current(
    Field component, Box region, ScalarField profile, Waveform waveform, ScalarField delay) {
  /** Makes a current that is in phase everywhere. */
  public Current(Field component, Box region, ScalarField profile, Waveform waveform) {
    this(component, region, profile, waveform, ScalarField.constant(0));
  }
}
