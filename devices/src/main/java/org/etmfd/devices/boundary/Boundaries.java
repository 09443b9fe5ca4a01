package org.etmfd.devices.boundary;

import java.util.Optional;
import org.etmfd.grid.Wall;
import org.etmfd.scene.Boundary;
import org.etmfd.scene.Layer;

/** Makes the built-in boundaries. A layer lies inside the domain, in front of a conducting wall. */
public final class Boundaries {
  private Boundaries() {}

  /** Returns a perfect electric conductor. */
  public static Boundary pec() {
    return () -> Wall.ELECTRIC;
  }

  /** Returns a perfect magnetic conductor. */
  public static Boundary pmc() {
    return () -> Wall.MAGNETIC;
  }

  /** Returns the boundary across which the fields repeat. Both ends of an axis need it. */
  public static Boundary periodic() {
    return () -> Wall.PERIODIC;
  }

  /** Returns a perfectly matched layer that is some cells thick, on any grid. */
  public static Boundary pml(int cells) {
    return GradedLayer.ofCells(Layer.Mechanism.STRETCH, cells);
  }

  /** Returns a perfectly matched layer of one thickness, on any grid. */
  public static Boundary pmlOfThickness(double thickness) {
    return GradedLayer.ofThickness(Layer.Mechanism.STRETCH, thickness);
  }

  /**
   * Returns a graded absorber that is some cells thick. It reflects more than a PML, but never
   * grows.
   */
  public static Boundary absorber(int cells) {
    return GradedLayer.ofCells(Layer.Mechanism.DAMP, cells);
  }

  /** Returns a graded absorber of one thickness, on any grid. */
  public static Boundary absorberOfThickness(double thickness) {
    return GradedLayer.ofThickness(Layer.Mechanism.DAMP, thickness);
  }

  /**
   * Returns a boundary's layer in front of a magnetic wall, which suits a plane wave whose E runs
   * along that wall.
   */
  public static Boundary beforePmc(Boundary layered) {
    return new Backed(Wall.MAGNETIC, layered.layer());
  }

  private record Backed(Wall wall, Optional<Layer> layer) implements Boundary {}
}
