package org.etmfd.solver;

import java.util.Comparator;
import java.util.List;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.stability.ModeStep;
import org.etmfd.internal.stability.StabilityLimit;
import org.etmfd.internal.stability.Symbol;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;

/**
 * How plane waves fare in a uniform medium under a scheme and an integrator, from the same code
 * that steps.
 */
public final class Dispersion {
  private final SpatialScheme space;
  private final TimeIntegrator integrator;
  private final LinearSystem medium;
  private final Units units;
  private final Grid grid;
  private final StabilityLimit stability;

  private Dispersion(
      SpatialScheme space, TimeIntegrator integrator, LinearSystem medium, Units units, Grid grid) {
    this.space = space;
    this.integrator = integrator;
    this.medium = medium;
    this.units = units;
    this.grid = grid;
    stability = new StabilityLimit(space, integrator, units, grid, 0);
  }

  /** Returns the analysis on a grid's cells; the number of cells and the walls play no part. */
  public static Dispersion of(
      SpatialScheme space, TimeIntegrator integrator, LinearSystem medium, Units units, Grid grid) {
    return new Dispersion(space, integrator, medium, units, grid);
  }

  /**
   * Returns the step at which the first wave starts to grow, to six digits; 0 if no step is stable.
   */
  public double dtLimit() {
    return stability.of(List.of(medium));
  }

  /** Returns the lesser of a step and {@link #dtLimit}; far sooner, if the step is stable. */
  public double stableDt(double wanted) {
    return stability.upTo(medium, wanted);
  }

  /** Returns the step of a run that gives none; see {@link Plan#defaultCourant}. */
  public double defaultDt() {
    return stability.defaultStep(dtLimit(), medium.epsInf());
  }

  /**
   * Returns the scheme's curl curl on a transverse wave with wave vector {@code k}; |k|² would be
   * exact.
   */
  public double symbol(double dt, Point k) {
    return new Symbol(
            space.curls(grid, ModeStep.lightStep(integrator, units, dt)), grid, 1 / medium.epsInf())
        .at(k);
  }

  /**
   * Returns the numerical angular frequencies of that wave, in the order of {@link
   * LinearSystem#frequencies}.
   */
  public List<Complex> frequencies(double dt, Point k) {
    double mode = Math.pow(units.speedOfLight() * dt, 2) * symbol(dt, k);
    return stability.modeStep().frequencies(medium, dt, mode).stream()
        .sorted(Comparator.comparingDouble(Complex::re).thenComparingDouble(Complex::im).reversed())
        .toList();
  }
}
