package org.etmfd.internal.stability;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.grid.Grid;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;

/**
 * The first step size at which some mode grows. Larger steps can be stable again, but only by
 * aliasing.
 */
public final class StabilityLimit {
  /** The default's share of the limit. At the limit itself the shortest wave grows linearly. */
  public static final double SAFETY = 0.99;

  private static final int SYMBOL_SAMPLES = 8;
  private static final double PRECISION = 1e-6;

  private final SpatialScheme space;
  private final TimeIntegrator integrator;
  private final Units units;
  private final Grid grid;
  private final double layerRate;
  private final ModeStep modeStep;
  private final Map<List<Double>, double[]> ranges = new ConcurrentHashMap<>();

  /** Takes the fastest decay in any absorbing layer; 0 without one. */
  public StabilityLimit(
      SpatialScheme space, TimeIntegrator integrator, Units units, Grid grid, double layerRate) {
    this.layerRate = layerRate;
    this.space = space;
    this.integrator = integrator;
    this.units = units;
    this.grid = grid;
    modeStep = new ModeStep(integrator, grid.smallestSpacing() / units.speedOfLight() / 4);
  }

  /** What the integrator does to a single mode. */
  public ModeStep modeStep() {
    return modeStep;
  }

  /** Yee's limit in a medium without dispersion. */
  public double yeeLimit(double epsInf) {
    return Math.sqrt(
            epsInf
                / (grid.axes().stream().mapToDouble(a -> Math.pow(grid.spacing(a), -2)).sum()
                    + Math.pow(grid.outOfPlaneWavenumber() / 2, 2)))
        / units.speedOfLight();
  }

  /**
   * The largest step that is stable in all the media; 0 if none is. Give the fastest medium first.
   */
  public double of(List<LinearSystem> media) {
    double limit = Double.POSITIVE_INFINITY;
    for (LinearSystem medium : media) {
      limit = upTo(medium, limit);
    }
    return limit;
  }

  /**
   * The default step: just under the limit, and never above that of the grid alone. A stiff medium
   * can allow far longer steps, but waves would then cross several cells in one.
   */
  public double defaultStep(double limit, double epsInf) {
    return SAFETY * (limit < 1.001 * yeeLimit(epsInf) ? limit : Math.min(limit, ofGrid(epsInf)));
  }

  /** The limit without any dispersion. */
  public double ofGrid(double epsInf) {
    return of(List.of(LinearSystem.dielectric(epsInf)));
  }

  /** The limit in one medium, or a known step if that is lower; infinity if none is known. */
  public double upTo(LinearSystem medium, double known) {
    double yee = yeeLimit(medium.epsInf());
    List<Double> oscillations = oscillations(medium);
    TreeSet<Double> trials = new TreeSet<>();
    if (Double.isInfinite(known)) {
      // The second and third bracket the usual answer, which spares most of the bisection.
      DoubleStream.of(0.5, 1 - PRECISION / 3, 1 + PRECISION / 3, 1.25, 1.5, 2, 3, 4, 8)
          .forEach(f -> trials.add(f * yee));
    } else {
      trials.add(known);
    }
    double highest = trials.last();
    // A weak pole is unstable only in a narrow range of steps, just short of half its period.
    for (double omega : oscillations) {
      DoubleStream.of(0.9, 0.99, 1 - 1e-4, 1 - 1e-6, 1 - 1e-8)
          .map(f -> f * Math.PI / omega)
          .filter(dt -> dt < highest)
          .forEach(trials::add);
    }
    double low = 0;
    for (double trial : trials) {
      if (stable(medium, oscillations, trial)) {
        low = trial;
        continue;
      }
      double high = trial;
      while (high - low > PRECISION * high) {
        if (high < 1e-5 * trials.first()) {
          return 0;
        }
        double middle = (low + high) / 2;
        if (stable(medium, oscillations, middle)) {
          low = middle;
        } else {
          high = middle;
        }
      }
      break;
    }
    return low;
  }

  /** Whether no mode grows at this step. */
  public boolean stable(LinearSystem medium, double dt) {
    return stable(medium, oscillations(medium), dt);
  }

  private boolean stable(LinearSystem medium, List<Double> oscillations, double dt) {
    double[] range =
        ranges.computeIfAbsent(List.of(dt, medium.epsInf()), unused -> range(dt, medium.epsInf()));
    DoubleFunction<Matrix> step = modeStep.of(medium, dt);
    DoubleStream even =
        IntStream.rangeClosed(0, SYMBOL_SAMPLES)
            .mapToDouble(s -> range[1] + (range[0] - range[1]) * s / SYMBOL_SAMPLES);
    // An aliased pole can grow in a narrow range of waves, where it meets the light line.
    DoubleStream resonant =
        oscillations.stream()
            .filter(omega -> omega * dt > Math.PI)
            .mapToDouble(omega -> 4 * medium.epsInf() * Math.pow(Math.sin(omega * dt / 2), 2))
            .filter(symbol -> symbol < range[1]);
    return DoubleStream.concat(even, resonant)
        .allMatch(
            symbol -> modeStep.bounded(step.apply(symbol)) && stableInLayers(medium, dt, symbol));
  }

  /** A staggered integrator takes layers at any step; any other gets their rates to integrate. */
  private boolean stableInLayers(LinearSystem medium, double dt, double symbol) {
    return layerRate == 0
        || !(integrator instanceof OdeIntegrator)
        || modeStep.bounded(modeStep.whole(medium, layerRate, dt, symbol).matrix());
  }

  private static List<Double> oscillations(LinearSystem medium) {
    return medium.size() == 1
        ? List.of()
        : medium.rates().eigenvalues().stream()
            .map(Complex::im)
            .filter(omega -> omega > 0)
            .toList();
  }

  private double[] range(double dt, double epsInf) {
    Symbol symbol =
        new Symbol(space.curls(grid, ModeStep.lightStep(integrator, units, dt)), grid, 1 / epsInf);
    double scale = Math.pow(units.speedOfLight() * dt, 2);
    return new double[] {scale * symbol.extreme(-1), scale * symbol.extreme(1)};
  }
}
