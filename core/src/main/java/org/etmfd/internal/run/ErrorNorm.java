package org.etmfd.internal.run;

import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.ExactSolution;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;

/** Measures a grid's fields against an exact solution. */
public final class ErrorNorm {
  private ErrorNorm() {}

  /** The relative ℓ² error of one vector over all its samples; NaN if the exact one is zero. */
  public static double of(GridRun grid, Field.Kind kind, ExactSolution exact) {
    Layout layout = grid.equations().layout();
    double[] sums = new double[2];
    for (Field field : layout.grid().fields(kind)) {
      ScalarField wanted = exact.at(field, grid.step() * grid.equations().dt());
      List<Line> lines = layout.lines(field);
      grid.read(
          grid.reader(field, layout.grid().samples(field), 0),
          grid.step(),
          1,
          (i, j, k, value) -> {
            double want =
                layout.evaluate(
                    wanted,
                    lines.get(0).position(i),
                    lines.get(1).position(j),
                    lines.get(2).position(k));
            sums[0] += (value - want) * (value - want);
            sums[1] += want * want;
          });
    }
    return sums[1] == 0 ? Double.NaN : Math.sqrt(sums[0] / sums[1]);
  }
}
