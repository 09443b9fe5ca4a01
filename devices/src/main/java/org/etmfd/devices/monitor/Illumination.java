package org.etmfd.devices.monitor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.math.Complex;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Source;

/**
 * The plane wave that lights a case, as the currents of its sheets state it. Unlike the fields of
 * the reference run, those hold no echo from a mirror.
 */
record Illumination(Grid grid, Point direction, List<Current> currents) {
  /** Returns the wave, if all sources are plane waves that go one way. */
  static Optional<Illumination> of(Surroundings surroundings) {
    Scene scene = surroundings.scene();
    List<Source> sources = surroundings.sources();
    if (sources.isEmpty() || sources.stream().anyMatch(source -> source.direction().isEmpty())) {
      return Optional.empty();
    }
    List<Point> ways =
        sources.stream()
            .map(source -> source.direction().orElseThrow())
            .map(way -> way.times(1 / way.length()))
            .toList();
    Illumination wave =
        new Illumination(
            scene.grid(),
            ways.get(0),
            sources.stream().flatMap(source -> source.currents(scene).stream()).toList());
    return ways.stream().allMatch(way -> way.minus(ways.get(0)).length() < 1e-6)
            && wave.currents.stream().allMatch(wave::isEvenSheet)
        ? Optional.of(wave)
        : Optional.empty();
  }

  private Box sheet(Current current) {
    return Regions.clip(current.region(), grid.bounds(), grid);
  }

  private boolean isEvenSheet(Current current) {
    Box sheet = sheet(current);
    double middle = at(current.profile(), sheet.center());
    return Regions.flatAxes(sheet, grid).size() == 1
        && Stream.of(sheet.min(), sheet.max())
            .allMatch(
                corner ->
                    Math.abs(at(current.profile(), corner) - middle) <= 1e-9 * Math.abs(middle));
  }

  private static double at(ScalarField field, Point p) {
    return field.at(p.x(), p.y(), p.z());
  }

  /** Returns |Ê|²/η, in the terms of the spectra's results. */
  double intensity(OpenSpace space, double frequency, Spectra spectra) {
    Point u = space.direction(Math.acos(direction.z()), Math.atan2(direction.y(), direction.x()));
    Point re = Point.ZERO;
    Point im = Point.ZERO;
    for (Current current : currents) {
      Point center = sheet(current).center();
      double slant = Math.abs(u.get(Regions.flatAxes(sheet(current), grid).get(0)));
      double phase =
          2 * Math.PI * frequency * at(current.delay(), center)
              - space.wavenumber() * u.dot(center);
      Complex amplitude =
          spectra
              .transform(current.waveform(), frequency)
              .times(new Complex(0, phase).exp())
              .times(at(current.profile(), center) / (2 * slant));
      Point wave = space.wave(current.component(), u);
      re = re.plus(wave.times(amplitude.re()));
      im = im.plus(wave.times(amplitude.im()));
    }
    return (re.dot(re) + im.dot(im)) / space.impedance();
  }
}
