package org.etmfd.studies.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.scene.Boundary;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.studies.Scheme;

/** The same physical problem under any scheme and on any grid, without its monitors. */
final class Variations {

  private final Case base;
  private final RunOptions options;

  Variations(Case original, RunOptions options) {
    Case.Builder builder = original.toBuilder().monitors(List.of());
    Scene scene = original.scene();
    for (Side side : scene.grid().sides()) {
      scene
          .layer(side)
          .ifPresent(
              layer ->
                  builder.boundary(
                      side, new FixedLayer(scene.grid().wall(side), layer, scene.thickness(side))));
    }
    base = builder.build();
    this.options = options;
  }

  /** A layer that is given in cells would otherwise shrink with them, and change the problem. */
  private record FixedLayer(Wall wall, Layer original, double length) implements Boundary, Layer {
    @Override
    public Optional<Layer> layer() {
      return Optional.of(this);
    }

    @Override
    public Mechanism mechanism() {
      return original.mechanism();
    }

    @Override
    public double thickness(double cellSide) {
      return length;
    }

    @Override
    public double rate(double depth) {
      return original.rate(depth);
    }

    @Override
    public double shift(double depth) {
      return original.shift(depth);
    }
  }

  Case base() {
    return base;
  }

  /** The grid with this many cells along x, and the other axes in proportion. */
  Grid grid(int cells) {
    Grid own = base.scene().grid();
    return own.withCells(
        own.axes().stream()
            .mapToInt(
                axis ->
                    (int)
                        Math.max(
                            1, Math.rint((double) cells * own.cells(axis) / own.cells(Axis.X))))
            .toArray());
  }

  boolean keepsProportions(int cells) {
    Grid own = base.scene().grid();
    return own.axes().stream()
        .filter(axis -> own.cells(axis) > 1)
        .allMatch(axis -> (long) cells * own.cells(axis) % own.cells(Axis.X) == 0);
  }

  /** The case's Courant number, if it states one or a step. */
  OptionalDouble courant() {
    Timing timing = base.timing();
    return timing.dt().isPresent()
        ? OptionalDouble.of(Plan.of(base, options).courant())
        : timing.courant();
  }

  /**
   * The largest Courant number that a scheme would take by default on any grid at least this fine,
   * with a whole number of steps to the end.
   */
  double defaultCourant(Scheme scheme, int cells, double end) {
    Plan plan = plan(scheme, cells, Timing.until(end));
    double courant = plan.defaultCourant();
    double crossings = end * plan.courant() / plan.dt();
    return crossings / Math.ceil(crossings / courant);
  }

  Plan plan(Scheme scheme, int cells, Timing timing) {
    return Plan.of(
        base.toBuilder()
            .grid(grid(cells))
            .space(scheme.space())
            .integrator(scheme.integrator())
            .timing(timing)
            .build(),
        options);
  }

  Simulation start(Plan plan) {
    return plan.start(options, new MemoryOutput());
  }
}
