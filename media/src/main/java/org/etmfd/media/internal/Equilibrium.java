package org.etmfd.media.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.math.MonotoneCubic;
import org.etmfd.units.Units;

/** The flux surfaces and the magnetic field of a tokamak, in the plane of R and Z. */
final class Equilibrium {
  /** Ampère's law is applied this far out, as the very edge may be rough. */
  private static final double LOOP = 0.95;

  private final Geqdsk file;
  private final BicubicSpline psiN;
  private final EdgeSurface edge;
  private final MonotoneCubic f;
  private final boolean continued;

  /** Refuses, with an empty key, a file whose parts do not agree. */
  Equilibrium(Geqdsk file) {
    this.file = file;
    double[][] grid = file.normalised();
    boolean[][] filler = filler(grid);
    continued = filler.length > 0;
    if (continued) {
      replace(grid, filler, (i, j) -> 1);
    }
    BicubicSpline stored = new BicubicSpline(file.grid(), grid);
    requireAxis(stored);
    EdgeSurface traced = new EdgeSurface(stored, file.axis());
    if (continued) {
      replace(grid, filler, (i, j) -> traced.extrapolated(stored.node(i, j)));
    }
    psiN = continued ? new BicubicSpline(file.grid(), grid) : stored;
    edge = continued ? new EdgeSurface(psiN, file.axis()) : traced;
    requireOutline();
    int last = file.f().length - 1;
    f =
        new MonotoneCubic(
            IntStream.rangeClosed(0, last).mapToDouble(i -> (double) i / last).toArray(), file.f());
  }

  /**
   * Marks where a code that solves only within the edge has put one constant beyond it; empty for
   * any other file. Left there, it would make the spline ring inside the plasma too.
   */
  private static boolean[][] filler(double[][] grid) {
    int columns = grid[0].length;
    DoublePredicate same = value -> Math.abs(value - grid[0][columns - 1]) < 1e-6;
    boolean[][] filler = new boolean[grid.length][columns];
    int count = 0;
    for (int j = 0; j < grid.length; j++) {
      // A value inside the plasma may be the same by chance, so work inwards from both sides.
      for (int i = 0; i < columns && same.test(grid[j][i]); i++, count++) {
        filler[j][i] = true;
      }
      for (int i = columns - 1; i >= 0 && !filler[j][i] && same.test(grid[j][i]); i--, count++) {
        filler[j][i] = true;
      }
    }
    return count > 2 * (columns + grid.length) ? filler : new boolean[0][];
  }

  private static void replace(
      double[][] grid, boolean[][] marked, ToDoubleBiFunction<Integer, Integer> value) {
    for (int j = 0; j < grid.length; j++) {
      for (int i = 0; i < grid[j].length; i++) {
        grid[j][i] = marked[j][i] ? value.applyAsDouble(i, j) : grid[j][i];
      }
    }
  }

  private void requireAxis(BicubicSpline stored) {
    if (!file.grid().contains(file.axis())) {
      throw inconsistent("the magnetic axis, " + file.axis() + " m, is off the grid");
    }
    double onAxis = stored.at(file.axis()).value();
    if (!(Math.abs(onAxis) < 0.05)) {
      throw inconsistent("ψ_n is " + Numbers.brief(onAxis) + " on the magnetic axis, and not 0");
    }
  }

  private void requireOutline() {
    double[] values =
        file.outline().stream()
            .filter(file.grid()::contains)
            .mapToDouble(p -> psiN.at(p).value())
            .toArray();
    if (Arrays.stream(values).filter(v -> Math.abs(v - 1) > 0.1).count() > values.length / 2) {
      throw inconsistent("ψ_n is far from 1 on most of the plasma's outline");
    }
  }

  private static InputException inconsistent(String finding) {
    return new InputException(
        "",
        "the equilibrium contradicts itself: " + finding,
        "export it anew, with lengths in metres, R running fastest in ψ, and one sign and scale for every ψ");
  }

  Geqdsk file() {
    return file;
  }

  /** Returns whether ψ beyond the edge is extrapolated, as the file has none. */
  boolean continued() {
    return continued;
  }

  /** Returns the edge's outer point at the height of the axis. */
  Point outerEdge() {
    return edge.outline(1).get(0);
  }

  /** Returns the current along φ that Ampère's law gives just inside the edge, in COCOS 1. */
  double fluxCurrent() {
    List<Point> loop = edge.outline(LOOP);
    double circulation = 0;
    for (int i = 0; i < loop.size(); i++) {
      Point from = loop.get(i);
      Point to = loop.get((i + 1) % loop.size());
      circulation +=
          field(new Cocos(1), (from.x() + to.x()) / 2, (from.y() + to.y()) / 2).dot(to.minus(from));
    }
    // R × Z is −φ.
    return -circulation / Units.SI.mu0();
  }

  /** Returns ψ_n; in private flux 2 − ψ_n, so that it rises away from the separatrix there too. */
  double label(double r, double z) {
    return label(r, z, psiN.at(r, z));
  }

  private double label(double r, double z, BicubicSpline.Sample here) {
    return edge.encloses(r, z, here) ? Math.max(0, here.value()) : 1 + Math.abs(here.value() - 1);
  }

  /** Returns the field along R, Z and −φ, with φ anticlockwise from above. */
  Point field(Cocos cocos, double r, double z) {
    BicubicSpline.Sample here = psiN.at(r, z);
    double flux = cocos.fluxFactor() * (file.psiEdge() - file.psiAxis());
    return new Point(flux * here.dy(), -flux * here.dx(), -f.at(label(r, z, here)))
        .times(cocos.sense() / r);
  }
}
