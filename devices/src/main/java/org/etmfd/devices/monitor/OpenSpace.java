package org.etmfd.devices.monitor;

import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;

/**
 * A transparent medium without bounds, at one frequency.
 *
 * @param wavenumber in the medium
 * @param axial the wavenumber along z that all fields of a 2D case share
 */
record OpenSpace(int dimensions, double wavenumber, double impedance, double axial) {
  static OpenSpace of(Scene scene, LinearSystem medium, double frequency) {
    double omega = 2 * Math.PI * frequency;
    double index = medium.permittivity(omega).sqrt().re();
    double light = scene.units().speedOfLight();
    return new OpenSpace(
        scene.grid().dimensions(),
        index * omega / light,
        scene.units().mu0() * light / index,
        scene.grid().outOfPlaneWavenumber());
  }

  /** Returns whether any wave travels away. */
  boolean radiates() {
    return Math.abs(axial) < wavenumber;
  }

  /** Returns a unit vector. In 2D the wavenumber along z decides the angle from that axis. */
  Point direction(double theta, double phi) {
    double cos = dimensions == 3 ? Math.cos(theta) : axial / wavenumber;
    double sin = dimensions == 3 ? Math.sin(theta) : Math.sqrt(1 - cos * cos);
    return new Point(sin * Math.cos(phi), sin * Math.sin(phi), cos);
  }

  /** Returns the measure of all directions. */
  double allRound() {
    return dimensions == 3 ? 4 * Math.PI : 2 * Math.PI;
  }

  /** Returns E, but for a factor, in the wave that a unit current sends along a unit vector. */
  Point wave(Field component, Point u) {
    Point along = Point.ZERO.with(component.axis(), 1);
    return component.kind() == Field.Kind.ELECTRIC
        ? along.minus(u.times(u.dot(along))).times(impedance)
        : along.cross(u);
  }
}
