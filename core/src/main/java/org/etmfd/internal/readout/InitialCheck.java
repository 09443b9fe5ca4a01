package org.etmfd.internal.readout;

import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;

/**
 * A look at the initial fields before anything is allocated: whether they are finite, and how fine
 * they are.
 */
public final class InitialCheck {
  /** Larger grids are looked at with a stride here; the start itself then checks every sample. */
  private static final double MOST_SAMPLES = 40_000;

  private InitialCheck() {}

  static InputException notFinite(String key, Point where) {
    return new InputException(
        key.isEmpty() ? "initial" : "initial." + key,
        "the field is not finite at " + where,
        "change the formula so that it has a value there");
  }

  /**
   * Returns the largest root-mean-square wavenumber of the initial components; 0 if they are
   * constant.
   */
  public static double wavenumber(
      InitialFields initial,
      Scene scene,
      Layout layout,
      List<LinearSystem> media,
      Problems problems) {
    double[] largest = {0};
    for (Field field : Field.values()) {
      initial
          .field(field)
          .ifPresent(
              formula ->
                  problems.attempt(
                      () -> {
                        if (!scene.grid().polarization().has(field)) {
                          return;
                        }
                        if (field.kind() == Field.Kind.CURRENT
                            && !(media.stream().allMatch(InitialCheck::oneCarrier)
                                && media.stream().anyMatch(LinearSystem::dispersive))) {
                          problems.error(
                              "initial." + field.key(),
                              "the current can be set only in a medium with one plasma, Drude or Lorentz pole",
                              "leave it out, and start from E and B");
                        }
                        largest[0] = Math.max(largest[0], wavenumber(field, formula, layout));
                      }));
    }
    return largest[0];
  }

  private static boolean oneCarrier(LinearSystem medium) {
    return medium.size() <= 3
        && medium.currentWeight(0) == 0
        && IntStream.range(1, medium.size()).filter(s -> medium.currentWeight(s) != 0).count() <= 1;
  }

  private static double wavenumber(Field field, ScalarField formula, Layout layout) {
    List<Line> lines = layout.lines(field);
    int stride =
        (int)
            Math.ceil(
                Math.pow(
                    layout.grid().cellCount() / MOST_SAMPLES, 1.0 / layout.grid().dimensions()));
    List<int[]> picks =
        lines.stream()
            .map(line -> IntStream.range(0, line.count()).filter(line::live).toArray())
            .map(
                live ->
                    IntStream.range(0, live.length)
                        .filter(n -> n % stride == 0)
                        .map(n -> live[n])
                        .toArray())
            .toList();
    double values = 0;
    double[] jumps = new double[3];
    for (int i : picks.get(0)) {
      for (int j : picks.get(1)) {
        for (int k : picks.get(2)) {
          int[] at = {i, j, k};
          double value = value(field, formula, layout, lines, at);
          values += value * value;
          for (int d = 0; d < 3; d++) {
            Line line = lines.get(d);
            int[] next = at.clone();
            next[d] = line.images().origin(at[d] + 1);
            int sign = line.images().sign(at[d] + 1);
            double ahead = sign == 0 ? 0 : sign * value(field, formula, layout, lines, next);
            // A mode is steepest next to the walls that hold it at zero.
            jumps[d] +=
                Math.pow(ahead - value, 2)
                    + (line.images().sign(at[d] - 1) == 0 ? value * value : 0);
          }
        }
      }
    }
    double square = 0;
    for (int d = 0; d < 3 && values > 0; d++) {
      // A wave's differences are 2 sin(kΔ/2) times its values.
      double phase = 2 * Math.asin(Math.min(1, Math.sqrt(jumps[d] / values) / 2));
      square += lines.get(d).flat() ? 0 : Math.pow(phase / lines.get(d).spacing(), 2);
    }
    return Math.sqrt(square);
  }

  private static double value(
      Field field, ScalarField formula, Layout layout, List<Line> lines, int[] at) {
    Point p =
        layout.point(
            lines.get(0).position(at[0]),
            lines.get(1).position(at[1]),
            lines.get(2).position(at[2]));
    double value = formula.at(p.x(), p.y(), p.z());
    if (!Double.isFinite(value)) {
      throw notFinite(field.key(), p);
    }
    return value;
  }
}
