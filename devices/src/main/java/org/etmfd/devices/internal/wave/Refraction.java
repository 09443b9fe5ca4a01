package org.etmfd.devices.internal.wave;

import java.util.List;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;

/** The plane waves that a medium carries on a grid, whether it gyrates or not. */
public final class Refraction {
  /** Permittivities that differ by less are one. */
  private static final double ALIKE = 1e-4;

  private Refraction() {}

  /** Returns whether the waves of a frequency depend on their polarisation. */
  public static boolean birefringent(LinearSystem medium, double frequency) {
    if (medium.gyration().isEmpty()) {
      return false;
    }
    Waves waves = Waves.in(medium);
    double omega = 2 * Math.PI * frequency;
    Complex along = waves.along(omega);
    return !Stream.of(waves.right(omega), waves.left(omega))
        .allMatch(eps -> eps.minus(along).abs() < ALIKE);
  }

  /** Returns the index of each wave along a direction whose E the grid carries. */
  public static List<Complex> indices(
      LinearSystem medium, double frequency, Point direction, Grid grid) {
    double omega = 2 * Math.PI * frequency;
    if (!birefringent(medium, frequency)) {
      return List.of(medium.permittivity(omega).sqrt());
    }
    return Waves.in(medium).modes(omega, direction).stream()
        .filter(
            mode ->
                !grid.fields(Field.Kind.ELECTRIC).stream()
                    .allMatch(e -> mode.e(e.axis()).abs() < 1e-6))
        .map(Refraction::index)
        .toList();
  }

  /**
   * Returns the root with which a wave fades on its way, whichever sign rounding has given its
   * loss.
   */
  public static Complex index(Waves.Mode mode) {
    Complex root = mode.indexSquared().sqrt();
    return new Complex(root.re(), Math.abs(root.im()));
  }
}
