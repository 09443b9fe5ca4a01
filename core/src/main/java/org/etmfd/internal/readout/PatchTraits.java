package org.etmfd.internal.readout;

/**
 * What a patch holds, as far as that decides which terms a read-out needs.
 *
 * @param speedSquared 1/ε∞ if it is the same throughout, else NaN
 * @param lossy whether E decays anywhere of itself
 * @param damped whether B does
 * @param currents whether any state or source carries J
 */
record PatchTraits(
    double speedSquared, boolean lossy, boolean damped, boolean currents, boolean magneticSources) {
  boolean uniform() {
    return !Double.isNaN(speedSquared);
  }
}
