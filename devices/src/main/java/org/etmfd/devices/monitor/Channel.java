package org.etmfd.devices.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.math.Complex;
import org.etmfd.monitor.Gauge;
import org.etmfd.monitor.Recording;
import org.etmfd.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * One component on one lattice, with its running Fourier sums. Points are in the lattice's order.
 */
final class Channel {
  /** An array's header, and its padding to a cache line. */
  private static final int ARRAY_OVERHEAD = 48;

  /** For the real part, and then for any imaginary one. */
  private final Gauge[] gauges;

  private final Gauge[] incident;
  private final double[][] rows;
  private final double[][] values;
  private final double toElectric;

  /** The real and then the imaginary sums of each frequency. */
  private final double[][] sums;

  private double[][] results;

  /** Reads {@code run}, less {@code subtracted} if there is one. */
  Channel(
      Recording run, @Nullable Recording subtracted, Field field, Lattice points, int frequencies) {
    gauges = gauges(run, field, points);
    incident = subtracted == null ? new Gauge[0] : gauges(subtracted, field, points);
    rows = points.newValues();
    values = new double[gauges.length][Math.toIntExact(points.size())];
    sums = new double[2 * frequencies][values[0].length];
    results = sums;
    Units units = run.scene().units();
    toElectric =
        switch (field.kind()) {
          case ELECTRIC -> 1;
          case MAGNETIC -> units.speedOfLight();
          case CURRENT -> run.dt() / units.epsilon0();
        };
  }

  /** Returns the memory of a channel. Under continuous waves it keeps two windows. */
  static long bytes(Lattice points, int frequencies, boolean windows) {
    return rowBytes(points) + arrayBytes(points.size()) * (1 + (windows ? 4L : 2L) * frequencies);
  }

  /** Returns the memory of {@link Lattice#newValues}. */
  static long rowBytes(Lattice points) {
    int rows = points.count(Axis.X);
    return rows * arrayBytes(points.size() / Math.max(1, rows));
  }

  private static long arrayBytes(long length) {
    return Double.BYTES * length + ARRAY_OVERHEAD;
  }

  /** From now on the results are those of the last {@link #closeWindow}. */
  void useWindows() {
    results = new double[sums.length][values[0].length];
  }

  /**
   * Adds the present values times one factor a sum. Returns their sum of squares, in units of E².
   */
  double add(double[] factors) {
    double square = 0;
    for (int part = 0; part < gauges.length; part++) {
      square += read(part);
      // The factors are cosines and sines in turn, and i(cos + i sin) = −sin + i cos.
      for (int s = 0; s < sums.length; s++) {
        addScaled(
            sums[s],
            part == 0 ? factors[s] : s % 2 == 0 ? -factors[s + 1] : factors[s - 1],
            values[part]);
      }
    }
    return square * toElectric * toElectric;
  }

  private static Gauge[] gauges(Recording run, Field field, Lattice points) {
    return Stream.concat(Stream.of(run), run.imaginary().stream())
        .map(part -> part.gauge(field, points))
        .toArray(Gauge[]::new);
  }

  /** Returns the sum of the squares. */
  private double read(int part) {
    double[] own = values[part];
    gauges[part].read(rows);
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, own, i * rows[i].length, rows[i].length);
    }
    if (incident.length > 0) {
      incident[part].read(rows);
      int at = 0;
      for (double[] row : rows) {
        for (double value : row) {
          own[at++] -= value;
        }
      }
    }
    double square = 0;
    for (double value : own) {
      square += value * value;
    }
    return square;
  }

  private static void addScaled(double[] sum, double factor, double[] values) {
    for (int p = 0; p < sum.length; p++) {
      sum[p] += factor * values[p];
    }
  }

  /**
   * Makes the sums the results, and starts anew. Adds the squares of the results and of their
   * change to {@code squares}.
   */
  void closeWindow(double[] squares) {
    double scale = toElectric * toElectric;
    for (int s = 0; s < sums.length; s++) {
      for (int p = 0; p < sums[s].length; p++) {
        double change = sums[s][p] - results[s][p];
        squares[0] += scale * sums[s][p] * sums[s][p];
        squares[1] += scale * change * change;
        results[s][p] = sums[s][p];
        sums[s][p] = 0;
      }
    }
  }

  /** Returns a part of what the last {@link #add} read. */
  double latest(int part, int point) {
    return values[part][point];
  }

  /** Returns 1, or 2 for a complex field. */
  int parts() {
    return values.length;
  }

  /** Returns the factor that makes the component comparable with E. */
  double toElectric() {
    return toElectric;
  }

  Complex result(int frequency, int point) {
    return new Complex(results[2 * frequency][point], results[2 * frequency + 1][point]);
  }

  /** Returns the arrays that a checkpoint must hold. */
  List<double[]> state() {
    return Stream.of(sums, results).distinct().flatMap(Arrays::stream).toList();
  }
}
