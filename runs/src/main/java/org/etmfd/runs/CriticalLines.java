package org.etmfd.runs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.medium.LinearSystem;

/** Where one graded medium has its cut-offs and resonances in a section, at a frequency. */
final class CriticalLines {
  private static final int SIDE = 128;

  private final Section section;
  private final Box bounds;
  private final Function<Point, Optional<LinearSystem>> medium;
  private final Predicate<Point> open;
  private final double omega;
  private final Map<Point, Map<PlasmaLayer, Double>> gyrating = new HashMap<>();
  private final List<double[]> cutOff;

  /** Takes the medium where it has a value, and the points that no other covers. */
  CriticalLines(
      Section section,
      Box bounds,
      Function<Point, Optional<LinearSystem>> medium,
      Predicate<Point> open,
      double frequency) {
    this.section = section;
    this.bounds = bounds;
    this.medium = medium;
    this.open = open;
    omega = 2 * Math.PI * frequency;
    cutOff = section.zeros(this::realPermittivity, false, bounds, SIDE, open);
  }

  /** Returns where Re ε passes zero, in the part that does not gyrate. */
  List<double[]> cutOff() {
    return cutOff;
  }

  /** Returns the layers of the part that gyrates. */
  Map<PlasmaLayer, List<double[]>> layers() {
    Map<PlasmaLayer, List<double[]>> layers = new TreeMap<>();
    for (PlasmaLayer layer :
        gyrating.values().stream()
            .flatMap(own -> own.keySet().stream())
            .collect(Collectors.toSet())) {
      layers.put(
          layer,
          section.zeros(
              p ->
                  gyrating.containsKey(p)
                      ? gyrating.get(p).getOrDefault(layer, 0.0) - omega
                      : Double.NaN,
              false,
              bounds,
              SIDE,
              open.and(p -> medium.apply(p).filter(layer::existsIn).isPresent())));
    }
    layers.values().removeIf(List::isEmpty);
    return layers;
  }

  /** Where the medium gyrates, this notes its layers instead. */
  private double realPermittivity(Point p) {
    LinearSystem system = medium.apply(p).orElse(null);
    if (system != null && system.gyration().isPresent()) {
      gyrating.put(p, PlasmaLayer.of(system));
      return Double.NaN;
    }
    return system == null ? Double.NaN : system.permittivity(omega).re();
  }
}
