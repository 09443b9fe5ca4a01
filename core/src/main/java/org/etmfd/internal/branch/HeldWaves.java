package org.etmfd.internal.branch;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.math.Complex;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;

/**
 * The modes and the directions that a grid can hold. Mode 0 is the ordinary wave, and 1 the
 * extraordinary.
 */
public record HeldWaves(Polarization polarization, List<Axis> axes) {
  public static final int MODES = 2;

  /**
   * The directions from the one nearest to a medium's axis, at the angle 0, to one across it, at
   * π/2.
   */
  record Fan(Point nearest, Point across) {
    Point at(double angle) {
      return nearest.times(Math.cos(angle)).plus(across.times(Math.sin(angle)));
    }

    /** A mode's n² is monotonic between these, unless it passes a resonance. */
    List<Point> ends() {
      return nearest.equals(across) ? List.of(nearest) : List.of(nearest, across);
    }
  }

  /** Whether a medium's two modes differ on this grid. */
  public boolean gyrates(LinearSystem medium) {
    return polarization != Polarization.TM && EdgeBasis.needed(medium);
  }

  /** A mode's n²; in TE both are the extraordinary wave. */
  public Complex indexSquared(LinearSystem medium, Complex omega, Point direction, int mode) {
    return squares(medium, omega, mode).apply(direction);
  }

  private Function<Point, Complex> squares(LinearSystem medium, Complex omega, int mode) {
    if (!gyrates(medium)) {
      return direction -> medium.permittivity(omega);
    }
    // Just off the real axis, it is finite on a lossless resonance.
    return Waves.in(medium)
        .indicesSquared(omega.plus(new Complex(0, 1e-12 * omega.abs())))
        .andThen(both -> both.get(polarization == Polarization.TE ? 1 : mode));
  }

  /** A mode's index, for a wave that decays as it goes. */
  public Complex index(LinearSystem medium, double omega, Point direction, int mode) {
    return indices(medium, omega, mode).apply(direction);
  }

  /** The same, for any number of directions. */
  Function<Point, Complex> indices(LinearSystem medium, double omega, int mode) {
    return squares(medium, Complex.of(omega), mode)
        .andThen(square -> new Complex(square.re(), Math.abs(square.im())).sqrt());
  }

  /** The part of a vector that lies along the axes. */
  Point within(Point vector) {
    Point part = Point.ZERO;
    for (Axis axis : axes) {
      part = part.with(axis, vector.get(axis));
    }
    return part;
  }

  Fan fan(LinearSystem medium) {
    Point part = within(medium.gyration().map(Gyration::axis).orElse(Point.ZERO));
    if (axes.size() == 1 || part.length() < 1e-9) {
      Point only = Point.ZERO.with(axes.get(0), 1);
      return new Fan(only, only);
    }
    Point nearest = part.times(1 / part.length());
    Axis least = Collections.min(axes, Comparator.comparingDouble(a -> Math.abs(nearest.get(a))));
    Point across = Point.ZERO.with(least, 1).minus(nearest.times(nearest.get(least)));
    return new Fan(nearest, across.times(1 / across.length()));
  }
}
