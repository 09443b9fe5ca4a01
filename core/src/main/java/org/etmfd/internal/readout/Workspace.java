package org.etmfd.internal.readout;

/**
 * The arrays that patches are worked on in. Readers take turns with one, so it is held only once.
 */
final class Workspace {
  private final double[][] table = new double[Patch.SLOTS][0];

  /** Returns the table, with room for a patch in some slots. What they hold is left over. */
  double[][] table(Patch patch, int[] slots) {
    for (int slot : slots) {
      if (table[slot].length < patch.length()) {
        table[slot] = new double[patch.length()];
      }
    }
    return table;
  }
}
