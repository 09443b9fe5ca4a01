package org.etmfd.initial;

import java.util.Optional;
import org.etmfd.diagnostics.Problems;
import org.etmfd.scene.Scene;

/** Gives the fields at t = 0. */
@FunctionalInterface
public interface InitialCondition {
  /** Everything starts at zero. */
  InitialCondition ZERO = scene -> field -> Optional.empty();

  /** Returns the fields. It is called only if {@link #check} found no error. */
  InitialFields fields(Scene scene);

  /** Reports what does not suit the scene. Keys are relative to {@code initial}. */
  default void check(Scene scene, Problems problems) {}

  /** Returns the solution that follows from these fields without sources, if it is known. */
  default Optional<ExactSolution> exactSolution(Scene scene) {
    return Optional.empty();
  }
}
