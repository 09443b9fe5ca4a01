package org.etmfd.internal.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;

/**
 * The frequencies of resonance at each place. Waves that grow short turn along the gradient, so
 * those are taken along the gradients of the density and of the field.
 */
final class ResonanceMap {
  /** The resonances along one direction, highest first. */
  record Along(Point direction, List<Complex> frequencies) {
    int above(double omega) {
      return (int) frequencies.stream().filter(each -> each.re() > omega).count();
    }
  }

  private final Places places;
  private final HeldWaves held;
  private final List<List<Along>> all = new ArrayList<>();

  ResonanceMap(Places places, HeldWaves held) {
    this.places = places;
    this.held = held;
    List<Point> last = List.of();
    for (int place = 0; place < places.count(); place++) {
      LinearSystem medium = places.medium(place);
      List<Point> directions = directions(place);
      all.add(
          place > 0 && directions.equals(last) && medium.equals(places.medium(place - 1))
              ? all.get(place - 1)
              : directions.stream()
                  .map(k -> new Along(k, Waves.in(medium).resonances(k)))
                  .toList());
      last = directions;
    }
  }

  /** None where the medium does not gyrate. */
  List<Along> at(int place) {
    return all.get(place);
  }

  /** Whether a resonance may pass an angular frequency between two places. */
  boolean crosses(int place, int other, double omega) {
    return at(place).stream()
        .anyMatch(
            own -> at(other).stream().anyMatch(next -> own.above(omega) != next.above(omega)));
  }

  private List<Point> directions(int place) {
    LinearSystem medium = places.medium(place);
    if (medium.gyration().isEmpty()) {
      return List.of();
    }
    List<Point> ends = held.fan(medium).ends();
    List<Point> gradients =
        Stream.of(
                gradient(place, m -> m.rates().times(m.rates()).get(0, 0)),
                gradient(place, m -> m.gyration().map(Gyration::fastest).orElse(0.0)))
            .filter(gradient -> gradient.length() > 0)
            .map(gradient -> gradient.times(1 / gradient.length()))
            .distinct()
            .toList();
    return ends.size() == 1 || gradients.isEmpty() ? ends : gradients;
  }

  private Point gradient(int place, ToDoubleFunction<LinearSystem> property) {
    Point gradient = Point.ZERO;
    double own = property.applyAsDouble(places.medium(place));
    for (int d = 0; d < places.axes.size(); d++) {
      double change = 0;
      int sides = 0;
      for (int sign = -1; sign <= 1; sign += 2) {
        int next = places.next(place, d, sign);
        if (next >= 0 && places.owner(next).equals(places.owner(place))) {
          change += sign * (property.applyAsDouble(places.medium(next)) - own);
          sides++;
        }
      }
      if (Math.abs(change) > 1e-12 * Math.abs(own)) {
        gradient = gradient.with(places.axes.get(d), change / sides / places.step(d));
      }
    }
    return gradient;
  }
}
