package org.etmfd.internal.material;

import java.util.function.ToDoubleFunction;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.internal.layout.Layout;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/** The media as gridded, for pictures. */
public final class MaterialMap {
  private MaterialMap() {}

  /** Receives the medium of each point, by its place in values on a {@link Lattice}. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int slice, int index, @Nullable LinearSystem medium);
  }

  /**
   * A property of the medium at the sample of an E component nearest to each point; 0 in a perfect
   * conductor.
   */
  public static double[][] of(
      Scene scene, Field field, Lattice points, ToDoubleFunction<LinearSystem> property) {
    double[][] values = points.newValues();
    forEach(
        scene,
        field,
        points,
        (slice, index, medium) ->
            values[slice][index] = medium == null ? 0 : property.applyAsDouble(medium));
    return values;
  }

  /** Visits the sample nearest to each point, and no other; a perfect conductor is null. */
  public static void forEach(Scene scene, Field field, Lattice points, Visitor visitor) {
    Field electric =
        field.kind() == Field.Kind.MAGNETIC
            ? scene.grid().fields(Field.Kind.ELECTRIC).get(0)
            : Field.of(Field.Kind.ELECTRIC, field.axis());
    Layout layout = new Layout(scene.grid(), 1);
    int[][] nearest = layout.nearest(electric, points);
    RowMedia rowMedia = new RowMedia(scene, layout, electric, new Layers(scene, 0), unused -> {});
    int x = layout.dimension(Axis.X);
    int y = layout.dimension(Axis.Y);
    int z = layout.dimension(Axis.Z);
    int[] at = new int[3];
    for (at[0] = 0; at[0] < nearest[0].length; at[0]++) {
      for (at[1] = 0; at[1] < nearest[1].length; at[1]++) {
        rowMedia.moveTo(nearest[0][at[0]], nearest[1][at[1]]);
        for (at[2] = 0; at[2] < nearest[2].length; at[2]++) {
          visitor.visit(
              at[x], at[y] * points.count(Axis.Z) + at[z], rowMedia.undampedAt(nearest[2][at[2]]));
        }
      }
    }
  }
}
