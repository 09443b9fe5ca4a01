package org.etmfd.monitor;

/**
 * Energy in the case's units; in 2D, per unit length along z.
 *
 * @param electric ∫ ε₀ε∞E²/2
 * @param magnetic ∫ B²/2μ₀
 * @param medium what the media's states hold, as far as they state it
 */
public record Energy(double electric, double magnetic, double medium) {
  /** Returns the sum. */
  public double total() {
    return electric + magnetic + medium;
  }
}
