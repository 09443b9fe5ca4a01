package org.etmfd.internal.system;

/** Sums of ε∞E², of (c₀B)², and of the media's weighted states. */
public final class EnergyParts {
  public double electric;
  public double magnetic;
  public double stored;

  /** What the plain sums over samples miss where a surface rule weighs them otherwise. */
  public double electricAtSurfaces;

  public double magneticAtSurfaces;

  public void clear() {
    electric = 0;
    magnetic = 0;
    stored = 0;
    electricAtSurfaces = 0;
    magneticAtSurfaces = 0;
  }
}
