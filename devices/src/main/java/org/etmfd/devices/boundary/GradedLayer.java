package org.etmfd.devices.boundary;

import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Wall;
import org.etmfd.scene.Boundary;
import org.etmfd.scene.Layer;

/**
 * A layer whose rate rises with the cube of the depth. One of {@code cells} and {@code length} is
 * zero.
 */
record GradedLayer(Layer.Mechanism mechanism, int cells, double length) implements Boundary, Layer {
  /** What comes back from the wall at normal incidence, were the grid infinitely fine. */
  private static final double PML_REFLECTION = 1e-8;

  /** An absorber is unmatched off the normal, so a gentler slope serves it better. */
  private static final double ABSORBER_REFLECTION = 1e-6;

  /** Lets static fields leave a PML; too small to matter for waves under 100 thicknesses long. */
  private static final double SHIFT = 0.05;

  static GradedLayer ofCells(Mechanism mechanism, int cells) {
    if (cells < 1) {
      throw new InputException(
          "cells",
          "a layer cannot be " + cells + " cells thick",
          "give at least 1; 12 suits a pml");
    }
    return new GradedLayer(mechanism, cells, 0);
  }

  static GradedLayer ofThickness(Mechanism mechanism, double thickness) {
    if (!(thickness > 0 && Double.isFinite(thickness))) {
      throw new InputException(
          "thickness",
          Numbers.brief(thickness) + " is not a positive length",
          "give a value above 0");
    }
    return new GradedLayer(mechanism, 0, thickness);
  }

  @Override
  public Wall wall() {
    return Wall.ELECTRIC;
  }

  @Override
  public Optional<Layer> layer() {
    return Optional.of(this);
  }

  @Override
  public double thickness(double cellSide) {
    return cells * cellSide + length;
  }

  @Override
  public double rate(double depth) {
    // There and back, the amplitude falls by exp(-2 ∫ rate), and the cube's integral is 1/4.
    double reflection = mechanism == Mechanism.STRETCH ? PML_REFLECTION : ABSORBER_REFLECTION;
    return -2 * Math.log(reflection) * depth * depth * depth;
  }

  @Override
  public double shift(double depth) {
    return mechanism == Mechanism.STRETCH ? SHIFT * (1 - depth) : 0;
  }
}
