package org.etmfd.internal.stability;

import java.util.Arrays;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.space.Curls;
import org.etmfd.space.Offset;
import org.etmfd.space.Operator;
import org.etmfd.space.Stencil;

/** The eigenvalue of a scheme's curl curl on transverse plane waves: |k|² if it were exact. */
public final class Symbol {
  private static final int SAMPLES = 6;

  private final Grid grid;
  private final Offset[] offsets;
  private final double[] coefficients;

  /** The value for fields that are constant on the grid. */
  private final double least;

  /** Takes the scheme in a uniform medium with this (c/c₀)². */
  public Symbol(Curls curls, Grid grid, double speedSquared) {
    this.grid = grid;
    // Longitudinal waves give zero, so the trace is the eigenvalue times the number of
    // polarizations.
    Stencil trace = Stencil.ZERO;
    List<Operator.Term> faraday = curls.faraday().uniform(speedSquared).terms();
    for (Operator.Term back : curls.ampere().uniform(speedSquared).terms()) {
      for (Operator.Term forth : faraday) {
        if (forth.target() == back.source() && forth.source() == back.target()) {
          trace = trace.plus(back.inner().times(forth.inner()));
        }
      }
    }
    offsets = trace.taps().keySet().toArray(Offset[]::new);
    coefficients =
        trace.taps().values().stream()
            .mapToDouble(c -> c / (grid.componentCount() / 3.0))
            .toArray();
    least = grid.outOfPlaneWavenumber() == 0 ? 0 : Arrays.stream(coefficients).sum();
  }

  public double at(Point k) {
    return at(
        new double[] {
          k.x() * grid.spacing(Axis.X), k.y() * grid.spacing(Axis.Y), k.z() * grid.spacing(Axis.Z)
        });
  }

  /** Taking cos − 1 keeps long waves free of cancellation. */
  private double at(double[] phases) {
    double sum = least;
    for (int t = 0; t < offsets.length; t++) {
      double sine =
          Math.sin(
              (phases[0] * offsets[t].x() + phases[1] * offsets[t].y() + phases[2] * offsets[t].z())
                  / 4);
      sum -= 2 * coefficients[t] * sine * sine;
    }
    return sum;
  }

  /** The largest value over all waves if {@code sign} is 1, and the smallest if it is −1. */
  double extreme(int sign) {
    double[] best = new double[3];
    double value = 0;
    int samples = grid.dimensions() < 3 ? SAMPLES : SAMPLES / 2;
    int side = samples + 1;
    for (int n = 0; n < Math.pow(side, grid.dimensions()); n++) {
      int[] index = {n % side, n / side % side, n / side / side};
      double[] phases = {
        Math.PI * index[0] / samples, Math.PI * index[1] / samples, Math.PI * index[2] / samples
      };
      double candidate = sign * at(phases);
      if (candidate > value) {
        value = candidate;
        best = phases;
      }
    }
    // A free choice of weights can put the extreme between the samples.
    for (double step = Math.PI / samples / 2; step > 1e-3; step /= 2) {
      for (int move = 0; move < 2 * grid.dimensions(); move++) {
        double[] phases = best.clone();
        phases[move / 2] += move % 2 == 0 ? step : -step;
        double candidate = sign * at(phases);
        if (candidate > value) {
          value = candidate;
          best = phases;
        }
      }
    }
    return sign * value;
  }
}
