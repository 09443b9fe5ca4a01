package org.etmfd.internal.plan;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.material.Layers;
import org.etmfd.internal.material.RowMedia;
import org.etmfd.internal.source.Excitation;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.model.Case;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * The axes along which the fields can vary. Any other has one cell between periodic or conducting
 * walls, or the same media, sources and initial fields all along it.
 *
 * @param stencilGrid the grid for which stencils and the step are made. Fields that are constant
 *     along an axis are stepped alike whatever its cells' length, so here such cells are too long
 *     to matter
 */
public record ActiveAxes(List<Axis> varying, Grid stencilGrid) {
  private static final double LONG = 1e3;
  private static final double ROUNDING = 1e-9;

  static ActiveAxes of(Case theCase, List<Scene> scenes, Layout layout, Excitation sources) {
    Grid grid = layout.grid();
    List<Axis> varying =
        grid.axes().stream()
            .filter(axis -> !constantAlong(axis, theCase, scenes, layout, sources))
            .toList();
    if (varying.isEmpty() || !theCase.scene().revision().since(Revision.RELEASE_1_1)) {
      return new ActiveAxes(varying.isEmpty() ? grid.axes() : varying, grid);
    }
    DoubleSummaryStatistics sides = varying.stream().mapToDouble(grid::spacing).summaryStatistics();
    Point size = grid.bounds().max().minus(grid.bounds().min());
    Grid stencils = grid;
    for (Axis axis : grid.axes()) {
      // Several cells no shorter than the rest are no token width, and keep their say in the step.
      if (!varying.contains(axis)
          && (grid.cells(axis) == 1 || grid.spacing(axis) < 0.99 * sides.getMin())) {
        size = size.with(axis, grid.cells(axis) * LONG * sides.getMax());
        stencils =
            Grid.of(size, grid.axes().stream().mapToInt(grid::cells).toArray())
                .withPolarization(grid.polarization());
      }
    }
    stencils = grid.bloch().map(stencils::withBloch).orElse(stencils);
    for (Side side : grid.sides()) {
      stencils = stencils.withWall(side, grid.wall(side));
    }
    return new ActiveAxes(varying, stencils);
  }

  /**
   * The axes along which the scene can vary. One cell between Bloch sides holds a wave, but no
   * surface.
   */
  List<Axis> shaped() {
    List<Axis> shaped =
        varying.stream()
            .filter(axis -> stencilGrid.cells(axis) > 1 || stencilGrid.wavenumber(axis) == 0)
            .toList();
    return shaped.isEmpty() ? varying : shaped;
  }

  private static boolean constantAlong(
      Axis axis, Case theCase, List<Scene> scenes, Layout layout, Excitation sources) {
    Grid grid = layout.grid();
    Side lower = Side.of(axis, false);
    Side upper = Side.of(axis, true);
    if (grid.wavenumber(axis) != 0
        || grid.wall(lower) != grid.wall(upper)
        || theCase.scene().thickness(lower) + theCase.scene().thickness(upper) > 0) {
      return false;
    }
    if (grid.cells(axis) == 1 && grid.wall(lower) != Wall.MAGNETIC) {
      return true;
    }
    int d = layout.dimension(axis);
    InitialFields initial = theCase.initial().fields(theCase.scene());
    return sources.currents().stream().allMatch(current -> current.region().size(axis) > 0)
        && sources.sourceSamples().constantAlong(d)
        && Arrays.stream(Axis.values()).noneMatch(a -> hasStates(initial, a, theCase))
        && Arrays.stream(Field.values())
            .filter(grid.polarization()::has)
            .allMatch(
                f ->
                    initial
                        .field(f)
                        .map(values -> constantAlong(d, layout, f, values))
                        .orElse(true))
        && scenes.stream().allMatch(scene -> mediaConstantAlong(d, layout, scene));
  }

  private static boolean hasStates(InitialFields initial, Axis axis, Case theCase) {
    Medium background = theCase.scene().background();
    return background.uniform()
        && background.at(Point.ZERO).size() > 1
        && initial.state(axis, 1).isPresent();
  }

  private static boolean constantAlong(int d, Layout layout, Field field, ScalarField values) {
    List<Line> lines = layout.lines(field);
    if (lines.get(d).images().sign(-1) < 0) {
      return false;
    }
    double[] at = new double[3];
    for (int i = 0; i < lines.get(0).count(); i++) {
      for (int j = 0; j < lines.get(1).count(); j++) {
        for (int k = 0; k < lines.get(2).count(); k++) {
          at[0] = lines.get(0).position(i);
          at[1] = lines.get(1).position(j);
          at[2] = lines.get(2).position(k);
          double here = layout.evaluate(values, at[0], at[1], at[2]);
          at[d] = lines.get(d).position(0);
          if (here != layout.evaluate(values, at[0], at[1], at[2])) {
            return false;
          }
        }
      }
    }
    return true;
  }

  static boolean mediaConstantAlong(int d, Layout layout, Scene scene) {
    if (scene.objects().isEmpty() && scene.background().uniform()) {
      return true;
    }
    for (Field field : scene.grid().fields(Field.Kind.ELECTRIC)) {
      RowMedia rowMedia = new RowMedia(scene, layout, field, new Layers(scene, 0), unused -> {});
      @Nullable LinearSystem[] first = rowMedia.newRow();
      @Nullable LinearSystem[] row = rowMedia.newRow();
      int along = d == Layout.LANE ? 0 : d;
      for (int across = 0; across < layout.line(1 - along, field).count(); across++) {
        for (int n = 0; n < layout.line(along, field).count(); n++) {
          rowMedia.fill(along == 0 ? n : across, along == 0 ? across : n, row);
          if (d == Layout.LANE) {
            Arrays.fill(first, row[0]);
          } else if (n == 0) {
            System.arraycopy(row, 0, first, 0, row.length);
          }
          if (!IntStream.range(0, row.length).allMatch(k -> close(row[k], first[k]))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Averages over cut cells differ by rounding. */
  private static boolean close(@Nullable LinearSystem a, @Nullable LinearSystem b) {
    if (a == null || b == null || a.equals(b) || a.size() != b.size()) {
      return Objects.equals(a, b);
    }
    return close(a.epsInf(), b.epsInf())
        && close(a.gyration().orElse(null), b.gyration().orElse(null), a.size())
        && IntStream.range(0, a.size() * a.size())
            .allMatch(
                n ->
                    close(
                        a.rates().get(n / a.size(), n % a.size()),
                        b.rates().get(n / a.size(), n % a.size())));
  }

  private static boolean close(@Nullable Gyration a, @Nullable Gyration b, int size) {
    if (a == null || b == null) {
      return Objects.equals(a, b);
    }
    return a.axis().minus(b.axis()).length() <= ROUNDING
        && IntStream.range(1, size).allMatch(s -> close(a.rate(s), b.rate(s)));
  }

  private static boolean close(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.abs(a);
  }
}
