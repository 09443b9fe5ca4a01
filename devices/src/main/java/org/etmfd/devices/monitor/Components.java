package org.etmfd.devices.monitor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.monitor.Recording;
import org.etmfd.scene.Scene;

/** The components that a monitor is asked for; none stands for all of E and B. */
record Components(List<Field> asked) {
  Components {
    asked = asked.stream().distinct().toList();
  }

  /** The run's real part under a component's name, and any imaginary part after it. */
  static Map<String, Recording> parts(Recording recording, Field field) {
    Map<String, Recording> parts = new LinkedHashMap<>(Map.of(field.key(), recording));
    recording.imaginary().ifPresent(part -> parts.put(field.key() + "_im", part));
    return parts;
  }

  List<Field> on(Grid grid) {
    return asked.isEmpty()
        ? Stream.of(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC)
            .flatMap(kind -> grid.fields(kind).stream())
            .toList()
        : asked;
  }

  void check(Scene scene, Problems problems) {
    asked.forEach(field -> scene.checkField("fields", field, problems));
  }

  /** Reports, besides, a region that is misplaced or holds no sample. */
  void check(Scene scene, Box region, Problems problems) {
    check(scene, problems);
    Problems placement = new Problems();
    scene.checkRegion(Regions.key(region), region, placement);
    placement.list().forEach(problems::add);
    if (!placement.hasErrors()
        && on(scene.grid()).stream()
            .anyMatch(field -> samples(scene.grid(), field, region).size() == 0)) {
      problems.error(
          "max",
          "the region is thinner than a cell, and misses the samples",
          "widen it, or make min and max equal for a slice");
    }
  }

  /** Returns the memory of one value for each sample in a region, in arrays as gauges fill them. */
  long bytes(Grid grid, Box region) {
    return on(grid).stream()
        .mapToLong(field -> Channel.rowBytes(samples(grid, field, region)))
        .sum();
  }

  /** Returns a component's own samples in a region; where that is flat, its one coordinate. */
  static Lattice samples(Grid grid, Field field, Box given) {
    Box region = grid.flatten(given);
    Lattice points = grid.samples(field);
    for (Axis axis : grid.axes()) {
      double slack = 1e-9 * grid.spacing(axis);
      double from = region.min().get(axis);
      double to = region.max().get(axis);
      points =
          from == to
              ? points.with(axis, from)
              : points.with(
                  axis,
                  Arrays.stream(points.coordinates(axis))
                      .filter(x -> x >= from - slack && x <= to + slack)
                      .toArray());
    }
    return points;
  }
}
