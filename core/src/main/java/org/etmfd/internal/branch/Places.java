package org.etmfd.internal.branch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;

/** A coarse lattice over the part of a scene within its layers, with the medium at each place. */
final class Places {
  private static final int MOST = 6000;
  private static final int MOST_OF_A_LINE = 2048;
  private static final int FEWEST_A_SIDE = 4;

  /** The points at which the way between two places is looked at closely. */
  static final int BETWEEN = 8;

  final Scene scene;
  final List<Axis> axes;
  private final Box box;
  private final int[] counts;
  private final int[] strides;
  private final Medium[] owners;
  private final LinearSystem[] media;
  private final Map<Integer, List<LinearSystem>> between = new HashMap<>();

  Places(Scene scene, List<Axis> axes) {
    this.scene = scene;
    this.axes = axes;
    box = scene.interior();
    counts = axes.stream().mapToInt(axis -> Math.max(1, scene.grid().cells(axis))).toArray();
    boolean uniform = scene.objects().isEmpty() && scene.background().uniform();
    int most = uniform ? 0 : axes.size() == 1 ? MOST_OF_A_LINE : MOST;
    while (Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b) > most
        && Arrays.stream(counts).anyMatch(count -> count > FEWEST_A_SIDE)) {
      int finest =
          IntStream.range(0, counts.length)
              .filter(d -> counts[d] > FEWEST_A_SIDE)
              .boxed()
              .min(Comparator.comparingDouble(this::step))
              .orElseThrow();
      counts[finest] -= Math.max(1, counts[finest] / 16);
    }
    strides = new int[counts.length + 1];
    Arrays.setAll(strides, d -> d == 0 ? 1 : strides[d - 1] * counts[d - 1]);
    owners = new Medium[strides[counts.length]];
    Arrays.setAll(owners, place -> scene.mediumAt(point(place)));
    media = new LinearSystem[owners.length];
    Arrays.setAll(media, place -> medium(owners[place], point(place)));
  }

  int count() {
    return owners.length;
  }

  /** The distance between neighbours along the d-th axis. */
  double step(int d) {
    return box.size(axes.get(d)) / counts[d];
  }

  Point point(int place) {
    Point point = box.center();
    for (int d = 0; d < counts.length; d++) {
      Axis axis = axes.get(d);
      point = point.with(axis, box.min().get(axis) + (index(place, d) + 0.5) * step(d));
    }
    return point;
  }

  private int index(int place, int d) {
    return place / strides[d] % counts[d];
  }

  Medium owner(int place) {
    return owners[place];
  }

  LinearSystem medium(int place) {
    return media[place];
  }

  /** An owner's medium at any point; vacuum in a perfect conductor. */
  LinearSystem medium(Medium owner, Point at) {
    try {
      return owner.perfectConductor()
          ? LinearSystem.VACUUM
          : owner.at(Box.at(at).intersection(scene.grid().bounds()).min());
    } catch (InputException e) {
      // A formula need only hold at the grid's samples.
      return LinearSystem.VACUUM;
    }
  }

  /** The neighbour along the d-th axis, for the sign 1 or −1; −1 beyond the lattice. */
  int next(int place, int d, int sign) {
    int index = index(place, d) + sign;
    return index < 0 || index == counts[d] ? -1 : place + sign * strides[d];
  }

  /** The place on the far side of the lattice. */
  int opposite(int place, int d) {
    return place + (counts[d] - 1 - 2 * index(place, d)) * strides[d];
  }

  /** The media on the way from a place to the next along the d-th axis. */
  List<LinearSystem> between(int place, int d) {
    return between.computeIfAbsent(
        place * counts.length + d, unused -> between(point(place), point(next(place, d, 1))));
  }

  List<LinearSystem> between(Point from, Point to) {
    return IntStream.range(0, BETWEEN)
        .mapToObj(i -> from.plus(to.minus(from).times((i + 0.5) / BETWEEN)))
        .map(point -> medium(scene.mediumAt(point), point))
        .toList();
  }

  /** The places within a region, or else nearest to it. */
  IntStream near(Box region) {
    IntStream places = IntStream.of(0);
    for (int d = 0; d < counts.length; d++) {
      int from = nearest(d, region.min());
      int to = nearest(d, region.max());
      int stride = strides[d];
      places =
          places.flatMap(first -> IntStream.rangeClosed(from, to).map(i -> first + i * stride));
    }
    return places;
  }

  private int nearest(int d, Point point) {
    double steps = (point.get(axes.get(d)) - box.min().get(axes.get(d))) / step(d);
    return (int) Math.max(0, Math.min(counts[d] - 1, steps));
  }
}
