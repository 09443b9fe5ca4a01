package org.etmfd.source;

import java.util.List;
import org.etmfd.diagnostics.Problems;
import org.etmfd.scene.Scene;

/** Something that drives the fields. */
@FunctionalInterface
public interface Source {
  /** Returns the currents. It is called only if {@link #check} found no error. */
  List<Current> currents(Scene scene);

  /** Reports what does not suit the scene. Keys are relative to the source. */
  default void check(Scene scene, Problems problems) {}
}
