package org.etmfd.space;

/** A factor that the media give each sample of E. */
public enum Weight {
  /** (c/c₀)² = 1/ε∞; zero in a perfect conductor. */
  SPEED_SQUARED,
  /** Zero in a perfect conductor, and one elsewhere. */
  OPEN
}
