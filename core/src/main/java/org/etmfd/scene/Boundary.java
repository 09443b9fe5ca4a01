package org.etmfd.scene;

import java.util.Optional;
import org.etmfd.grid.Wall;

/** One side of the domain: a wall, and perhaps an absorbing layer in front of it. */
@FunctionalInterface
public interface Boundary {
  /** Returns how the fields continue beyond the side. */
  Wall wall();

  /** Returns the layer, which lies inside the domain. */
  default Optional<Layer> layer() {
    return Optional.empty();
  }
}
