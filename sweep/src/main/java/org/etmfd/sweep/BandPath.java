package org.etmfd.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/**
 * Wave vectors along straight legs between corners. An entry is in units of 2π over the domain's
 * size along its axis; k_z in 2D goes by the size along x.
 *
 * @param entries how many of a wave vector's entries count
 */
record BandPath(Grid grid, int entries, List<Stop> stops) {
  private static final String OPTION = "--path";
  private static final Parameter<Double> ENTRY =
      Parameter.number("k", Dimension.NUMBER, "an entry of a wave vector");

  /** One wave vector, and its distance from the start in units of 2π over the size along x. */
  record Stop(Point k, double distance, boolean corner) {}

  /**
   * Reads corners such as {@code 0,0;1/2,0}, and puts so many points on each leg, with its ends.
   */
  static BandPath parse(String text, int points, Grid grid) {
    if (grid.axes().stream().noneMatch(grid::periodic)) {
      throw new InputException(
          "domain.boundary",
          "bands belong to a periodic structure, and no side is periodic",
          "make the domain one cell of the lattice, and set domain.boundary: periodic, or {x: periodic, y: pml} for a guide");
    }
    List<double[]> given =
        Arrays.stream(text.strip().split(";")).map(corner -> corner(corner, grid)).toList();
    if (given.stream().map(corner -> corner.length).distinct().count() != 1) {
      throw new InputException(
          OPTION,
          given.isEmpty() ? "the path has no corner" : "only some corners have k_z",
          example(grid));
    }
    if (points < 1 || (double) points * given.size() > Sweep.MOST_RUNS) {
      throw new InputException(
          "--points",
          "a leg cannot have " + points + " points",
          "give from 2 to " + Sweep.MOST_RUNS / given.size());
    }
    // A path in the plane keeps the case's own k_z.
    double kz = given.get(0).length == 2 ? grid.wavenumber(Axis.Z) / unit(grid, Axis.Z) : 0;
    List<Point> corners =
        given.stream().map(corner -> Point.of(corner).plus(new Point(0, 0, kz))).toList();
    List<Stop> stops = new ArrayList<>(List.of(new Stop(corners.get(0), 0, true)));
    int steps = Math.max(1, points - 1);
    for (Point to : corners) {
      Stop from = stops.get(stops.size() - 1);
      Point leg = to.minus(from.k());
      double length = radians(grid, leg).length() / unit(grid, Axis.X);
      for (int s = 1; s <= steps && length > 0; s++) {
        Point k = s == steps ? to : tidy(from.k().plus(leg.times((double) s / steps)));
        stops.add(new Stop(k, from.distance() + length * s / steps, s == steps));
      }
    }
    return new BandPath(grid, kz == 0 ? given.get(0).length : 3, List.copyOf(stops));
  }

  private static double[] corner(String text, Grid grid) {
    String[] words = text.split(",", -1);
    String quoted = "the corner '" + text.strip() + "'";
    if (words.length != grid.dimensions() && !(grid.dimensions() == 2 && words.length == 3)) {
      throw new InputException(
          OPTION,
          quoted
              + " has "
              + words.length
              + (words.length == 1 ? " entry" : " entries")
              + ", and the case is "
              + grid.dimensions()
              + "D",
          example(grid));
    }
    double[] k = new double[words.length];
    for (int i = 0; i < k.length; i++) {
      try {
        k[i] = Parts.of(Units.NATURAL, grid.dimensions()).value(ENTRY, words[i]) + 0.0;
      } catch (InputException e) {
        throw new InputException(
            OPTION, "'" + words[i].strip() + "' in " + quoted + " is not a number", example(grid));
      }
      Axis axis = Axis.of(i);
      if (Math.abs(k[i]) > 1000) {
        throw new InputException(OPTION, quoted + " lies over a thousand zones out", example(grid));
      }
      if (k[i] != 0 && i < grid.dimensions() && !grid.periodic(axis)) {
        throw new InputException(
            OPTION,
            quoted + " has a part along " + axis.key() + ", whose sides are not periodic",
            "make that entry 0, or set domain.boundary." + axis.key() + ": periodic");
      }
    }
    return k;
  }

  private static String example(Grid grid) {
    return "give each corner an entry for each axis, in units of 2π/size, as in --path '"
        + List.of("0;0.5", "0,0;0.5,0;0.5,0.5", "0,0,0;0.5,0,0;0.5,0.5,0")
            .get(grid.dimensions() - 1)
        + "'"
        + (grid.dimensions() == 2 ? "; a third entry in every corner is k_z" : "");
  }

  /** Without the rounding of the steps, so that paths which share a point share its run. */
  private static Point tidy(Point k) {
    return Point.of(
        Arrays.stream(Axis.values())
            .mapToDouble(axis -> Math.rint(k.get(axis) * 1e12) / 1e12 + 0.0)
            .toArray());
  }

  private static double unit(Grid grid, Axis axis) {
    return 2 * Math.PI / grid.bounds().size(grid.axes().contains(axis) ? axis : Axis.X);
  }

  private static Point radians(Grid grid, Point k) {
    return Point.of(
        Arrays.stream(Axis.values()).mapToDouble(axis -> k.get(axis) * unit(grid, axis)).toArray());
  }

  /** Returns the entries that count. */
  List<Double> entriesOf(Point k) {
    return IntStream.range(0, entries).mapToObj(i -> k.get(Axis.of(i))).toList();
  }

  /** Returns a text such as {@code (0.5, 0)}. */
  String label(Point k) {
    return entriesOf(k).stream().map(Numbers::brief).collect(Collectors.joining(", ", "(", ")"));
  }

  /** Returns the value of {@code domain.bloch}. */
  String bloch(Point k) {
    return entriesOf(radians(grid, folded(k))).toString();
  }

  /** Returns the wave vector in the first Brillouin zone that has the same modes. */
  private Point folded(Point k) {
    Point near = k;
    for (Axis axis : grid.axes()) {
      near = near.with(axis, k.get(axis) - Math.rint(k.get(axis)));
    }
    return near;
  }

  /**
   * Returns the wavenumber of the longest plane wave that k allows, in radians a unit of length.
   */
  double leastWavenumber(Point k) {
    return radians(grid, folded(k)).length();
  }

  /** Returns how far a stop lies from the one before, in radians a unit of length. */
  double stepTo(int stop) {
    return radians(grid, stops.get(stop).k().minus(stops.get(stop - 1).k())).length();
  }

  /** Returns the longest period along which k is not always 0, or else the longest of all. */
  double period() {
    List<Axis> periodic = grid.axes().stream().filter(grid::periodic).toList();
    List<Axis> used =
        periodic.stream()
            .filter(axis -> stops.stream().anyMatch(stop -> stop.k().get(axis) != 0))
            .toList();
    return (used.isEmpty() ? periodic : used)
        .stream().mapToDouble(grid.bounds()::size).max().orElseThrow();
  }
}
