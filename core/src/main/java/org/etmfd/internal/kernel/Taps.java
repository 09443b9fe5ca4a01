package org.etmfd.internal.kernel;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.Strides;
import org.etmfd.space.Offset;
import org.etmfd.space.Operator;
import org.etmfd.space.Weight;
import org.jspecify.annotations.Nullable;

/**
 * One component of any {@link Operator}, flattened: groups of taps, each group times one weight.
 */
public final class Taps {
  /** The step of a group without a weight. */
  static final int PLAIN = Integer.MIN_VALUE;

  final int[] groupEnds;
  final int[] weightSteps;
  final int[] weightShifts;
  final int[] steps;
  final int[] shifts;

  /** The coefficients. */
  final double[] doubles;

  final float[] floats;
  private @Nullable Merged merged;
  private final int[] sourceSteps;

  private record Place(int step, int shift) {}

  /**
   * Compiles the terms for one target, reading the source along axis a from slot {@code sourceSlot
   * + a}.
   */
  public Taps(Operator operator, Field target, int sourceSlot, Strides strides) {
    Map<Place, Map<Place, Double>> groups = new LinkedHashMap<>();
    for (Operator.Term term : operator.only(t -> t.target() == target).terms()) {
      Weight weight = term.weight();
      term.outer()
          .taps()
          .forEach(
              (offset, factor) -> {
                Place group =
                    weight == null
                        ? new Place(PLAIN, 0)
                        : place(
                            strides,
                            target,
                            offset,
                            term.middle(),
                            Slot.of(weight, term.middle().axis()));
                term.inner()
                    .taps()
                    .forEach(
                        (inner, coefficient) ->
                            groups
                                .computeIfAbsent(group, unused -> new LinkedHashMap<>())
                                .merge(
                                    place(
                                        strides,
                                        target,
                                        offset.plus(inner),
                                        term.source(),
                                        sourceSlot + term.source().axis().index()),
                                    factor * coefficient,
                                    Double::sum));
              });
    }
    weightSteps = groups.keySet().stream().mapToInt(Place::step).toArray();
    weightShifts = groups.keySet().stream().mapToInt(Place::shift).toArray();
    groupEnds = groups.values().stream().mapToInt(Map::size).toArray();
    for (int g = 1; g < groupEnds.length; g++) {
      groupEnds[g] += groupEnds[g - 1];
    }
    List<Map.Entry<Place, Double>> taps =
        groups.values().stream().flatMap(group -> group.entrySet().stream()).toList();
    steps = taps.stream().mapToInt(tap -> tap.getKey().step()).toArray();
    sourceSteps = Arrays.stream(steps).distinct().toArray();
    shifts = taps.stream().mapToInt(tap -> tap.getKey().shift()).toArray();
    doubles = taps.stream().mapToDouble(Map.Entry::getValue).toArray();
    floats = new Constants(doubles).floats;
  }

  private Taps(Merged places, double[] coefficients) {
    groupEnds = new int[] {coefficients.length};
    weightSteps = new int[] {PLAIN};
    weightShifts = new int[1];
    steps = places.steps;
    shifts = places.shifts;
    sourceSteps = Arrays.stream(steps).distinct().toArray();
    doubles = coefficients;
    floats = new Constants(doubles).floats;
  }

  /** The distinct samples that are read, and which of them each tap reads. */
  static final class Merged {
    final int[] steps;
    final int[] shifts;
    final int[] places;

    private Merged(Taps taps) {
      Map<Long, Integer> known = new LinkedHashMap<>();
      places = new int[taps.steps.length];
      Arrays.setAll(
          places,
          t ->
              known.computeIfAbsent(
                  (long) taps.steps[t] << 32 | Integer.toUnsignedLong(taps.shifts[t]),
                  unused -> known.size()));
      steps = known.keySet().stream().mapToInt(key -> (int) (key >> 32)).toArray();
      shifts = known.keySet().stream().mapToInt(Long::intValue).toArray();
    }
  }

  Merged merged() {
    merged = merged != null ? merged : new Merged(this);
    return merged;
  }

  /** These taps where each row of weights, given by its step through the table, has one value. */
  public Taps folded(IntToDoubleFunction weights) {
    double[] sums = new double[merged().steps.length];
    for (int g = 0, t = 0; g < groupEnds.length; g++) {
      double weight = weightSteps[g] == PLAIN ? 1 : weights.applyAsDouble(weightSteps[g]);
      for (; t < groupEnds[g]; t++) {
        sums[merged().places[t]] += weight * doubles[t];
      }
    }
    return new Taps(merged(), sums);
  }

  private static Place place(Strides strides, Field from, Offset offset, Field to, int slot) {
    return new Place(strides.step(from, offset, to, slot), strides.shift(from, offset, to));
  }

  /**
   * Whether all that this reads at row 0 of a table, between two indices, is zero, as it is in most
   * of a grid at the start.
   */
  public boolean givesZero(double[][] table, int from, int to) {
    for (int step : sourceSteps) {
      for (int k = from; k < to; k++) {
        if (table[step][k] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Adds the transpose, applied to {@code values}, to the arrays of {@code into} that this reads.
   */
  public void addTransposed(
      double[][] weights, double[] values, double[][] into, int from, int to) {
    for (int k = from; k < to; k++) {
      for (int g = 0, t = 0; values[k] != 0 && g < groupEnds.length; g++) {
        double value =
            weightSteps[g] == PLAIN
                ? values[k]
                : values[k] * weights[weightSteps[g]][k + weightShifts[g]];
        for (; t < groupEnds[g]; t++) {
          into[steps[t]][k + shifts[t]] += doubles[t] * value;
        }
      }
    }
  }

  /** The steps through the table to the rows that this reads. */
  public int[] sourceSteps() {
    return sourceSteps.clone();
  }

  public boolean isEmpty() {
    return steps.length == 0;
  }

  /** The steps through the table to the weights that this reads. */
  public int[] weightSteps() {
    return Arrays.stream(weightSteps).filter(step -> step != PLAIN).distinct().toArray();
  }
}
