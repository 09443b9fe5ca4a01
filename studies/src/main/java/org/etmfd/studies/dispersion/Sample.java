package org.etmfd.studies.dispersion;

import java.util.Optional;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.studies.Scheme;

/**
 * One wave under one scheme, on cells of one shape and size.
 *
 * @param cell the sides of a cell
 * @param omega the numerical angular frequency; none if the Courant number is above the limit
 */
public record Sample(
    Sweep sweep,
    Scheme scheme,
    Wave wave,
    Direction direction,
    Point cell,
    double courant,
    double courantLimit,
    Optional<Complex> omega) {
  /** What varies from sample to sample, while the rest is as in the case. */
  public enum Sweep {
    /** The direction in the xy plane. */
    ANGLE,
    /** The direction in the plane through the z axis and x = y; in 3D only. */
    ELEVATION,
    /** The size of the cells, in the worst direction. */
    RESOLUTION,
    /** Δy/Δx at the same area, in the worst direction. */
    ASPECT,
    /** The Courant number, in the worst direction. */
    COURANT,
    /** The wavenumber along x, up to the grid's shortest wave. */
    WAVENUMBER
  }

  /** Returns |ω − ω_exact|/|ω_exact|; NaN if the step is unstable. */
  public double error() {
    return omega
        .map(value -> value.minus(wave.omega()).abs() / wave.omega().abs())
        .orElse(Double.NaN);
  }

  /** Returns the wavelength over the longest side of a cell. */
  public double cellsPerWavelength() {
    return wave.wavelength() / Math.max(cell.x(), Math.max(cell.y(), cell.z()));
  }

  /** Returns Δy/Δx. */
  public double aspect() {
    return cell.y() / cell.x();
  }
}
