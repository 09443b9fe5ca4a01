package org.etmfd.devices.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.devices.internal.wave.FixedK;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/** A beam fitted to a scene: its sheet, the medium there, and the currents that stand for it. */
final class Launch {
  /** Points along each side of the sheet, at which it is surveyed. */
  private static final int SURVEY = 129;

  private final Scene scene;
  private final Beam beam;
  private final LaunchedWave wave;
  private final Box sheet;
  private final Axis normal;
  private final double frequency;

  Launch(Scene scene, Box region, Beam beam, WavePolarization polarization, Waveform waveform) {
    this.scene = scene;

    List<Axis> flat = Regions.flatAxes(region, scene.grid());
    if (flat.size() != 1) {
      throw new InputException(
          "min",
          "a wave starts from "
              + List.of("a point", "a line", "a plane").get(scene.grid().dimensions() - 1)
              + ", but this region is flat along "
              + flat.size()
              + " axes",
          "make min and max equal along exactly one axis");
    }
    normal = flat.get(0);
    sheet = Regions.clip(region, scene.grid().bounds(), scene.grid());
    if (Math.abs(beam.direction().get(normal)) < 1e-3) {
      throw new InputException(
          "",
          "the wave runs along its sheet, and cannot leave it",
          "give the direction a part along " + normal.key());
    }
    frequency = waveform.band().map(Band::center).orElse(Double.NaN);
    Point ahead = Point.ZERO.with(normal, Math.signum(beam.direction().get(normal)));
    if (!beam.plane() && FixedK.of(scene, ahead, 1).isPresent()) {
      throw new InputException(
          "",
          "a beam has many wave vectors along its sheet, and domain.bloch fixes one",
          "use a plane-wave; or leave out domain.bloch, and end the domain with layers");
    }
    wave = new LaunchedWave(scene, sheet, ahead, beam, polarization, waveform);
    // The grid itself gives the sheet the phase of a Bloch wave.
    this.beam = wave.fixed().isPresent() ? new Beam(ahead, beam.focus(), beam.waist()) : beam;
  }

  private Point ahead() {
    return Point.ZERO.with(normal, Math.signum(beam.direction().get(normal)));
  }

  LaunchedWave wave() {
    return wave;
  }

  Box sheet() {
    return sheet;
  }

  Axis normal() {
    return normal;
  }

  /** Returns the wavelength in the medium at the centre frequency; NaN if that is unknown. */
  double wavelength() {
    return scene.units().speedOfLight() / (wave.index() * frequency);
  }

  Beam.Ray ray(Point at) {
    return beam.ray(at, 2 * Math.PI / wavelength(), scene.grid().dimensions());
  }

  /** Returns points all over the sheet, its rim included. */
  List<Point> survey() {
    return survey(sheet, scene.grid(), SURVEY);
  }

  /** Returns so many points along each side of a sheet. */
  static List<Point> survey(Box sheet, Grid grid, int count) {
    List<Point> points = List.of(sheet.min());
    for (Axis axis : grid.axes()) {
      if (sheet.size(axis) > 0) {
        points =
            points.stream()
                .flatMap(
                    p ->
                        IntStream.range(0, count)
                            .mapToObj(
                                i ->
                                    p.with(
                                        axis,
                                        i == count - 1
                                            ? sheet.max().get(axis)
                                            : sheet.min().get(axis)
                                                + sheet.size(axis) * i / (count - 1))))
                .toList();
      }
    }
    return points;
  }

  /** Returns J = n × H and M = −n × E, whose waves add ahead of the sheet and cancel behind it. */
  List<Current> currents() {
    double slowness = wave.index() / scene.units().speedOfLight();
    List<Part> parts = new ArrayList<>();
    for (LaunchedWave.Strand strand : wave.strands()) {
      for (Field field : Field.values()) {
        Point onAxis =
            field.kind() == Field.Kind.ELECTRIC
                ? strand.magnetic().times(slowness / scene.units().mu0())
                : strand.electric().times(-1);
        if (field.kind() != Field.Kind.CURRENT
            && scene.grid().polarization().has(field)
            && onAxis.length() > 0) {
          parts.add(
              new Part(strand, field, onAxis, Point.ZERO.with(field.axis(), 1).cross(ahead())));
        }
      }
    }
    List<Point> points = survey();
    parts.removeIf(part -> points.stream().allMatch(p -> drive(part, p).amplitude() == 0));
    double first =
        parts.stream()
            .flatMap(part -> points.stream().map(p -> drive(part, p)))
            .filter(drive -> drive.amplitude() != 0)
            .mapToDouble(Drive::path)
            .min()
            .orElse(0);
    return parts.stream()
        .map(
            part ->
                new Current(
                    part.field(),
                    sheet,
                    (x, y, z) -> drive(part, new Point(x, y, z)).amplitude(),
                    part.strand().waveform(),
                    (x, y, z) ->
                        Math.max(0, drive(part, new Point(x, y, z)).path() - first) * slowness
                            + part.strand().delay()))
        .toList();
  }

  /**
   * A component of J or M, which is the part {@code along} a vector of the field that is {@code
   * onAxis} at the focus.
   */
  private record Part(LaunchedWave.Strand strand, Field field, Point onAxis, Point along) {}

  /** A complex amplitude as a real one and a path, which becomes a delay. */
  private record Drive(double amplitude, double path) {}

  private Drive drive(Part part, Point at) {
    Beam.Ray ray = ray(at);
    Complex value = beam.component(ray, part.onAxis(), part.along());
    double lag =
        value.im() == 0 ? 0 : Math.atan(value.im() / value.re()) * wavelength() / (2 * Math.PI);
    return new Drive(Math.copySign(value.abs(), value.re()), ray.path() + lag);
  }
}
