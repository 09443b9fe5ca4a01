package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.math.Complex;

/**
 * The far field of some currents and their mirror images, at one frequency. Powers lack the factor
 * ½ of harmonic fields, as {@link Surface#flux} does.
 */
final class Radiation {
  /** How many of the highest lobes are climbed in search of the peak. */
  private static final int LOBES = 8;

  /** The power in all directions, and the highest intensity. */
  record Total(double power, double peak) {}

  private record Sample(double theta, double phi, double intensity) {}

  private final OpenSpace space;
  private final Grid grid;
  private final List<Radiator> radiators;
  private final List<Side> mirrors;

  /** The mirrors are walls of the grid, and no two are opposite. */
  Radiation(OpenSpace space, Grid grid, List<Radiator> radiators, List<Side> mirrors) {
    this.space = space;
    this.grid = grid;
    this.radiators = radiators;
    this.mirrors = mirrors;
  }

  /** Returns the power a steradian; in 2D, a radian of {@code phi}. */
  double intensity(double theta, double phi) {
    if (!space.radiates()) {
      return 0;
    }
    Point u = space.direction(theta, phi);
    Point re = Point.ZERO;
    Point im = Point.ZERO;
    for (int image = 0; image < 1 << mirrors.size(); image++) {
      // An image sends along u the reflection of what the currents send along u's reflection.
      Point v = u;
      Point signs = new Point(1, 1, 1);
      double path = 0;
      for (int m = 0; m < mirrors.size(); m++) {
        if ((image >> m & 1) == 1) {
          Side side = mirrors.get(m);
          Axis axis = side.axis();
          v = v.with(axis, -v.get(axis));
          signs =
              signs.with(axis, -signs.get(axis)).times(grid.wall(side) == Wall.ELECTRIC ? -1 : 1);
          path += 2 * u.get(axis) * place(grid.bounds(), side);
        }
      }
      Complex shift = new Complex(0, -space.wavenumber() * path).exp();
      Radiator.Aim aim = null;
      for (int r = 0; r < radiators.size(); r++) {
        Radiator radiator = radiators.get(r);
        aim = aim != null && radiator.coincides(radiators.get(r - 1)) ? aim : radiator.new Aim(v);
        Point own = space.wave(radiator.component(), v);
        Point wave = new Point(signs.x() * own.x(), signs.y() * own.y(), signs.z() * own.z());
        Complex amplitude = radiator.toward(aim).times(shift);
        re = re.plus(wave.times(amplitude.re()));
        im = im.plus(wave.times(amplitude.im()));
      }
    }
    double k = space.wavenumber();
    double spreading =
        switch (space.dimensions()) {
          case 1 -> 0.25;
          case 2 -> k / (8 * Math.PI);
          default -> k * k / (16 * Math.PI * Math.PI);
        };
    return spreading * (re.dot(re) + im.dot(im)) / space.impedance();
  }

  /** Returns where a side of a box lies along its axis. */
  static double place(Box box, Side side) {
    return (side.upper() ? box.max() : box.min()).get(side.axis());
  }

  /** Sums over as many directions as currents within a box can tell apart. */
  Total total(Box extent) {
    if (space.dimensions() == 1) {
      double ahead = intensity(0, 0);
      double behind = intensity(0, Math.PI);
      return new Total(ahead + behind, Math.max(ahead, behind));
    }
    Box whole = extent;
    for (Side side : mirrors) {
      double wall = place(grid.bounds(), side);
      double reach = Math.abs(place(extent, Side.of(side.axis(), !side.upper())) - wall);
      whole = whole.with(side.axis(), wall - reach, wall + reach);
    }
    // The intensity holds no harmonic of a degree much above k times the diameter.
    int count = 12 + (int) (space.wavenumber() * whole.max().minus(whole.min()).length());
    double step = Math.PI / count;
    double[][] values = new double[space.dimensions() == 3 ? count : 1][2 * count];
    double power = 0;
    for (int i = 0; i < values.length; i++) {
      double theta = (i + 0.5) * step;
      Arrays.setAll(values[i], j -> intensity(theta, j * step));
      power +=
          Arrays.stream(values[i]).sum() * step * (values.length == 1 ? 1 : fejer(theta, count));
    }
    return new Total(
        power,
        lobes(values, step).stream()
            .sorted(Comparator.comparingDouble(Sample::intensity).reversed())
            .limit(LOBES)
            .mapToDouble(lobe -> climb(lobe, step / 2))
            .max()
            .orElse(0));
  }

  /** The weight of Fejér's first rule, which integrates over cos θ from evenly spaced θ. */
  private static double fejer(double theta, int count) {
    double sum =
        IntStream.rangeClosed(1, count / 2)
            .mapToDouble(m -> Math.cos(2 * m * theta) / (4.0 * m * m - 1))
            .sum();
    return 2 * (1 - 2 * sum) / count;
  }

  private static List<Sample> lobes(double[][] values, double step) {
    List<Sample> lobes = new ArrayList<>();
    int round = values[0].length;
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < round; j++) {
        double here = values[i][j];
        if (here >= Math.max(values[i][(j + 1) % round], values[i][(j + round - 1) % round])
            && here
                >= Math.max(
                    values[Math.max(0, i - 1)][j], values[Math.min(values.length - 1, i + 1)][j])) {
          lobes.add(new Sample((i + 0.5) * step, j * step, here));
        }
      }
    }
    return lobes;
  }

  private double climb(Sample start, double firstStep) {
    Sample best = start;
    for (int n = 0; n < 20; n++) {
      // Two moves at each length of step.
      double step = Math.scalb(firstStep, -(n / 2));
      Sample from = best;
      for (int way = 0; way < 2 * (space.dimensions() - 1); way++) {
        double move = way % 2 == 0 ? step : -step;
        double theta = from.theta() + (way < 2 ? 0 : move);
        double phi = from.phi() + (way < 2 ? move : 0);
        double value = intensity(theta, phi);
        best = value > best.intensity() ? new Sample(theta, phi, value) : best;
      }
    }
    return best.intensity();
  }
}
