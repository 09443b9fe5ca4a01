package org.etmfd.studies.dispersion;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.solver.Plan;

/**
 * How far the phase of a case's waves drifts, in the worst medium, direction and part of the
 * sources' band. Initial fields count with one wavenumber, weighted towards their short waves.
 * Errors made at interfaces and in layers are not in it.
 */
public final class PhaseError {
  private static final double FEWEST_CELLS = 4;
  private static final double FINEST_SCALE = 1e-4;
  private static final int BISECTIONS = 10;

  /** The cell size is sought for this many of the worst waves. */
  private static final int RIVALS = 3;

  /** Beyond this, the stability limits of coarser cells would take longer than most runs. */
  private static final int MANY_STATES = 48;

  private record Drift(Wave wave, double rate) {}

  private final Plan plan;
  private final Grid grid;
  private final List<Drift> worst;

  private PhaseError(Plan plan, List<Wave> waves) {
    this.plan = plan;
    grid = plan.theCase().scene().grid();
    worst =
        waves.stream()
            .map(wave -> new Drift(wave, rate(wave, 1)))
            .sorted(Comparator.comparingDouble(Drift::rate).reversed())
            .limit(RIVALS)
            .toList();
  }

  /** Returns the prediction, unless no wave is known to travel in the case. */
  public static Optional<PhaseError> of(Plan plan) {
    return of(plan, plan.media());
  }

  static Optional<PhaseError> of(Plan plan, List<LinearSystem> media) {
    List<Wave> waves = Wave.of(plan, media);
    return waves.isEmpty() ? Optional.empty() : Optional.of(new PhaseError(plan, waves));
  }

  /** Returns the wave that drifts fastest. */
  public Wave wave() {
    return worst.get(0).wave();
  }

  /**
   * Returns the time over which the drift counts: the run's, or in a run until decay the wave's way
   * across the domain.
   */
  public double duration() {
    return duration(wave());
  }

  private double duration(Wave wave) {
    double run = plan.steps() * plan.dt();
    double way = grid.bounds().max().minus(grid.bounds().min()).length();
    return plan.theCase().timing().decay().isEmpty()
        ? run
        : Math.min(run, way * wave.wavenumber() / wave.omega().abs());
  }

  /** Returns the drift over that time, in radians. */
  public double radians() {
    return worst.get(0).rate() * duration();
  }

  /**
   * Returns the largest cells that keep the drift within a tolerance, in radians, as the factor on
   * the case's own. The Courant number stays, as far as it is stable. There is no answer if cells
   * 10,000 times smaller still fail. With very many poles, coarser cells are not sought.
   */
  public OptionalDouble cellScale(double tolerance) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new InputException(
          "--tolerance",
          Numbers.brief(tolerance) + " is not a positive angle",
          "give radians, such as 0.01");
    }
    double shortest =
        worst.stream().mapToDouble(drift -> drift.wave().wavelength()).min().orElseThrow();
    double coarsest = shortest / FEWEST_CELLS / longestSide();
    if (worst.stream().anyMatch(drift -> drift.wave().medium().size() > MANY_STATES)) {
      coarsest = Math.min(1, coarsest);
    }
    // Start from the case's own cells: far coarser ones can pass by aliasing.
    double good = Math.min(1, coarsest);
    while (!meets(tolerance, good)) {
      good /= 2;
      if (good < FINEST_SCALE) {
        return OptionalDouble.empty();
      }
    }
    while (2 * good < coarsest && meets(tolerance, 2 * good)) {
      good *= 2;
    }
    double bad = Math.min(2 * good, coarsest);
    for (int i = 0; i < BISECTIONS && good < bad; i++) {
      double middle = Math.sqrt(good * bad);
      if (meets(tolerance, middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return OptionalDouble.of(good);
  }

  /** Returns the longest side of a cell along the axes on which the fields can vary. */
  public double longestSide() {
    return plan.varyingAxes().stream().mapToDouble(grid::spacing).max().orElseThrow();
  }

  /** Cells along which nothing varies must not limit the step here either. */
  private double stretch(Axis axis) {
    return plan.varyingAxes().contains(axis) || !grid.axes().contains(axis)
        ? 1
        : 1e3 * longestSide() / grid.spacing(axis);
  }

  private boolean meets(double tolerance, double scale) {
    return worst.stream().allMatch(drift -> rate(drift.wave(), scale) * duration() <= tolerance);
  }

  /** The largest error of Re ω over the directions, on cells that are scaled. */
  private double rate(Wave wave, double scale) {
    Case theCase = plan.theCase();
    GriddedScheme cells =
        new GriddedScheme(
            theCase.space(),
            theCase.integrator(),
            wave,
            GriddedScheme.stretched(
                grid, scale * stretch(Axis.X), scale * stretch(Axis.Y), scale * stretch(Axis.Z)));
    double own = scale * plan.dt() / cells.dt(1);
    double courant = scale > 1 && wave.medium().dispersive() ? cells.stableCourant(own) : own;
    double most = 0;
    for (Direction direction : wave.directions(grid.dimensions())) {
      Wave turned =
          direction.within(plan.varyingAxes()) ? wave.towards(direction).orElse(null) : null;
      if (turned != null) {
        most =
            Math.max(
                most,
                lifetime(turned)
                    * Math.abs(cells.omega(turned, direction, courant).re() - turned.omega().re()));
      }
    }
    return most;
  }

  /**
   * The share of the run that a wave lives. The shortest of a medium that gyrates are those that a
   * resonance is about to absorb.
   */
  private double lifetime(Wave wave) {
    return wave.gyrating().isEmpty() ? 1 : 1 / Math.max(1, -wave.omega().im() * duration(wave));
  }
}
