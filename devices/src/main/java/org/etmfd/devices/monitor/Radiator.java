package org.etmfd.devices.monitor;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;

/**
 * One component of a current, and its radiation integral ∫ J exp(−iku·r) for unit vectors u.
 *
 * <p>About the current's centre the integral is smooth in each component of u. So it is tabulated
 * once, an axis at a time, and a direction then costs an interpolation, however large the current.
 */
final class Radiator {
  /** The table's nodes that a direction draws on, along each axis. */
  private static final int STENCIL = 8;

  /** The most phase between nodes. The interpolation then errs by under 1e-5 of the peak. */
  private static final double PHASE_STEP = 0.5;

  private static final double[] ONE = {1};

  /** The denominators of Lagrange's weights. */
  private static final double[] DENOMINATORS =
      IntStream.range(0, STENCIL)
          .mapToDouble(
              i ->
                  IntStream.range(0, STENCIL)
                      .filter(j -> j != i)
                      .mapToDouble(j -> i - j)
                      .reduce(1, (a, b) -> a * b))
          .toArray();

  private final Field component;
  private final Box extent;
  private final Point center;
  private final double wavenumber;

  /** By axis, the table's intervals between u = −1 and 1; none where the current is flat. */
  private final int[] intervals = new int[3];

  /** By axis, the table's size. */
  private final int[] sizes;

  /** Real and imaginary parts in turn. */
  private final double[] table;

  /**
   * Takes the density at the rule's points.
   *
   * @param component of E for an electric current, and of B for a magnetic one
   */
  Radiator(Field component, Quadrature rule, double wavenumber, IntFunction<Complex> density) {
    this.component = component;
    this.wavenumber = wavenumber;
    extent = rule.extent();
    center = extent.center();
    double[] values = new double[Math.toIntExact(2 * rule.points().size())];
    for (int p = 0; 2 * p < values.length; p++) {
      Complex value = density.apply(p);
      values[2 * p] = value.re();
      values[2 * p + 1] = value.im();
    }
    sizes = Stream.of(Axis.values()).mapToInt(rule.points()::count).toArray();
    for (Axis axis : Axis.values()) {
      intervals[axis.index()] = intervals(rule.extent().size(axis), wavenumber);
      values = sumAlong(axis, rule, values);
    }
    table = values;
  }

  private static int intervals(double length, double wavenumber) {
    return length == 0 ? 0 : Math.max(STENCIL, (int) Math.ceil(wavenumber * length / PHASE_STEP));
  }

  private static int nodes(int intervals) {
    return intervals == 0 ? 1 : intervals + STENCIL;
  }

  /** Returns the memory of the table for a current that fills a box. */
  static long bytes(Box extent, double wavenumber) {
    return Stream.of(Axis.values())
        .mapToLong(axis -> nodes(intervals(extent.size(axis), wavenumber)))
        .reduce(2L * Double.BYTES, (a, b) -> a * b);
  }

  /** Turns the positions along one axis into the nodes of that component of u. */
  private double[] sumAlong(Axis axis, Quadrature rule, double[] values) {
    int d = axis.index();
    double[] positions = rule.points().coordinates(axis);
    double[] weights = rule.weights(axis);
    int nodes = nodes(intervals[d]);
    int inner = 2 * Arrays.stream(sizes, d + 1, 3).reduce(1, (a, b) -> a * b);
    int outer = values.length / inner / positions.length;
    double[] sums = new double[Math.multiplyExact(outer * nodes, inner)];
    for (int n = 0; n < nodes; n++) {
      double u = intervals[d] == 0 ? 0 : -1 + (2.0 * n - STENCIL + 2) / intervals[d];
      for (int i = 0; i < positions.length; i++) {
        double phase = -wavenumber * u * (positions[i] - center.get(axis));
        double cos = weights[i] * Math.cos(phase);
        double sin = weights[i] * Math.sin(phase);
        for (int o = 0; o < outer; o++) {
          int from = (o * positions.length + i) * inner;
          int to = (o * nodes + n) * inner;
          for (int j = 0; j < inner; j += 2) {
            sums[to + j] += cos * values[from + j] - sin * values[from + j + 1];
            sums[to + j + 1] += sin * values[from + j] + cos * values[from + j + 1];
          }
        }
      }
    }
    sizes[d] = nodes;
    return sums;
  }

  Field component() {
    return component;
  }

  /** Returns whether one {@link Aim} serves both. */
  boolean coincides(Radiator other) {
    return extent.equals(other.extent);
  }

  /**
   * Where a unit vector falls in the table, by the axes along which the current is flat and then
   * the others.
   */
  final class Aim {
    private final double[][] weights = {ONE, ONE, ONE};
    private final int[] strides = new int[3];
    private final Complex shift;
    private int start;

    Aim(Point u) {
      int stride = 2;
      int slot = 2;
      for (int d = 2; d >= 0; d--) {
        if (intervals[d] > 0) {
          double at = ((d == 0 ? u.x() : d == 1 ? u.y() : u.z()) + 1) / 2 * intervals[d];
          int first = Math.min(intervals[d], (int) at);
          weights[slot] = lagrange(at - first + STENCIL / 2.0 - 1);
          strides[slot--] = stride;
          start += first * stride;
          stride *= sizes[d];
        }
      }
      double phase = -wavenumber * u.dot(center);
      shift = new Complex(Math.cos(phase), Math.sin(phase));
    }
  }

  /** Returns the integral in one direction. */
  Complex toward(Aim aim) {
    double[] along = aim.weights[2];
    double re = 0;
    double im = 0;
    for (int i = 0; i < aim.weights[0].length; i++) {
      for (int j = 0; j < aim.weights[1].length; j++) {
        int row = aim.start + i * aim.strides[0] + j * aim.strides[1];
        double rowRe = 0;
        double rowIm = 0;
        for (int k = 0; k < along.length; k++) {
          rowRe += along[k] * table[row + 2 * k];
          rowIm += along[k] * table[row + 2 * k + 1];
        }
        double across = aim.weights[0][i] * aim.weights[1][j];
        re += across * rowRe;
        im += across * rowIm;
      }
    }
    return new Complex(re, im).times(aim.shift);
  }

  /** The weights of the nodes 0, 1, … for a place among them. */
  private static double[] lagrange(double at) {
    double[] weights = new double[STENCIL];
    double before = 1;
    for (int i = 0; i < STENCIL; i++) {
      weights[i] = before / DENOMINATORS[i];
      before *= at - i;
    }
    double after = 1;
    for (int i = STENCIL - 1; i >= 0; i--) {
      weights[i] *= after;
      after *= at - i;
    }
    return weights;
  }
}
