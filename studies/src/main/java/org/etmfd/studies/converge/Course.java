package org.etmfd.studies.converge;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BisectionSolver;

/**
 * How one result changes from grid to grid, and the error that follows from it. The result is a
 * number, or many at the same places on every grid. Errors here are absolute.
 *
 * <p>Where the last three changes point the same way and shrink at a steady order, Richardson's
 * rule holds. Otherwise two grids may agree by chance, as when a surface falls anew between the
 * samples of each. Then each of the three grids before the finest gives an estimate at a cautious
 * order, and the largest counts.
 */
final class Course {
  /** How many values become one size. */
  enum Norm {
    LARGEST,
    RMS;

    /** Leaves out the places where a value is undefined. */
    double of(double[] values) {
      DoubleStream finite = DoubleStream.of(values).filter(Double::isFinite).map(Math::abs);
      return this == LARGEST
          ? finite.max().orElse(Double.NaN)
          : Math.sqrt(finite.map(v -> v * v).average().orElse(Double.NaN));
    }
  }

  /** The grids that it takes to tell a steady order from chance. */
  static final int GRIDS = 4;

  static final double HIGHEST_ORDER = 4;

  /** A surface's error may hide behind that of the waves, or mimic a high order for a few grids. */
  private static final double HIGHEST_AT_SURFACES = 2.75;

  private static final double LOWEST_ORDER = 0.5;
  private static final double MARGIN = 1.25;

  private final double[] spacings;
  private final List<double[]> values;
  private final Norm norm;
  private final int last;
  private final boolean steady;
  private final double assumedOrder;

  /**
   * Takes the values on grids of falling spacing.
   *
   * @param surfaceOrder the highest order to assume unless a higher one is steady
   * @param whole the course of the curve that this result is drawn from. Its many points are surer
   *     evidence of the order than one value is
   */
  Course(
      double[] spacings,
      List<double[]> values,
      Norm norm,
      double surfaceOrder,
      Optional<Course> whole) {
    this.spacings = spacings.clone();
    this.values = values;
    this.norm = norm;
    last = values.size() - 1;
    steady = isSteady() && whole.map(curve -> curve.steady).orElse(true);
    double order =
        steady
            ? Math.min(
                Math.max(surfaceOrder, HIGHEST_AT_SURFACES), Math.min(order(last), order(last - 1)))
            : cautiousOrder(surfaceOrder);
    assumedOrder =
        whole.isEmpty()
            ? order
            : steady
                ? Math.min(order, whole.get().assumedOrder + 0.5)
                : Math.min(surfaceOrder, whole.get().assumedOrder);
  }

  private boolean isSteady() {
    if (!creeps(GRIDS - 1)) {
      return false;
    }
    double low = Math.min(order(last), order(last - 1));
    double high = Math.max(order(last), order(last - 1));
    return low >= LOWEST_ORDER && high <= HIGHEST_ORDER + 1 && high - low <= 0.25 * high;
  }

  private boolean sameWay(int grid) {
    double[] before = difference(grid - 1, grid - 2);
    double[] after = difference(grid, grid - 1);
    return IntStream.range(0, after.length)
            .mapToDouble(i -> before[i] * after[i])
            .filter(Double::isFinite)
            .sum()
        > 0;
  }

  /**
   * The order over all the last grids. Values that creep one way may be far from their limit,
   * however little they move, while those that swing are near it.
   */
  private double cautiousOrder(double surfaceOrder) {
    double trend = trend();
    double lowest = creeps(Math.min(last, GRIDS - 1)) ? LOWEST_ORDER : 1.5;
    return Double.isNaN(trend) ? 1 : Math.min(surfaceOrder, Math.max(lowest, trend));
  }

  /** Whether so many of the last changes all point the same way. */
  private boolean creeps(int changes) {
    return changes <= last
        && IntStream.range(0, changes - 1).allMatch(back -> sameWay(last - back));
  }

  /** The slope of the changes against the spacing, fitted to the last four of them. */
  private double trend() {
    int[] grids =
        IntStream.rangeClosed(Math.max(1, last - GRIDS + 1), last)
            .filter(grid -> distance(grid, grid - 1) > 0)
            .toArray();
    double[] x =
        IntStream.of(grids).mapToDouble(g -> Math.log(spacings[g - 1] * spacings[g]) / 2).toArray();
    double[] y =
        IntStream.of(grids)
            .mapToDouble(
                g -> Math.log(distance(g, g - 1) / Math.log(spacings[g - 1] / spacings[g])))
            .toArray();
    double middle = DoubleStream.of(x).average().orElse(0);
    return IntStream.range(0, x.length).mapToDouble(i -> (x[i] - middle) * y[i]).sum()
        / DoubleStream.of(x).map(at -> (at - middle) * (at - middle)).sum();
  }

  /** Whether the changes have stopped shrinking, over enough grids to rule out chance. */
  boolean diverges() {
    return (creeps(GRIDS) || values.size() > GRIDS + 2) && trend() < LOWEST_ORDER;
  }

  /** Whether the result is not creeping on by steps that hardly shrink. */
  boolean shrinks() {
    return !(creeps(Math.min(last, GRIDS - 1)) && trend() < LOWEST_ORDER);
  }

  /** Whether the result itself falls with the spacing, so that it is all error. */
  boolean vanishes() {
    return values.size() > GRIDS
        && IntStream.rangeClosed(last - GRIDS + 1, last)
            .allMatch(grid -> size(grid) < size(grid - 1) * spacings[grid] / spacings[grid - 1])
        && error(last) > size(last) / 2;
  }

  /** The order that a grid shows with the two before it; NaN without them, or without a change. */
  double order(int grid) {
    double ratio = grid < 2 ? Double.NaN : distance(grid - 1, grid - 2) / distance(grid, grid - 1);
    if (!(ratio > 0 && Double.isFinite(ratio))) {
      return Double.NaN;
    }
    double coarse = Math.log(spacings[grid - 2] / spacings[grid - 1]);
    double fine = Math.log(spacings[grid - 1] / spacings[grid]);
    DoubleUnaryOperator expected =
        p -> Math.abs(p) < 1e-9 ? coarse / fine : Math.expm1(p * coarse) / -Math.expm1(-p * fine);
    return new BisectionSolver(1e-6)
        .solve(
            100,
            p ->
                expected.applyAsDouble(p)
                    - Math.max(
                        expected.applyAsDouble(-49), Math.min(expected.applyAsDouble(49), ratio)),
            -50,
            50);
  }

  /** The estimated error on a grid; NaN if there is no other. */
  double error(int grid) {
    double finest =
        IntStream.range(Math.max(0, last - (steady ? 1 : GRIDS - 1)), last)
            .mapToDouble(other -> distance(last, other) * share(other))
            .max()
            .orElse(Double.NaN);
    return steady ? distance(last, grid) + finest : Math.hypot(distance(last, grid), finest);
  }

  /**
   * The error of each value on the finest grid. One change alone would vanish where it crosses
   * zero.
   */
  double[] errors() {
    double[] errors = new double[values.get(last).length];
    Arrays.fill(errors, last == 0 ? Double.NaN : 0);
    for (int other = Math.max(0, last - (steady ? 2 : GRIDS - 1)); other < last; other++) {
      double[] change = difference(last, other);
      for (int i = 0; i < errors.length; i++) {
        errors[i] = Math.max(errors[i], Math.abs(change[i]) * share(other));
      }
    }
    return errors;
  }

  /** The finest grid's error, over its distance from another's result. */
  private double share(int other) {
    return (steady ? MARGIN : 1) / (Math.pow(spacings[other] / spacings[last], assumedOrder) - 1);
  }

  boolean steady() {
    return steady;
  }

  int grids() {
    return values.size();
  }

  double size(int grid) {
    return norm.of(values.get(grid));
  }

  double[] values(int grid) {
    return values.get(grid);
  }

  private double distance(int a, int b) {
    return norm.of(difference(a, b));
  }

  private double[] difference(int a, int b) {
    double[] from = values.get(a);
    double[] to = values.get(b);
    return IntStream.range(0, from.length).mapToDouble(i -> from[i] - to[i]).toArray();
  }
}
