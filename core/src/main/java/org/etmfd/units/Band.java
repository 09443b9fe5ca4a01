package org.etmfd.units;

/** A range of frequencies, in cycles per unit of time. */
public record Band(double low, double high) {
  /** Returns the smallest band that holds both. */
  public Band union(Band other) {
    return new Band(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Returns the middle frequency. */
  public double center() {
    return (low + high) / 2;
  }
}
