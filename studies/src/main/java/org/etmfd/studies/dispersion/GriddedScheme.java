package org.etmfd.studies.dispersion;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.Waves;
import org.etmfd.solver.Dispersion;
import org.etmfd.space.Curls;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;

/** A scheme on cells of one shape and size, in one medium. */
final class GriddedScheme {
  private final Grid grid;
  private final Units units;
  private final Dispersion dispersion;

  GriddedScheme(SpatialScheme space, TimeIntegrator integrator, Wave wave, Grid grid) {
    this.grid = grid;
    units = wave.units();
    // Multiplying a scheme's operators out costs far more than one wave does.
    Map<Double, Curls> known = new HashMap<>();
    SpatialScheme remembering =
        (cells, lightStep) -> known.computeIfAbsent(lightStep, step -> space.curls(cells, step));
    dispersion = Dispersion.of(remembering, integrator, wave.medium(), units, grid);
  }

  /** A grid whose cells are those of another, stretched along each axis. */
  static Grid stretched(Grid grid, double x, double y, double z) {
    Point size =
        new Point(
            grid.bounds().size(Axis.X) * x,
            grid.bounds().size(Axis.Y) * y,
            grid.bounds().size(Axis.Z) * z);
    return Grid.of(size, grid.axes().stream().mapToInt(grid::cells).toArray())
        .withPolarization(grid.polarization());
  }

  Grid grid() {
    return grid;
  }

  double dt(double courant) {
    return courant * grid.smallestSpacing() / units.speedOfLight();
  }

  double courantLimit() {
    return dispersion.dtLimit() / dt(1);
  }

  /** The wanted Courant number, or the limit if that is lower. */
  double stableCourant(double wanted) {
    return dispersion.stableDt(dt(wanted)) / dt(1);
  }

  double defaultCourant() {
    return dispersion.defaultDt() / dt(1);
  }

  /** The numerical frequency of a wave in its direction: mostly, the nearest to the exact one. */
  Complex omega(Wave wave, Direction direction, double courant) {
    Point k = direction.vector().times(wave.wavenumber());
    List<Complex> numerical = dispersion.frequencies(dt(courant), k);
    if (wave.gyrating().isPresent()) {
      // Two branches may lie closer together than the error, so they are paired in order.
      List<Complex> exact =
          Waves.in(wave.medium())
              .frequencies(direction.vector().times(units.speedOfLight() * wave.wavenumber()));
      int rank = exact.indexOf(wave.omega());
      if (rank >= 0 && exact.size() == numerical.size()) {
        return numerical.get(rank);
      }
    }
    return numerical.stream()
        .min(Comparator.comparingDouble(omega -> omega.minus(wave.omega()).abs()))
        .orElse(Complex.of(0));
  }
}
