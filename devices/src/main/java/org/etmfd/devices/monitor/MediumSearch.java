package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;

/**
 * Looks through a region for matter that differs from one medium, thin sheets and wires included.
 */
final class MediumSearch {
  /** A contrast in ε that reflects a ten-millionth of the power. */
  private static final double ALIKE = 1e-3;

  /** A graded medium is sampled so many times across the domain, if it has as many cells. */
  private static final int GRADED_SAMPLES = 32;

  /** Stands for the background among the indices of objects. */
  static final int BACKGROUND = -1;

  /** What was found, and where. */
  record Find(int object, Point where) {}

  private final Scene scene;
  private final Grid grid;
  private final Scene home;
  private final Point standard;
  private final List<Double> frequencies;

  /**
   * Compares {@code scene} with what {@code home} has at a point, at the ends and the middle of a
   * band.
   */
  MediumSearch(Scene scene, Scene home, Point standard, List<Double> band) {
    this.scene = scene;
    this.home = home;
    this.standard = standard;
    grid = scene.grid();
    frequencies = Stream.of(0, band.size() / 2, band.size() - 1).distinct().map(band::get).toList();
  }

  Optional<Find> within(Box region) {
    return within(
        region,
        IntStream.iterate(scene.objects().size() - 1, o -> o >= BACKGROUND, o -> o - 1)
            .boxed()
            .toList());
  }

  /** The objects come from the top down. */
  private Optional<Find> within(Box region, List<Integer> objects) {
    Point center = region.center();
    double radius = region.max().minus(center).length();
    List<Integer> near = new ArrayList<>();
    for (int o : objects) {
      double distance = distance(o, center);
      if (distance <= radius
          && (o == BACKGROUND || scene.objects().get(o).shape().bounds().overlaps(region))) {
        near.add(o);
      }
      if (distance < -radius) {
        break;
      }
    }
    Medium usual = home.mediumAt(standard);
    if (near.stream()
        .map(this::medium)
        .allMatch(medium -> medium.uniform() && medium.equals(usual))) {
      return Optional.empty();
    }
    int top = near.stream().filter(o -> distance(o, center) <= 0).findFirst().orElse(BACKGROUND);
    if (frequencies.stream().anyMatch(f -> scene.contrast(center, home, standard, f) > ALIKE)) {
      return Optional.of(new Find(top, center));
    }
    boolean filled = near.size() == 1;
    ToDoubleFunction<Axis> excess =
        axis ->
            region.size(axis)
                / (filled
                    ? Math.max(grid.spacing(axis), grid.bounds().size(axis) / GRADED_SAMPLES)
                    : grid.spacing(axis) / 2);
    Axis longest = Collections.max(grid.axes(), Comparator.comparingDouble(excess));
    if (filled && medium(top).uniform()) {
      return Optional.empty();
    }
    if (excess.applyAsDouble(longest) <= 1) {
      // A conductor acts however thin it is, so the samples may have missed one.
      return near.stream()
          .filter(
              o ->
                  o > top
                      && medium(o).perfectConductor()
                      && scene.objects().get(o).shape().thickness(grid) < grid.largestSpacing())
          .findFirst()
          .map(o -> new Find(o, center));
    }
    double middle = center.get(longest);
    return within(region.with(longest, region.min().get(longest), middle), near)
        .or(() -> within(region.with(longest, middle, region.max().get(longest)), near));
  }

  private double distance(int object, Point p) {
    return object == BACKGROUND
        ? Double.NEGATIVE_INFINITY
        : scene.objects().get(object).shape().signedDistance(p.x(), p.y(), p.z());
  }

  private Medium medium(int object) {
    return object == BACKGROUND ? scene.background() : scene.objects().get(object).medium();
  }
}
