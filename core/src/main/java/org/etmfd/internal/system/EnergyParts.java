package org.etmfd.internal.system;

/** Sums of ε∞E², of (c₀B)², and of the media's weighted states. */
public final class EnergyParts {
  public double electric;
  public double magnetic;
  public double stored;

  public void clear() {
    electric = 0;
    magnetic = 0;
    stored = 0;
  }
}
