package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.source.SourceSamples;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/** The source currents within one row. */
public final class RowSources {
  private final int[] lanes;
  private final int[] signals;
  private final double[] amplitudes;
  private final SpanUpdate[] spans;

  /** For each entry, the weights of the stored states at the step's start, middle and end. */
  private final double[][][] weights;

  /** Compiles a row's entries for one part, leaving out those in perfect conductors. */
  RowSources(
      List<SourceSamples.Entry> all,
      int part,
      @Nullable LinearSystem[] media,
      RowMaterial material,
      UpdateCoefficients coefficients) {
    List<SourceSamples.Entry> entries =
        all.stream()
            .filter(e -> e.part() == part && media[e.lane()] != null)
            .sorted(Comparator.comparingInt(SourceSamples.Entry::lane))
            .toList();
    lanes = entries.stream().mapToInt(e -> Layout.PAD + e.lane()).toArray();
    signals = entries.stream().mapToInt(SourceSamples.Entry::signal).toArray();
    amplitudes = entries.stream().mapToDouble(SourceSamples.Entry::amplitude).toArray();
    spans = Arrays.stream(lanes).mapToObj(material::spanAt).toArray(SpanUpdate[]::new);
    weights = new double[lanes.length][][];
    for (int n = 0; n < lanes.length; n++) {
      LinearSystem medium = Objects.requireNonNull(media[lanes[n] - Layout.PAD]);
      boolean same =
          n > 0 && spans[n].equals(spans[n - 1]) && medium.equals(media[lanes[n - 1] - Layout.PAD]);
      weights[n] =
          same
              ? weights[n - 1]
              : Arrays.stream(coefficients.sourceWeights(medium))
                  .map(spans[n]::stored)
                  .toArray(double[][]::new);
    }
  }

  /**
   * Adds the currents between two array indices, given the signals at the step's start, middle and
   * end.
   */
  public void apply(
      double[] start, double[] middle, double[] end, Reals field, Reals states, int from, int to) {
    for (int n = first(from); n < lanes.length && lanes[n] < to; n++) {
      double f0 = amplitudes[n] * start[signals[n]];
      double f1 = amplitudes[n] * middle[signals[n]];
      double f2 = amplitudes[n] * end[signals[n]];
      double[][] g = weights[n];
      field.add(lanes[n], g[0][0] * f0 + g[1][0] * f1 + g[2][0] * f2);
      for (int s = 1; s < g[0].length; s++) {
        states.add(spans[n].stateIndex(s, lanes[n]), g[0][s] * f0 + g[1][s] * f1 + g[2][s] * f2);
      }
    }
  }

  /**
   * Adds to {@code out[at + k]} the current density, J/ε₀ or c₀M, for k between two array indices.
   */
  public void addDensity(double[] values, int from, int to, double[] out, int at) {
    for (int n = first(from); n < lanes.length && lanes[n] < to; n++) {
      out[at + lanes[n]] += amplitudes[n] * values[signals[n]];
    }
  }

  /** The same, times a factor, for a row. */
  void addDensity(double factor, double[] values, int from, int to, Reals out) {
    for (int n = first(from); n < lanes.length && lanes[n] < to; n++) {
      out.add(lanes[n], factor * amplitudes[n] * values[signals[n]]);
    }
  }

  /**
   * The same for c₀M as a step takes it. Half of that centres B in time; half of the value at the
   * step itself would leave a field in phase with the current, which would seem to do work.
   */
  void addMeanDensity(double[] values, int from, int to, double[] out, int at) {
    for (int n = first(from); n < lanes.length && lanes[n] < to; n++) {
      out[at + lanes[n]] += amplitudes[n] * values[values.length / 2 + signals[n]];
    }
  }

  private int first(int k) {
    int n = Arrays.binarySearch(lanes, k);
    while (n > 0 && lanes[n - 1] == k) {
      n--;
    }
    return n < 0 ? -n - 1 : n;
  }
}
