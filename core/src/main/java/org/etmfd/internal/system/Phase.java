package org.etmfd.internal.system;

import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.surface.Surfaces;

/** A part of a time step, before it is compiled for a grid. */
public interface Phase {
  /** The phases of a step, in order. */
  static List<Phase> ofStep() {
    return List.of(
        new CurlPhase(Field.Kind.MAGNETIC), // B ← B − Δt curl E
        new CurlPhase(Field.Kind.ELECTRIC), // E and the medium's states take curl B
        new CurlGainsPhase(), // both curls change at conductors and opaque samples
        new EdgeSystemsPhase(), // E at metal, lossy surfaces and critical layers is a sum of
        // systems
        new TensorPhase(), // E across a slanted interface takes its neighbours' curl B
        new GyrationPhase()); // E and the states of magnetised media turn at the nodes
  }

  /**
   * The memory that its stage will take.
   *
   * @param state in bytes, for each copy of the unknowns that the integrator keeps
   * @param fixed in bytes, for coefficients and working space
   */
  record Footprint(double state, double fixed) {}

  /** Tells the memory from a look at the media, before anything is allocated. */
  Footprint footprint(Surfaces surfaces, MediaSurvey survey, Layout layout);

  /** Returns the stages, in order; none if the grid needs none. */
  List<Stage> compile(Assembly assembly);
}
