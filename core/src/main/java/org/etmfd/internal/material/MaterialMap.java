package org.etmfd.internal.material;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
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
    int[][] nearest = new int[3][];
    for (int d = 0; d < 3; d++) {
      Line line = layout.line(d, electric);
      nearest[d] =
          Arrays.stream(points.coordinates(layout.axis(d)))
              .mapToInt(x -> line.source((int) Math.round(line.index(x))))
              .toArray();
    }
    RowMedia source = new RowMedia(scene, layout, electric, new Layers(scene, 0), unused -> {});
    @Nullable LinearSystem[] media = source.newRow();
    double[][] values = points.newValues();
    for (int i = 0; i < nearest[0].length; i++) {
      int at = 0;
      for (int row : nearest[1]) {
        source.fill(nearest[0][i], row, media);
        for (int lane : nearest[2]) {
          LinearSystem medium = media[lane];
          values[i][at++] = medium == null ? 0 : property.applyAsDouble(medium);
        }
      }
    }
    return values;
  }
}
