package org.etmfd.devices.source;

import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;

/**
 * The paraxial Gaussian beam; with an infinite waist, a plane wave. The direction is kept as a unit
 * vector.
 */
record Beam(Point direction, Point focus, double waist) {
  /** The amplitude, against that on the axis, beyond which the beam is cut off. */
  private static final double FAINT = 1e-8;

  /**
   * The beam at one point.
   *
   * @param strength relative to the focus
   * @param path the phase, as a distance from the focus
   * @param bend the real part of what the local wave vector, over k, adds to the direction
   * @param taper its imaginary part, from the fall in amplitude
   */
  record Ray(double strength, double path, Point bend, Point taper) {}

  Beam {
    if (!(direction.length() > 0 && Double.isFinite(direction.length()))) {
      throw new InputException(
          "direction",
          direction.toString(3) + " is not a direction",
          "give a vector that is not zero");
    }

    direction = direction.times(1 / direction.length());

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
      return new Ray(1, along, Point.ZERO, Point.ZERO);
    }
    Point across = offset.minus(direction.times(along));
    double range = wavenumber * waist * waist / 2;
    double spread = 1 + Math.pow(along / range, 2);
    double curvature = along / (along * along + range * range);
    double power = (dimensions - 1) / 2.0;
    double falloff = Math.exp(-across.dot(across) / (waist * waist * spread));
    return new Ray(
        falloff < FAINT ? 0 : falloff * Math.pow(spread, -power / 2),
        along + curvature * across.dot(across) / 2 - power * Math.atan(along / range) / wavenumber,
        across.times(curvature),
        across.times(1 / (range * spread)));
  }

  /**
   * Returns one component of a field that is {@code onAxis} at the focus, without the phase of the
   * ray's path. Off the axis it has a part along the beam, which keeps it free of divergence.
   */
  Complex component(Ray ray, Point onAxis, Point along) {
    double lengthwise = direction.dot(along);
    return new Complex(
            onAxis.dot(along) - lengthwise * onAxis.dot(ray.bend()),
            -lengthwise * onAxis.dot(ray.taper()))
        .times(ray.strength());
  }
}
