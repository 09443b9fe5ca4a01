package org.etmfd.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;

/**
 * What fills one cell of a lattice, as seen at scattered points that lie on no plane of symmetry.
 */
final class UnitCell {
  private static final int SAMPLES = 2048;
  private static final int SAMPLES_AN_OBJECT = 64;
  private static final int MOST_MEDIA = 8;

  /** A wavelength, in the densest medium. */
  private static final double FEWEST_CELLS = 6.5;

  /** Multiples of these, less their whole parts, fill a cube evenly and never repeat. */
  private static final Point STRIDE =
      new Point(0.8191725133961645, 0.6710436067037893, 0.5497004779019703);

  private final Scene scene;
  private final List<Point> even;
  private final List<List<Point>> byMedium;

  UnitCell(Scene scene) {
    this.scene = scene;
    even = scatter(scene.interior(), SAMPLES).filter(this::open).toList();
    // A small object may hold modes of its own, and yet none of the even points.
    Stream<Point> inObjects =
        scene.objects().stream()
            .collect(
                Collectors.toMap(
                    Body::medium, body -> body, (first, copy) -> first, LinkedHashMap::new))
            .values()
            .stream()
            .flatMap(body -> scatter(body.shape().bounds(), SAMPLES_AN_OBJECT));
    byMedium =
        Stream.concat(even.stream(), inObjects)
            .filter(this::clearOfConductors)
            .collect(
                Collectors.groupingBy(scene::mediumAt, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .limit(MOST_MEDIA)
            .map(this::deepest)
            .toList();
    if (even.isEmpty() || byMedium.isEmpty()) {
      throw new InputException(
          "objects",
          "conductors and absorbing layers leave no room for a source",
          "use smaller cells, or leave a gap of three cells or more");
    }
  }

  private Stream<Point> scatter(Box region, int count) {
    Box room = scene.interior();
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            n -> {
              Point p = Point.ZERO;
              for (Axis axis : scene.grid().axes()) {
                double from =
                    Math.max(
                        room.min().get(axis),
                        Math.min(room.max().get(axis), region.min().get(axis)));
                double to = Math.min(room.max().get(axis), Math.max(from, region.max().get(axis)));
                p = p.with(axis, from + (to - from) * ((0.5 + n * STRIDE.get(axis)) % 1));
              }
              return p;
            });
  }

  private boolean open(Point p) {
    return !scene.mediumAt(p).perfectConductor();
  }

  private boolean clearOfConductors(Point p) {
    return open(p) && around(p, 1).allMatch(this::open);
  }

  /** Near a surface a source is less exact, and brings a warning. */
  private List<Point> deepest(List<Point> points) {
    List<Point> deep =
        points.stream()
            .filter(
                p ->
                    around(p, 2.7).allMatch(near -> scene.mediumAt(near).equals(scene.mediumAt(p))))
            .toList();
    return deep.isEmpty() ? points : deep;
  }

  private Stream<Point> around(Point p, double cells) {
    return scene.grid().axes().stream()
        .map(axis -> Point.ZERO.with(axis, cells * scene.grid().spacing(axis)))
        .flatMap(step -> Stream.of(p.plus(step), p.minus(step)));
  }

  /** Returns at least so many places, from each medium in turn. Each {@code set} has other ones. */
  List<Point> places(int least, int set) {
    int count = Math.max(least, byMedium.size());
    return IntStream.range(0, count)
        .mapToObj(
            n -> {
              List<Point> own = byMedium.get(n % byMedium.size());
              return own.get((set * count + n / byMedium.size()) % own.size());
            })
        .toList();
  }

  /** Returns whether waves can leave through a side. */
  static boolean leaks(Scene scene) {
    return scene.grid().sides().stream().anyMatch(side -> scene.layer(side).isPresent());
  }

  /** Returns a frequency above the lowest few bands, or else the highest that the grid resolves. */
  double aboveLowestBands(double period) {
    double f = inThinnestMedium(period);
    double index = Math.sqrt(Math.max(1, permittivities(f).max().orElseThrow()));
    double cell =
        scene.grid().axes().stream()
            .filter(axis -> scene.grid().cells(axis) > 1)
            .mapToDouble(scene.grid()::spacing)
            .max()
            .orElse(0);
    return Math.min(f, scene.units().speedOfLight() / (FEWEST_CELLS * cell * index));
  }

  /**
   * About the top of the fourth band, were the cell full of that medium; for a guide, of the light
   * line.
   */
  private double inThinnestMedium(double period) {
    double waves = leaks(scene) ? 0.75 : List.of(2.1, 1.2, 1.0).get(scene.grid().dimensions() - 1);
    double inVacuum = waves * scene.units().speedOfLight() / period;
    double[] eps = permittivities(inVacuum).toArray();
    if (Arrays.stream(eps).anyMatch(each -> each >= 1)) {
      return inVacuum / Math.sqrt(Math.max(1, Arrays.stream(eps).min().orElseThrow()));
    }
    // Nothing but plasma, whose bands begin at its cut-off.
    double f = inVacuum;
    while (f < 100 * inVacuum
        && permittivities(f).max().orElseThrow() * f * f < inVacuum * inVacuum) {
      f *= 1.05;
    }
    return f;
  }

  /** Returns about how many modes there are in a unit of frequency, by Weyl's law. */
  double modeDensity(double frequency) {
    Grid grid = scene.grid();
    int d = grid.dimensions();
    double waves =
        grid.axes().stream()
            .mapToDouble(
                axis -> scene.interior().size(axis) * frequency / scene.units().speedOfLight())
            .reduce(1, (a, b) -> a * b);
    // Waves do not get shorter than the grid holds, nor far into a resonance.
    double densest =
        Math.pow(scene.units().speedOfLight() / (2 * frequency * grid.smallestSpacing()), 2);
    double filling =
        permittivities(frequency)
                .map(eps -> Math.pow(Math.max(0, Math.min(densest, eps)), d / 2.0))
                .sum()
            / SAMPLES;
    return (grid.polarization() == Polarization.FULL ? 2 : 1)
        * (d == 1 ? 2 : 2 * Math.PI * (d - 1))
        * filling
        * waves
        / frequency;
  }

  private DoubleStream permittivities(double frequency) {
    return even.stream()
        .mapToDouble(p -> scene.mediumAt(p).at(p).permittivity(2 * Math.PI * frequency).re())
        .map(eps -> Double.isFinite(eps) ? eps : 1);
  }
}
