package org.etmfd.studies.dispersion;

import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;

/**
 * Which wave of a medium that gyrates is meant. Its frequency depends on the direction too.
 *
 * @param polarization the components that the grid holds, which decide what branches there are
 * @param direction a unit vector
 * @param number among those branches, from 1 for the highest frequency
 * @param name as in that direction, such as O, X, R, L or whistler; empty if it has none
 */
public record Branch(Polarization polarization, Point direction, int number, String name) {
  /** Returns the number and the name, as in {@code 2 (O)}. */
  public String label() {
    return number + (name.isEmpty() ? "" : " (" + name + ")");
  }
}
