package org.etmfd.internal.branch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.Side;
import org.etmfd.math.Complex;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;

/**
 * How much of the sources' amplitude gets to each place in each mode, at one frequency. A wave
 * takes the way and the direction in which it decays least, so this is an upper estimate. It
 * changes its mode only at surfaces and walls, and through the window at the O cut-off.
 */
final class Reach {
  /** Beyond this many e-foldings, nothing is left. */
  private static final double LOST = 8;

  private record Visit(int place, int mode, double decay) {}

  final double omega;
  private final Places places;
  private final HeldWaves held;
  private final ResonanceMap resonances;
  private final double wavenumber;
  private final double[][] decays;
  private final double[][] rates;
  private final double[] along;
  private final PriorityQueue<Visit> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Visit::decay));

  Reach(Places places, HeldWaves held, ResonanceMap resonances, List<Box> sources, double omega) {
    this.places = places;
    this.held = held;
    this.resonances = resonances;
    this.omega = omega;
    wavenumber = omega / places.scene.units().speedOfLight();
    decays = new double[HeldWaves.MODES][places.count()];
    rates = new double[HeldWaves.MODES][places.count()];
    along = new double[places.count()];
    Arrays.fill(along, Double.NaN);
    for (int mode = 0; mode < HeldWaves.MODES; mode++) {
      Arrays.fill(decays[mode], Double.POSITIVE_INFINITY);
      Arrays.fill(rates[mode], Double.NaN);
    }
    sources.stream().flatMapToInt(places::near).forEach(place -> offerBoth(place, 0));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (visit.decay() == decays[visit.mode()][visit.place()]) {
        for (int d = 0; d < places.axes.size(); d++) {
          leave(visit, d, 1);
          leave(visit, d, -1);
        }
      }
    }
  }

  double amplitude(int place, int mode) {
    return Math.exp(-decays[mode][place]);
  }

  /** The amplitude at a point beside a place. What collisions take on that last way is left in. */
  double amplitude(int place, int mode, Point beside) {
    if (amplitude(place, mode) == 0) {
      return 0;
    }
    Point from = places.point(place);
    double rate =
        places.between(from, beside).stream()
            .map(medium -> index(medium, mode))
            .mapToDouble(n -> n.im() > n.re() ? wavenumber * n.im() : 0)
            .average()
            .orElseThrow();
    return amplitude(place, mode) * Math.exp(-rate * beside.minus(from).length());
  }

  private void leave(Visit from, int d, int sign) {
    int to = places.next(from.place(), d, sign);
    if (to < 0) {
      Axis axis = places.axes.get(d);
      if (places.scene.grid().periodic(axis)) {
        int across = places.opposite(from.place(), d);
        offer(across, from.mode(), from.decay() + rate(across, from.mode()) * places.step(d));
      } else if (places.scene.layer(Side.of(axis, sign > 0)).isEmpty()) {
        offerBoth(from.place(), from.decay());
      }
      return;
    }
    if (!places.owner(to).equals(places.owner(from.place()))) {
      offerBoth(from.place(), from.decay());
      offerBoth(to, from.decay());
      return;
    }
    if (decays[from.mode()][to] > from.decay()) {
      offer(to, from.mode(), from.decay() + decay(Math.min(from.place(), to), d, from.mode()));
    }
    if (decays[1 - from.mode()][to] > from.decay()) {
      offer(to, 1 - from.mode(), from.decay() + conversion(from.place(), to, places.step(d)));
    }
  }

  private void offerBoth(int place, double decay) {
    offer(place, 0, decay);
    offer(place, 1, decay);
  }

  private void offer(int place, int mode, double decay) {
    if (decay < Math.min(LOST, decays[mode][place]) && !places.owner(place).perfectConductor()) {
      decays[mode][place] = decay;
      queue.add(new Visit(place, mode, decay));
    }
  }

  /** The e-foldings from a place to the next. A whole evanescent layer may lie between the two. */
  private double decay(int place, int d, int mode) {
    int next = places.next(place, d, 1);
    double low = Math.min(rate(place, mode), rate(next, mode)) * places.step(d);
    double high = Math.max(rate(place, mode), rate(next, mode)) * places.step(d);
    if (high - low < 0.01 + 0.3 * low && !resonances.crosses(place, next, omega)) {
      return (low + high) / 2;
    }
    return places.step(d)
        * wavenumber
        * places.between(place, d).stream()
            .mapToDouble(medium -> index(medium, mode).im())
            .average()
            .orElseThrow();
  }

  private double rate(int place, int mode) {
    if (Double.isNaN(rates[mode][place])) {
      rates[mode][place] = wavenumber * index(places.medium(place), mode).im();
    }
    return rates[mode][place];
  }

  /** The index in the direction of least decay. */
  private Complex index(LinearSystem medium, int mode) {
    return held.fan(medium).ends().stream()
        .map(held.indices(medium, omega, mode))
        .min(Comparator.comparingDouble(Complex::im))
        .orElseThrow();
  }

  /**
   * The e-foldings that a change of mode costs between neighbours. At P = 0 the modes meet for n² =
   * Y/(1 + Y) along the field, and a wave tunnels by what the grid lacks of that direction.
   */
  private double conversion(int from, int to, double distance) {
    LinearSystem here = places.medium(from);
    LinearSystem there = places.medium(to);
    if (held.polarization() != Polarization.FULL || !held.gyrates(here) || !held.gyrates(there)) {
      return Double.POSITIVE_INFINITY;
    }
    double first = along(from);
    double second = along(to);
    if (first * second > 0) {
      return here.size() > 2 && Waves.in(here).plasma() && namesSwap(here, there)
          ? 0
          : Double.POSITIVE_INFINITY;
    }
    Gyration gyration = here.gyration().orElseThrow();
    double y = gyration.fastest() / omega;
    double lacking = Math.pow(gyration.axis().minus(held.within(gyration.axis())).length(), 2);
    double scale = wavenumber * distance / Math.abs(first - second);
    return Math.PI / 2 * scale * Math.sqrt(y / 2) * y / (1 + y) * lacking;
  }

  /** Re P. */
  private double along(int place) {
    if (Double.isNaN(along[place])) {
      along[place] = places.medium(place).permittivity(omega).re();
    }
    return along[place];
  }

  /** With ions, RL − PS has zeros, at which a wave goes on under the other name. */
  private boolean namesSwap(LinearSystem here, LinearSystem there) {
    return here.size() == there.size() && difference(here) * difference(there) < 0;
  }

  /** The sign of RL − PS, less its changes at cyclotron frequencies. */
  private double difference(LinearSystem medium) {
    Waves waves = Waves.in(medium);
    double r = waves.right(omega).re();
    double l = waves.left(omega).re();
    double sign = Math.signum(r * l - waves.along(omega).re() * (r + l) / 2);
    for (int s = 1; s < medium.size(); s++) {
      sign *= Math.signum(omega - Math.abs(medium.gyration().orElseThrow().rate(s)));
    }
    return sign;
  }
}
