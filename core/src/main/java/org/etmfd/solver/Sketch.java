package org.etmfd.solver;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.internal.material.MaterialMap;
import org.etmfd.internal.plan.Blueprint;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * What a picture needs of a case, without a {@link Plan}. Neither method grows with the number of
 * cells.
 */
public final class Sketch {
  private Sketch() {}

  /**
   * Returns those of a plan's errors, warnings and notes that need no look at the samples.
   *
   * @throws org.etmfd.diagnostics.InputException if the boundaries, media or shapes are unsound, so
   *     that nothing can be gridded
   */
  public static List<Problem> problems(Case theCase) {
    Problems found = new Problems();
    Blueprint.glance(theCase, found);
    return MonitorNames.added(found.list(), theCase);
  }

  /**
   * Returns properties of the medium as gridded, at the sample of an E component nearest to each
   * point.
   *
   * @param properties gives {@code count} numbers for a medium
   * @return for each property, values laid out as {@link Lattice} says; NaN in a perfect conductor
   */
  public static List<double[][]> medium(
      Scene scene,
      Field field,
      Lattice points,
      int count,
      Function<LinearSystem, double[]> properties) {
    List<double[][]> values = Stream.generate(points::newValues).limit(count).toList();
    MaterialMap.forEach(
        scene,
        field,
        points,
        new MaterialMap.Visitor() {
          private @Nullable LinearSystem last;
          private double[] own = {};

          @Override
          public void visit(int slice, int index, @Nullable LinearSystem medium) {
            if (medium != null && !medium.equals(last)) {
              last = medium;
              own = properties.apply(medium);
            }
            for (int p = 0; p < count; p++) {
              values.get(p)[slice][index] = medium == null ? Double.NaN : own[p];
            }
          }
        });
    return values;
  }
}
