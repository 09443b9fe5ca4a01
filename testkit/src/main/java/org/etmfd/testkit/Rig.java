package org.etmfd.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.RunException;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.initial.InitialCondition;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;

/**
 * Real runs in a conducting box of oblong cells.
 *
 * @param length the box's size along x
 */
record Rig(
    SpatialScheme space,
    TimeIntegrator integrator,
    Units units,
    Polarization polarization,
    double length) {
  /** On these grids an order falls short of its limit by less than this. */
  private static final double ORDER_SLACK = 0.15;

  private static final int LOOKS = 4;

  /**
   * A method that is stable only below this share of Yee's limit in fact grows at every step, if
   * slowly.
   */
  private static final double LEAST_COURANT = 0.02;

  /** Noise moves between E, B and the medium, so the size of E wanders by less than this factor. */
  private static final double WANDER = 2;

  Grid grid(int cells) {
    return polarization == Polarization.FULL
        ? Grid.of(Point.of(1, 0.7, 1.2).times(length), cells, cells, cells)
        : Grid.of(Point.of(1, 0.7).times(length), cells, cells).withPolarization(polarization);
  }

  /** Runs a standing wave on two grids, and fails unless E and B converge at the order. */
  void assertOrder(double order, String name, LinearSystem medium, boolean driven) {
    int cells = polarization == Polarization.FULL ? 10 : 20;
    TestWave wave = new TestWave(units, grid(cells), medium, driven);
    double period = 2 * Math.PI * Math.sqrt(medium.epsInf()) / wave.rate();
    int stride =
        (int)
            Math.ceil(
                0.4 * period / (0.6 * limit(name, builder(cells, Medium.uniform(medium), period))));
    double coarse = error(name, cells, medium, driven, 0.4 * period, stride);
    double fine = error(name, 2 * cells, medium, driven, 0.4 * period, 2 * stride);
    assertOrder(order, name, coarse, fine);
  }

  /** Takes the errors on a grid and on one twice as fine. */
  void assertOrder(double order, String name, double coarse, double fine) {
    double observed = Math.log(coarse / fine) / Math.log(2);
    assertTrue(
        observed >= order - ORDER_SLACK,
        () ->
            where(name)
                + " the order is "
                + Numbers.brief(observed)
                + ", not "
                + Numbers.brief(order)
                + ": the error falls from "
                + Numbers.brief(coarse)
                + " to "
                + Numbers.brief(fine)
                + " as the cells halve");
  }

  private double error(
      String name, int cells, LinearSystem medium, boolean driven, double interval, int stride) {
    TestWave wave = new TestWave(units, grid(cells), medium, driven);
    Case theCase =
        builder(cells, Medium.uniform(medium), 1)
            .timing(Timing.until(LOOKS * interval).withDt(interval / stride))
            .initial(wave.initial())
            .sources(wave.sources())
            .build();
    return Arrays.stream(follow(name, theCase, LOOKS, stride, wave::error)).max().orElseThrow();
  }

  /** Runs noise, which holds every mode, just under the computed limit, and fails if it grows. */
  void assertBounded(String name, Medium medium, int steps) {
    int cells = polarization == Polarization.FULL ? 6 : 16;
    assertBounded(name, builder(cells, medium, length / units.speedOfLight()), steps);
  }

  void assertBounded(String name, Case.Builder builder, int steps) {
    Grid grid = builder.build().scene().grid();
    double dt = 0.98 * limit(name, builder);
    InitialCondition noise =
        scene ->
            field ->
                scene.grid().fields(Field.Kind.ELECTRIC).contains(field)
                    ? Optional.of((x, y, z) -> 2 * noise(x, y, z) - 1)
                    : Optional.empty();
    int looks = 24;
    double[] sizes =
        follow(
            name,
            builder.timing(Timing.until(steps * dt).withDt(dt)).initial(noise).build(),
            looks,
            steps / looks,
            run -> size(run, grid));
    double early = Arrays.stream(sizes, 0, looks / 3).max().orElseThrow();
    double late = Arrays.stream(sizes, looks - looks / 3, looks).max().orElseThrow();
    assertTrue(
        late <= WANDER * early,
        () ->
            where(name)
                + " noise grows "
                + Numbers.brief(late / early)
                + " times in "
                + steps
                + " steps, under the stability limit");
  }

  /** A number between 0 and 1 that depends on the point alone. */
  static double noise(double x, double y, double z) {
    return new SplittableRandom(Objects.hash(x, y, z)).nextDouble();
  }

  double limit(String name, Case.Builder builder) {
    Plan plan = plan(name, builder.build());
    assertTrue(
        plan.courantLimit() >= LEAST_COURANT,
        () ->
            where(name)
                + " only Courant numbers up to "
                + Numbers.brief(plan.courantLimit())
                + " are stable");
    return plan.dt() * plan.courantLimit() / plan.courant();
  }

  private Case.Builder builder(int cells, Medium medium, double end) {
    return Case.builder(units, grid(cells), space, integrator, Timing.until(end)).medium(medium);
  }

  private Plan plan(String name, Case theCase) {
    try {
      return Plan.of(theCase);
    } catch (InputException e) {
      return fail(where(name) + " the run is refused: " + e.getMessage(), e);
    }
  }

  double[] follow(
      String name, Case theCase, int looks, int stride, ToDoubleFunction<Simulation> measure) {
    double[] values = new double[looks];
    try (Simulation run =
        plan(name, theCase).start(RunOptions.defaults().withThreads(1), new MemoryOutput())) {
      for (int look = 0; look < looks; look++) {
        run.advance(stride);
        values[look] = measure.applyAsDouble(run);
      }
    } catch (RunException e) {
      fail(where(name) + " " + e.getMessage(), e);
    }
    return values;
  }

  private static double size(Simulation run, Grid grid) {
    return Math.sqrt(
        grid.fields(Field.Kind.ELECTRIC).stream()
            .flatMap(e -> Arrays.stream(run.read(e, grid.samples(e))))
            .flatMapToDouble(Arrays::stream)
            .map(value -> value * value)
            .sum());
  }

  private String where(String name) {
    return "in "
        + name
        + " ("
        + (polarization == Polarization.FULL ? "six components" : polarization)
        + ")";
  }
}
