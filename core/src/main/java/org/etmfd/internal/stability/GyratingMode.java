package org.etmfd.internal.stability;

import java.util.Comparator;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.gyration.LocalStep;
import org.etmfd.internal.gyration.NodeTurn;
import org.etmfd.internal.kernel.FourPoints;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.space.Curls;
import org.etmfd.space.Operator;
import org.etmfd.units.Units;

/**
 * What a step does to one plane wave in a uniform medium that gyrates. It has three components of
 * E, each state and B.
 */
public final class GyratingMode {
  private GyratingMode() {}

  /**
   * Returns the angular frequencies of the branches that oscillate, highest first. The curls are
   * those of six components.
   */
  public static List<Complex> frequencies(
      LinearSystem medium,
      LocalStep local,
      Curls curls,
      Grid grid,
      Units units,
      double dt,
      Point k) {
    int n = medium.size();
    int b = 3 * n;
    EdgeBasis edge = EdgeBasis.of(medium, dt, local);
    Matrix curl =
        curl(curls.faraday().uniform(1 / medium.epsInf()), grid, k)
            .times(units.speedOfLight() * dt / edge.scale());
    Matrix one = Matrix.identity(b + 3);
    // The unknowns are y, as in EdgeBasis, and then −ic₀B.
    Matrix faraday =
        one.plus(Matrix.of(b + 3, (i, j) -> i >= b && j < 3 ? -curl.get(i - b, j) : 0));
    Matrix kick =
        one.plus(Matrix.of(b + 3, (i, j) -> i < 3 && j >= b ? curl.get(j - b, i) / 2 : 0));
    Matrix edges =
        Matrix.of(
            b + 3,
            (i, j) ->
                i >= b || j >= b || i % 3 != j % 3
                    ? one.get(i, j)
                    : edge.step().get(i / 3, j / 3)
                        * (i < 3 ? edge.scale() : 1)
                        / (j < 3 ? edge.scale() : 1));
    Matrix change =
        kick.times(one.plus(turn(medium, local, grid, dt, k)))
            .times(edges)
            .times(kick)
            .times(faraday)
            .plus(one.times(-1));
    return change.eigenvalues().stream()
        .filter(z -> z.im() > 1e-9 * change.norm())
        .map(z -> new Complex(1 + z.re(), z.im()).log())
        .map(log -> new Complex(log.im() / dt, log.re() / dt))
        .sorted(Comparator.comparingDouble(Complex::re).thenComparingDouble(Complex::im).reversed())
        .toList();
  }

  /** The curl's symbol over i. */
  private static Matrix curl(Operator faraday, Grid grid, Point k) {
    double[][] symbol = new double[3][3];
    for (Operator.Term term : faraday.terms()) {
      term.inner()
          .taps()
          .forEach(
              (offset, weight) ->
                  symbol[term.target().axis().index()][term.source().axis().index()] +=
                      weight
                          * Math.sin(
                              grid.axes().stream()
                                  .mapToDouble(a -> k.get(a) * offset.get(a) * grid.spacing(a) / 2)
                                  .sum()));
    }
    return Matrix.of(symbol);
  }

  /** Sᵀ(U − I)S. */
  private static Matrix turn(LinearSystem medium, LocalStep local, Grid grid, double dt, Point k) {
    int b = 3 * medium.size();
    Matrix u = NodeTurn.of(medium, dt, local).step();
    Point axis = medium.gyration().orElseThrow().axis();
    Matrix cross =
        Matrix.of(3, (i, j) -> axis.cross(Point.ZERO.with(Axis.of(j), 1)).get(Axis.of(i)));
    Matrix twice = cross.times(cross);
    double[] midpoint = {1, 1, 1};
    for (Axis a : grid.axes()) {
      double half = k.get(a) * grid.spacing(a) / 2;
      midpoint[a.index()] =
          2 * (FourPoints.NEAR * Math.cos(half) + FourPoints.FAR * Math.cos(3 * half));
    }
    return Matrix.of(
        b + 3,
        (i, j) ->
            i >= b || j >= b
                ? 0
                : midpoint[i % 3]
                    * midpoint[j % 3]
                    * (NodeTurn.imaginary(u, i / 3, j / 3) * cross.get(i % 3, j % 3)
                        - NodeTurn.realChange(u, i / 3, j / 3) * twice.get(i % 3, j % 3)));
  }
}
