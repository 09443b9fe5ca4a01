package org.etmfd.studies.compare;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.solver.Simulation;

/** A run's fields at the samples of some grid, outside the absorbing layers. */
final class Sampled {
  private final Map<Field, double[][]> values = new EnumMap<>(Field.class);

  Sampled(Simulation run, Grid grid, Box region) {
    this(run, grid, region, List.of(Field.Kind.values()));
  }

  Sampled(Simulation run, Grid grid, Box region, List<Field.Kind> kinds) {
    for (Field.Kind kind : kinds) {
      for (Field field : grid.fields(kind)) {
        Lattice points = grid.samples(field);
        for (Axis axis : grid.axes()) {
          double slack = 1e-9 * grid.spacing(axis);
          points =
              points.with(
                  axis,
                  Arrays.stream(points.coordinates(axis))
                      .filter(
                          at ->
                              at >= region.min().get(axis) - slack
                                  && at <= region.max().get(axis) + slack)
                      .toArray());
        }
        if (points.size() > 0) {
          values.put(field, run.read(field, points));
        }
      }
    }
  }

  double norm(Field.Kind kind) {
    return distance(kind, this, 0);
  }

  /** The relative ℓ² errors of the fields that are not zero in the reference. */
  Map<Field.Kind, Double> errorsAgainst(Sampled reference) {
    Map<Field.Kind, Double> errors = new EnumMap<>(Field.Kind.class);
    for (Field.Kind kind : Field.Kind.values()) {
      double norm = reference.norm(kind);
      if (norm > 0) {
        errors.put(kind, distance(kind, reference, 1) / norm);
      }
    }
    return errors;
  }

  private double distance(Field.Kind kind, Sampled other, double weight) {
    double sum = 0;
    for (Map.Entry<Field, double[][]> entry : values.entrySet()) {
      double[][] own = entry.getValue();
      double[][] theirs = Objects.requireNonNull(other.values.get(entry.getKey()));
      for (int i = 0; entry.getKey().kind() == kind && i < own.length; i++) {
        for (int j = 0; j < own[i].length; j++) {
          double difference = own[i][j] - weight * theirs[i][j];
          sum += difference * difference;
        }
      }
    }
    return Math.sqrt(sum);
  }
}
