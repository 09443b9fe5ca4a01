package org.etmfd.plugin;

import java.util.Optional;
import org.etmfd.grid.ScalarField;
import org.etmfd.math.MonotoneCubic;

/**
 * A quantity in a toroidal plasma. It may depend on the normalised flux {@code psi_n}, which is 0
 * on the magnetic axis and 1 at the plasma's edge, and which the plugin supplies.
 */
@FunctionalInterface
public interface Profile {
  /**
   * Returns the quantity in space, given ψ_n in space. It is checked as {@link Parameter#varying}
   * is, except that a formula which must not be negative is zero wherever it is negative or
   * undefined beyond the edge, as 1 − ψ_n is.
   */
  ScalarField over(ScalarField psiN);

  /** Returns the table against ψ_n, in base units, if the quantity is one. */
  default Optional<MonotoneCubic> table() {
    return Optional.empty();
  }
}
