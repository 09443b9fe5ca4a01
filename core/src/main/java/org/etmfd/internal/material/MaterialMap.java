package org.etmfd.internal.material;

import java.util.function.ToDoubleFunction;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.internal.layout.ArraySink;
import org.etmfd.internal.layout.Layout;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/** The media as gridded, for pictures. */
public final class MaterialMap {
  private MaterialMap() {}

  /**
   * A property of the medium at the sample of an E component nearest to each point; 0 in a perfect
   * conductor.
   */
  public static double[][] of(
      Scene scene,
      Layout layout,
      Field field,
      Lattice points,
      ToDoubleFunction<LinearSystem> property) {
    Field electric =
        field.kind() == Field.Kind.MAGNETIC
            ? scene.grid().fields(Field.Kind.ELECTRIC).get(0)
            : Field.of(Field.Kind.ELECTRIC, field.axis());
    int[][] nearest = layout.nearest(electric, points);
    RowMedia source = new RowMedia(scene, layout, electric, new Layers(scene, 0), unused -> {});
    @Nullable LinearSystem[] media = source.newRow();
    return ArraySink.collect(
        scene.grid(),
        points,
        sink -> {
          for (int i = 0; i < nearest[0].length; i++) {
            for (int j = 0; j < nearest[1].length; j++) {
              source.fill(nearest[0][i], nearest[1][j], media);
              for (int k = 0; k < nearest[2].length; k++) {
                LinearSystem medium = media[nearest[2][k]];
                sink.put(i, j, k, medium == null ? 0 : property.applyAsDouble(medium));
              }
            }
          }
        });
  }
}
