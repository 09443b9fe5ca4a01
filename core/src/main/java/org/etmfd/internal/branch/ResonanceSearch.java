package org.etmfd.internal.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.medium.Waves;

/** Finds the resonances that waves get to. */
final class ResonanceSearch {
  private static final int BISECTIONS = 10;

  /** A cone is to be a cell wide at this share of the domain's shortest side from its source. */
  private static final double CONE_LENGTH = 0.25;

  private final Places places;
  private final HeldWaves held;
  private final ResonanceMap map;
  private final Grid grid;

  ResonanceSearch(Places places, HeldWaves held, ResonanceMap map) {
    this.places = places;
    this.held = held;
    this.map = map;
    grid = places.scene.grid();
  }

  /** Where a graded medium passes through resonance at one frequency. */
  List<Resonance> layers(Reach reach) {
    List<Resonance> found = new ArrayList<>();
    for (int place = 0; place < places.count(); place++) {
      for (int d = 0; d < places.axes.size(); d++) {
        int next = places.next(place, d, 1);
        if (next >= 0
            && places.owner(next).equals(places.owner(place))
            && (reached(reach, place) || reached(reach, next))
            && map.crosses(place, next, reach.omega)) {
          addLayers(reach, place, next, found);
        }
      }
    }
    return found;
  }

  private static boolean reached(Reach reach, int place) {
    return reach.amplitude(place, 0) + reach.amplitude(place, 1) > 0;
  }

  private void addLayers(Reach reach, int place, int next, List<Resonance> found) {
    Medium owner = places.owner(place);
    Point from = places.point(place);
    Point way = places.point(next).minus(from);
    int denser = strength(places.medium(next)) > strength(places.medium(place)) ? next : place;
    for (ResonanceMap.Along along : map.at(denser)) {
      Point k = along.direction();
      DoubleFunction<List<Complex>> at = share -> resonances(owner, from.plus(way.times(share)), k);
      List<Complex> first = at.apply(0);
      List<Complex> last = at.apply(1);
      for (int r = 0; r < Math.max(first.size(), last.size()); r++) {
        int rank = r;
        OptionalDouble share =
            root(
                t -> ranked(at.apply(t), rank).re() - reach.omega,
                ranked(first, r).re() - reach.omega,
                ranked(last, r).re() - reach.omega);
        if (share.isPresent()) {
          Point point = from.plus(way.times(share.getAsDouble()));
          layer(reach, place, next, point, k, rank).ifPresent(found::add);
        }
      }
    }
  }

  private static double strength(LinearSystem medium) {
    return Math.abs(medium.rates().times(medium.rates()).get(0, 0));
  }

  private Optional<Resonance> layer(Reach reach, int place, int next, Point at, Point k, int rank) {
    Medium owner = places.owner(place);
    LinearSystem medium = places.medium(owner, at);
    if (!held.gyrates(medium)) {
      return Optional.empty();
    }
    Complex omega = ranked(resonances(owner, at, k), rank);
    Pole pole = pole(medium, k, omega);
    double amplitude =
        Math.max(reach.amplitude(place, pole.mode(), at), reach.amplitude(next, pole.mode(), at));
    if (amplitude == 0) {
      return Optional.empty();
    }
    Point gradient = Point.ZERO;
    Point overCell = Point.ZERO;
    for (Axis axis : places.axes) {
      Point nudge = Point.ZERO.with(axis, grid.spacing(axis) / 16);
      double change = 16 * (ranked(resonances(owner, at.plus(nudge), k), rank).re() - omega.re());
      gradient = gradient.with(axis, change / grid.spacing(axis));
      overCell = overCell.with(axis, change);
    }
    // Budden's parameter.
    double thickness =
        omega.re() / places.scene.units().speedOfLight() * pole.residue() / gradient.length();
    return Optional.of(
        new Resonance(
            Resonance.Form.LAYER,
            at,
            owner,
            medium,
            k,
            pole.mode(),
            omega,
            overCell.length(),
            amplitude,
            pole.residue() == 0 ? 0 : Math.min(1, Math.PI * thickness)));
  }

  /**
   * The resonances within a band that are much the same all over a region, so that the frequencies
   * at which layers are sought would pass them by. They are grouped by frequency.
   */
  List<List<Resonance>> plateaus(double low, double high, double spacing) {
    Map<Long, List<Resonance>> groups = new TreeMap<>();
    for (int place = 0; place < places.count(); place++) {
      LinearSystem medium = places.medium(place);
      for (ResonanceMap.Along along :
          held.gyrates(medium) ? map.at(place) : List.<ResonanceMap.Along>of()) {
        for (Complex omega : along.frequencies()) {
          double slack = 1e-3 * omega.re() - omega.im();
          if (omega.re() > low - slack
              && omega.re() < high + slack
              && flat(place, omega, spacing + slack)) {
            Pole pole = pole(medium, along.direction(), omega);
            groups
                .computeIfAbsent(Math.round(50 * Math.log(omega.re())), unused -> new ArrayList<>())
                .add(
                    new Resonance(
                        Resonance.Form.PLATEAU,
                        places.point(place),
                        places.owner(place),
                        medium,
                        along.direction(),
                        pole.mode(),
                        omega,
                        0,
                        0,
                        pole.residue() > 0 ? 1 : 0));
          }
        }
      }
    }
    return groups.values().stream()
        .map(group -> group.stream().filter(each -> each.absorbed() > 0).toList())
        .filter(group -> !group.isEmpty())
        .toList();
  }

  /**
   * Whether at its rate of change a resonance would stay within a range across the whole domain.
   */
  private boolean flat(int place, Complex omega, double range) {
    for (int d = 0; d < places.axes.size(); d++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        int next = places.next(place, d, sign);
        if (next >= 0 && places.owner(next).equals(places.owner(place))) {
          double change =
              map.at(next).stream()
                  .mapToDouble(
                      along ->
                          Math.abs(Resonance.nearest(along.frequencies(), omega).re() - omega.re()))
                  .min()
                  .orElse(0);
          if (change * grid.bounds().size(places.axes.get(d)) > range * places.step(d)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * The cones of a source that is thin in two directions or more, and so holds waves of any length.
   */
  List<Resonance> cones(Box source, double omega) {
    Point at = source.intersection(places.scene.interior()).center();
    Medium owner = places.scene.mediumAt(at);
    LinearSystem medium = places.medium(owner, at);
    if (!held.gyrates(medium)
        || places.axes.stream().filter(axis -> source.size(axis) <= 2 * grid.spacing(axis)).count()
            < 2) {
      return List.of();
    }
    HeldWaves.Fan fan = held.fan(medium);
    DoubleFunction<List<Complex>> along =
        share -> Waves.in(medium).resonances(fan.at(share * Math.PI / 2));
    double cell = places.axes.stream().mapToDouble(grid::spacing).max().orElseThrow();
    double length =
        CONE_LENGTH
            * places.axes.stream().mapToDouble(places.scene.interior()::size).min().orElseThrow();
    List<Resonance> found = new ArrayList<>();
    for (int r = 0; r < along.apply(0).size() && fan.ends().size() > 1; r++) {
      int rank = r;
      DoubleUnaryOperator above = share -> ranked(along.apply(share), rank).re() - omega;
      root(above, above.applyAsDouble(0), above.applyAsDouble(1))
          .ifPresent(
              share -> {
                Point k = fan.at(share * Math.PI / 2);
                Complex own = ranked(along.apply(share), rank);
                double perRadian =
                    Math.abs(above.applyAsDouble(share + 1e-4) - above.applyAsDouble(share))
                        / (1e-4 * Math.PI / 2);
                found.add(
                    new Resonance(
                        Resonance.Form.CONE,
                        at,
                        owner,
                        medium,
                        k,
                        pole(medium, k, own).mode(),
                        own,
                        perRadian * cell / length,
                        1,
                        1));
              });
    }
    return found;
  }

  /** The mode that resonates, whose n² is about residue/(ω_resonance − ω). */
  private record Pole(int mode, double residue) {}

  private Pole pole(LinearSystem medium, Point k, Complex omega) {
    // Round the complex frequency, since collisions would hide the pole from the real axis.
    Complex offset = Complex.of(1e-6 * omega.re());
    Complex jump = Complex.of(0);
    double[] sizes = new double[HeldWaves.MODES];
    // The modes may swap names here, but their sum is smooth unless one has a pole.
    for (int mode = held.polarization() == Polarization.TE ? 1 : 0; mode < sizes.length; mode++) {
      Complex below = held.indexSquared(medium, omega.minus(offset), k, mode);
      sizes[mode] = below.abs();
      jump = jump.plus(below).minus(held.indexSquared(medium, omega.plus(offset), k, mode));
    }
    return new Pole(
        sizes[0] > sizes[1] ? 0 : 1, jump.abs() > 0.1 ? jump.abs() * offset.re() / 2 : 0);
  }

  private List<Complex> resonances(Medium owner, Point at, Point direction) {
    return Waves.in(places.medium(owner, at)).resonances(direction);
  }

  private static Complex ranked(List<Complex> frequencies, int rank) {
    return rank < frequencies.size() ? frequencies.get(rank) : Complex.of(0);
  }

  /** Where a function passes zero between 0 and 1, given its ends; nowhere if it jumps there. */
  private static OptionalDouble root(DoubleUnaryOperator function, double first, double last) {
    if ((first > 0) == (last > 0)) {
      return OptionalDouble.empty();
    }
    double[] ends = {0, 1};
    double[] values = {first, last};
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (ends[0] + ends[1]) / 2;
      double value = function.applyAsDouble(middle);
      int side = (value > 0) == (first > 0) ? 0 : 1;
      ends[side] = middle;
      values[side] = value;
    }
    return Math.abs(values[1] - values[0]) > 0.25 * Math.abs(last - first)
        ? OptionalDouble.empty()
        : OptionalDouble.of(ends[0] + (ends[1] - ends[0]) * values[0] / (values[0] - values[1]));
  }
}
