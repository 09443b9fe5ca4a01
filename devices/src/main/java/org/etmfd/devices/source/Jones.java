package org.etmfd.devices.source;

import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.Waves;

/** A complex field across a wave, by its parts along the two axes of a {@link Frame}. */
record Jones(Complex u, Complex v) {
  /** Unit vectors with u × v = k, the wave's direction. */
  record Frame(Point u, Point v, Point k) {
    /** Lets u lie along a vector's part across k; if that is nothing, along z × k or x. */
    static Frame along(Point vector, Point k) {
      Point across = vector.minus(k.times(vector.dot(k)));
      if (!(across.length() > 1e-9 * vector.length())) {
        Point level = new Point(0, 0, 1).cross(k);
        across = level.length() > 1e-9 ? level : new Point(1, 0, 0);
      }
      Point u = across.times(1 / across.length());
      return new Frame(u, k.cross(u), k);
    }
  }

  /** Returns the unit field whose major axis is u. */
  static Jones ellipse(double ellipticity) {
    return new Jones(Complex.of(1), new Complex(0, ellipticity)).unit();
  }

  static Jones of(Waves.Mode mode, Frame frame) {
    return new Jones(part(mode, frame.u()), part(mode, frame.v()));
  }

  static Complex part(Waves.Mode mode, Point along) {
    return mode.ex()
        .times(along.x())
        .plus(mode.ey().times(along.y()))
        .plus(mode.ez().times(along.z()));
  }

  double length() {
    return Math.hypot(u.abs(), v.abs());
  }

  Jones unit() {
    return times(Complex.of(1 / length()));
  }

  Jones plus(Jones other) {
    return new Jones(u.plus(other.u), v.plus(other.v));
  }

  Jones times(Complex factor) {
    return new Jones(u.times(factor), v.times(factor));
  }

  /** Returns the scalar product, with the other conjugated. */
  Complex dot(Jones other) {
    return u.times(other.u.conjugate()).plus(v.times(other.v.conjugate()));
  }

  Complex cross(Jones other) {
    return u.times(other.v).minus(v.times(other.u));
  }
}
