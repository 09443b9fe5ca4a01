package org.etmfd.scene;

import org.etmfd.grid.Grid;
import org.etmfd.medium.Medium;

/** An object: a shape filled with a medium. */
public record Body(Shape shape, Medium medium) {
  /** Returns this object continued round a grid's periodic sides, where it would else be cut. */
  public Body wrapped(Grid grid) {
    Wrapped images = new Wrapped(shape, grid);
    return new Body(images, images.filledWith(medium));
  }
}
