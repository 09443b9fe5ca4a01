package org.etmfd.scene;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.medium.Medium;

/** An object: a shape filled with a medium. */
public record Body(Shape shape, Medium medium) {
  /** Returns this object with a rule for its surface, in place of the plan's choice. */
  public Body withSurface(SurfaceRule rule) {
    return rule == surface() ? this : new Body(new Ruled(shape, rule), medium);
  }

  /** Returns the rule that the surface was given. */
  public SurfaceRule surface() {
    return Ruled.of(shape);
  }

  /** Returns this object continued round a grid's periodic sides, where it would else be cut. */
  public Body wrapped(Grid grid) {
    Wrapped images = new Wrapped(shape, grid);
    return new Body(images, images.filledWith(medium));
  }

  /**
   * Returns this object moved by each of some shifts. A graded medium moves with it. As long as
   * they stay together in a scene, the copies share one {@link Scene#objectKey key}.
   */
  public List<Body> copies(List<Point> shifts) {
    List<Body> copies = new ArrayList<>();
    for (Point shift : shifts) {
      Copy copy = new Copy(shape, shift, !copies.isEmpty());
      copies.add(
          copies.isEmpty() && shift.equals(Point.ZERO)
              ? this
              : new Body(copy, copy.filledWith(medium)));
    }
    return List.copyOf(copies);
  }
}
