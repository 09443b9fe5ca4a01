package org.etmfd.devices.source;

import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;

/**
 * The paraxial Gaussian beam; with an infinite waist, a plane wave. The direction is kept as a unit
 * vector.
 */
record Beam(Point direction, Point electric, Point focus, double waist) {
  /** The amplitude, against that on the axis, beyond which the beam is cut off. */
  private static final double FAINT = 1e-8;

  /**
   * The beam at one point.
   *
   * @param strength relative to the focus
   * @param path the phase, as a distance from the focus
   * @param direction the normal of the wave front
   */
  record Ray(double strength, double path, Point direction) {}

  Beam {
    if (!(direction.length() > 0 && Double.isFinite(direction.length()))) {
      throw new InputException(
          "direction", direction + " is not a direction", "give a vector that is not zero");
    }
    direction = direction.times(1 / direction.length());
    if (!(Math.abs(electric.dot(direction)) <= 1e-3 * electric.length())) {
      throw new InputException(
          "polarization",
          "E along " + electric + " is not at right angles to the direction " + direction,
          "give a vector across the direction");
    }
    if (!(waist > 0)) {
      throw new InputException(
          "waist", Numbers.brief(waist) + " is not a positive length", "give a value above 0");
    }
  }

  boolean plane() {
    return Double.isInfinite(waist);
  }

  Ray ray(Point at, double wavenumber, int dimensions) {
    Point offset = at.minus(focus);
    double along = offset.dot(direction);
    if (plane()) {
      return new Ray(1, along, direction);
    }
    Point across = offset.minus(direction.times(along));
    double range = wavenumber * waist * waist / 2;
    double spread = 1 + Math.pow(along / range, 2);
    double curvature = along / (along * along + range * range);
    double power = (dimensions - 1) / 2.0;
    double falloff = Math.exp(-across.dot(across) / (waist * waist * spread));
    Point normal = direction.plus(across.times(curvature));
    return new Ray(
        falloff < FAINT ? 0 : falloff * Math.pow(spread, -power / 2),
        along + curvature * across.dot(across) / 2 - power * Math.atan(along / range) / wavenumber,
        normal.times(1 / normal.length()));
  }

  /** Returns E, turned to lie in the wave front. */
  Point electric(Ray ray) {
    Point across = electric.minus(ray.direction().times(electric.dot(ray.direction())));
    return across.length() == 0
        ? across
        : across.times(ray.strength() * electric.length() / across.length());
  }
}
