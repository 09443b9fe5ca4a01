package org.etmfd.solver;

import java.util.Comparator;
import java.util.List;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.gyration.LocalStep;
import org.etmfd.internal.gyration.ScaledRates;
import org.etmfd.internal.plan.GyrationCheck;
import org.etmfd.internal.stability.GyratingMode;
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
    this.grid = grid.withBloch(Point.ZERO);
    stability = new StabilityLimit(space, integrator, units, this.grid, 0);
  }

  /**
   * Returns the analysis on a grid's cells; the number of cells, the walls and a Bloch wave vector
   * play no part.
   */
  public static Dispersion of(
      SpatialScheme space, TimeIntegrator integrator, LinearSystem medium, Units units, Grid grid) {
    return new Dispersion(space, integrator, medium, units, grid);
  }

  /**
   * Returns the step at which the first wave starts to grow, to six digits; 0 if no step is stable.
   */
  public double dtLimit() {
    return stability.of(ScaledRates.limiting(medium));
  }

  /** Returns the lesser of a step and {@link #dtLimit}; far sooner, if the step is stable. */
  public double stableDt(double wanted) {
    return ScaledRates.limiting(medium).stream()
        .mapToDouble(each -> stability.upTo(each, wanted))
        .min()
        .orElseThrow();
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
   * LinearSystem#frequencies}. For a medium that gyrates they are all branches of all six
   * components, in the order of {@link org.etmfd.medium.Waves#frequencies}.
   *
   * @throws InputException if the scheme or the integrator cannot step a medium that gyrates
   */
  public List<Complex> frequencies(double dt, Point k) {
    if (EdgeBasis.needed(medium)) {
      Grid whole = grid.withPolarization(Polarization.FULL);
      double lightStep = ModeStep.lightStep(integrator, units, dt);
      Problems problems = new Problems();
      GyrationCheck.checkMethod(space, integrator, whole, lightStep, problems);
      problems.throwIfErrors();
      return GyratingMode.frequencies(
          medium,
          LocalStep.of(integrator).orElseThrow(),
          space.curls(whole, lightStep),
          whole,
          units,
          dt,
          k);
    }
    double mode = Math.pow(units.speedOfLight() * dt, 2) * symbol(dt, k);
    return stability.modeStep().frequencies(medium, dt, mode).stream()
        .sorted(Comparator.comparingDouble(Complex::re).thenComparingDouble(Complex::im).reversed())
        .toList();
  }
}
