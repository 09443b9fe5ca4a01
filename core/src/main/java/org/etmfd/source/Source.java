package org.etmfd.source;

import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.scene.Scene;

/** Something that drives the fields. */
@FunctionalInterface
public interface Source {
  /** Returns the currents. It is called only if {@link #check} found no error. */
  List<Current> currents(Scene scene);

  /** Returns where the wave goes, if it leaves a sheet on one side only. */
  default Optional<Point> direction() {
    return Optional.empty();
  }

  /**
   * Returns where it stands, for pictures. Without it, they show the regions of the currents, and
   * so nothing of a source that {@link #check} refuses.
   */
  default Optional<Box> extent() {
    return Optional.empty();
  }

  /** Returns the wave vector at the middle of its band, if it is a plane wave. */
  default Optional<Point> wavevector(Scene scene) {
    return Optional.empty();
  }

  /** Reports what does not suit the scene. Keys are relative to the source. */
  default void check(Scene scene, Problems problems) {}
}
