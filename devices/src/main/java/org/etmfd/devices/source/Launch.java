package org.etmfd.devices.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;
import org.etmfd.units.Units;

/** A beam fitted to a scene: its sheet, the medium there, and the currents that stand for it. */
final class Launch {
  /** Points along each side of the sheet, at which it is surveyed. */
  private static final int SURVEY = 129;

  private final Scene scene;
  private final Beam beam;
  private final Waveform waveform;
  private final Box sheet;
  private final Axis normal;
  private final double frequency;
  private final double index;

  Launch(Scene scene, Box region, Beam beam, Waveform waveform) {
    this.scene = scene;
    this.beam = beam;
    this.waveform = waveform;
    List<Axis> flat = Regions.flatAxes(region, scene.grid());
    if (flat.size() != 1) {
      throw new InputException(
          "min",
          "a wave starts from "
              + (scene.grid().dimensions() == 2 ? "a line" : "a plane")
              + ", but this region is flat along "
              + flat.size()
              + " axes",
          "make min and max equal along exactly one axis");
    }
    normal = flat.get(0);
    sheet = Regions.clip(region, scene.grid().bounds());
    if (Math.abs(beam.direction().get(normal)) < 1e-3) {
      throw new InputException(
          "",
          "the wave runs along its sheet, and cannot leave it",
          "give the direction a part along " + normal.key());
    }
    frequency = waveform.band().map(Band::center).orElse(Double.NaN);
    index = index(scene.mediumAt(sheet.center()));
  }

  private double index(Medium medium) {
    if (medium.perfectConductor()) {
      throw new InputException(
          "min", "the sheet lies in a perfect conductor", "move it out of the pec object");
    }
    LinearSystem system = medium.at(sheet.center());
    if (Double.isNaN(frequency) && (system.dispersive() || !beam.plane())) {
      throw new InputException(
          "waveform",
          "this wave depends on its centre frequency, and the waveform has none",
          "give the formula a band or an end");
    }
    Complex eps =
        system.dispersive()
            ? system.permittivity(2 * Math.PI * frequency)
            : Complex.of(system.epsInf());
    if (!(eps.re() > 0)) {
      throw new InputException(
          "min",
          "no wave travels at the frequency "
              + Numbers.brief(frequency)
              + " in the medium at the sheet, where Re ε = "
              + Numbers.brief(eps.re()),
          "move the sheet to a transparent medium, or use a current source");
    }
    return eps.sqrt().re();
  }

  Box sheet() {
    return sheet;
  }

  Axis normal() {
    return normal;
  }

  /** Returns the wavelength in the medium at the centre frequency; NaN if that is unknown. */
  double wavelength() {
    return scene.units().speedOfLight() / (index * frequency);
  }

  Beam.Ray ray(Point at) {
    return beam.ray(at, 2 * Math.PI / wavelength(), scene.grid().dimensions());
  }

  /** Returns points all over the sheet, its rim included. */
  List<Point> survey() {
    List<Point> points = List.of(sheet.min());
    for (Axis axis : scene.grid().axes()) {
      if (axis != normal) {
        points =
            points.stream()
                .flatMap(
                    p ->
                        IntStream.range(0, SURVEY)
                            .mapToObj(
                                i ->
                                    p.with(
                                        axis,
                                        i == SURVEY - 1
                                            ? sheet.max().get(axis)
                                            : sheet.min().get(axis)
                                                + sheet.size(axis) * i / (SURVEY - 1))))
                .toList();
      }
    }
    return points;
  }

  /** Returns J = n × H and M = −n × E, whose waves add ahead of the sheet and cancel behind it. */
  List<Current> currents() {
    Units units = scene.units();
    double slowness = index / units.speedOfLight();
    double first =
        survey().stream()
            .map(this::ray)
            .filter(ray -> ray.strength() > 0)
            .mapToDouble(Beam.Ray::path)
            .min()
            .orElse(0);
    ScalarField delay =
        (x, y, z) -> {
          Beam.Ray ray = ray(new Point(x, y, z));
          return ray.strength() == 0 ? 0 : Math.max(0, ray.path() - first) * slowness;
        };
    Point ahead = Point.ZERO.with(normal, Math.signum(beam.direction().get(normal)));
    List<Current> currents = new ArrayList<>();
    for (Field.Kind kind : List.of(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC)) {
      for (Field field : scene.grid().fields(kind)) {
        ScalarField profile =
            (x, y, z) -> {
              Beam.Ray ray = ray(new Point(x, y, z));
              Point e = beam.electric(ray);
              Point wave =
                  kind == Field.Kind.ELECTRIC
                      ? ray.direction().cross(e).times(slowness / units.mu0())
                      : e.times(-1);
              return ahead.cross(wave).get(field.axis());
            };
        if (survey().stream().anyMatch(p -> profile.at(p.x(), p.y(), p.z()) != 0)) {
          currents.add(new Current(field, sheet, profile, waveform, delay));
        }
      }
    }
    return currents;
  }
}
