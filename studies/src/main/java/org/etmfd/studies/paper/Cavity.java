package org.etmfd.studies.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.math.Complex;
import org.hipparchus.optim.nonlinear.vector.leastsquares.GaussNewtonOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;

/** Experiment 2: the mode k = (π, π) of the unit square, to T = 4 at ν = 1/2. */
final class Cavity {
  private static final double COURANT = 0.5;
  private static final double END = 4;
  private static final Complex OMEGA = Plasma.omega(Math.hypot(Math.PI, Math.PI));

  /** The fields vary as exp(at) cos(bt). */
  private static final double A = OMEGA.im();

  private static final double B = OMEGA.re();

  /** The relative L² errors at the end, and those of the frequencies fitted to one edge. */
  record Errors(double normE, double normJ, double fitE, double fitJ) {}

  private interface History {
    double at(double a, double b, double t);
  }

  private Cavity() {}

  static Errors run(int cells, boolean adapted) {
    Grid grid = Grid.of(Point.of(1, 1), cells, cells);
    double dt = COURANT / cells;
    int steps = (int) Math.round(END / dt);
    double[] midpoints =
        HybridUpdate.edges(field -> grid.samples(field).sample(shape(field)), Field.Kind.ELECTRIC);
    double half = Math.PI / cells / 2;
    double[] averages = times(midpoints, Math.sin(half) / half);
    HybridUpdate update =
        new HybridUpdate(
            grid,
            dt,
            adapted ? Weights.adapted(COURANT, 1) : Weights.YEE,
            midpoints,
            times(midpoints, electric(A, B, dt)),
            times(averages, current(A, B, 0)));
    int edge =
        IntStream.range(0, midpoints.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> Math.abs(midpoints[k])))
            .orElseThrow();
    double[] traceE = new double[steps];
    double[] traceJ = new double[steps];
    for (int n = 0; n < steps; n++) {
      if (n > 0) {
        update.step();
      }
      traceE[n] = update.electric()[edge] / midpoints[edge];
      traceJ[n] = update.current()[edge] / averages[edge];
    }
    return new Errors(
        relativeError(update.electric(), times(midpoints, electric(A, B, END))),
        relativeError(update.current(), times(averages, current(A, B, END))),
        fitError(traceE, dt, Cavity::electric),
        fitError(traceJ, dt, Cavity::current));
  }

  private static ScalarField shape(Field field) {
    return field.axis() == Axis.X
        ? (x, y, z) -> -Math.PI * Math.cos(Math.PI * x) * Math.sin(Math.PI * y)
        : (x, y, z) -> Math.PI * Math.sin(Math.PI * x) * Math.cos(Math.PI * y);
  }

  private static double electric(double a, double b, double t) {
    return Math.exp(a * t) * Math.cos(b * t);
  }

  private static double current(double a, double b, double t) {
    double rate = a + Plasma.COLLISIONS;
    return Math.exp(a * t) * (rate * Math.cos(b * t) + b * Math.sin(b * t)) / (b * b + rate * rate);
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  private static double relativeError(double[] values, double[] exact) {
    return Math.sqrt(
        IntStream.range(0, exact.length).mapToDouble(k -> Math.pow(values[k] - exact[k], 2)).sum()
            / Arrays.stream(exact).map(value -> value * value).sum());
  }

  /**
   * Fits a and b to the values at steps 1 to N. The shifts are near rounding, so the iterations are
   * counted rather than tested.
   */
  private static double fitError(double[] trace, double dt, History history) {
    double h = 1e-6;
    double[] fitted =
        new GaussNewtonOptimizer()
            .optimize(
                new LeastSquaresBuilder()
                    .start(new double[] {A, B})
                    .target(trace)
                    .model(
                        p ->
                            IntStream.rangeClosed(1, trace.length)
                                .mapToDouble(n -> history.at(p[0], p[1], n * dt))
                                .toArray(),
                        p ->
                            IntStream.rangeClosed(1, trace.length)
                                .mapToObj(
                                    n ->
                                        new double[] {
                                          (history.at(p[0] + h, p[1], n * dt)
                                                  - history.at(p[0] - h, p[1], n * dt))
                                              / (2 * h),
                                          (history.at(p[0], p[1] + h, n * dt)
                                                  - history.at(p[0], p[1] - h, n * dt))
                                              / (2 * h)
                                        })
                                .toArray(double[][]::new))
                    .checker((iteration, previous, next) -> iteration >= 12)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build())
            .getPoint()
            .toArray();
    return Math.hypot(fitted[0] - A, fitted[1] - B) / OMEGA.abs();
  }
}
