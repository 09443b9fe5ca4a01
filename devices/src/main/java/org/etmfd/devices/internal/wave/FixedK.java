package org.etmfd.devices.internal.wave;

import java.util.List;
import java.util.Optional;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Source;

/**
 * A plane wave whose wave vector along its sheet is the grid's Bloch vector, so that its angle
 * depends on the frequency.
 */
public record FixedK(Point along, Point ahead, double index, double speedOfLight) {
  /** Beyond this sine of the angle, 80°, a wave counts as grazing. */
  public static final double GRAZING = 0.985;

  /** Nothing unless the grid has a Bloch vector with a part along the sheet. */
  public static Optional<FixedK> of(Scene scene, Point ahead, double index) {
    return scene
        .grid()
        .bloch()
        .map(k -> k.minus(ahead.times(k.dot(ahead))))
        .filter(k -> k.length() > 0)
        .map(k -> new FixedK(k, ahead, index, scene.units().speedOfLight()));
  }

  /** That of the first one-way sheet among some sources. */
  public static Optional<FixedK> first(Scene scene, List<Source> sources) {
    for (Source source : scene.grid().bloch().isPresent() ? sources : List.<Source>of()) {
      Optional<Point> k = source.wavevector(scene);
      List<Current> currents = k.isPresent() ? source.currents(scene) : List.of();
      if (!currents.isEmpty()) {
        Axis normal = Regions.flatAxes(currents.get(0).region(), scene.grid()).get(0);
        double omega = 2 * Math.PI * currents.get(0).waveform().band().orElseThrow().center();
        return of(
            scene,
            Point.ZERO.with(normal, Math.signum(k.orElseThrow().get(normal))),
            k.orElseThrow().length() * scene.units().speedOfLight() / omega);
      }
    }
    return Optional.empty();
  }

  /** The frequency at which the wave runs along its sheet. Below it, none leaves. */
  public double cutOff() {
    return along.length() * speedOfLight / (2 * Math.PI * index);
  }

  /** The angle from the sheet's normal, in radians; NaN beyond grazing. */
  public double angle(double frequency) {
    return Math.asin(cutOff() / frequency);
  }

  /** Its cosine; 0 beyond grazing. */
  public double cosine(double frequency) {
    return Math.sqrt(Math.max(0, 1 - Math.pow(cutOff() / frequency, 2)));
  }

  /** The unit vector along the sheet, in the plane of incidence. */
  public Point tangent() {
    return along.times(1 / along.length());
  }

  /** Where the wave goes at a frequency. */
  public Point direction(double frequency) {
    return ahead.times(cosine(frequency)).plus(tangent().times(Math.min(1, cutOff() / frequency)));
  }
}
