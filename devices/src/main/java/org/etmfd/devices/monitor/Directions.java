package org.etmfd.devices.monitor;

import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Grid;

/**
 * Where a pattern is wanted, in radians. An empty list stands for all round.
 *
 * @param angles in 2D, anticlockwise from the x axis
 * @param theta in 3D, from the z axis
 * @param phi in 3D, about the z axis from x
 */
public record Directions(List<Double> angles, List<Double> theta, List<Double> phi) {
  /** Every degree in 2D, and every five in 3D. */
  public static final Directions ALL_ROUND = new Directions(List.of(), List.of(), List.of());

  /** Sorts the angles, and drops repeats. */
  public Directions {
    angles = angles.stream().sorted().distinct().toList();
    theta = theta.stream().sorted().distinct().toList();
    phi = phi.stream().sorted().distinct().toList();
  }

  /** Returns the angles from the z axis; in 2D, that of the plane. */
  List<Double> polar(Grid grid) {
    return grid.dimensions() < 3 ? List.of(Math.PI / 2) : theta.isEmpty() ? upTo(180, 5) : theta;
  }

  /** Returns the angles about the z axis. */
  List<Double> azimuths(Grid grid) {
    List<Double> given = grid.dimensions() < 3 ? angles : phi;
    return given.isEmpty() ? upTo(360, grid.dimensions() < 3 ? 1 : 5) : given;
  }

  private static List<Double> upTo(int degrees, int step) {
    return IntStream.rangeClosed(0, degrees / step)
        .mapToObj(i -> Math.toRadians(i * step))
        .toList();
  }

  void check(Grid grid, Problems problems) {
    check("angles", angles, 2, grid, problems);
    check("theta", theta, 3, grid, problems);
    check("phi", phi, 3, grid, problems);
  }

  private static void check(
      String key, List<Double> values, int dimensions, Grid grid, Problems problems) {
    double largest = values.stream().mapToDouble(Math::abs).max().orElse(0);
    if (!values.isEmpty() && grid.dimensions() != dimensions) {
      problems.error(
          key,
          key + " is for " + dimensions + "D cases",
          dimensions == 3
              ? "give angles, which count from the x axis"
              : "give theta, from the z axis, and phi, about it");
    } else if (!(largest <= 4 * Math.PI)) {
      problems.error(
          key,
          "an angle of " + Numbers.brief(largest) + " radians is over two turns",
          "for degrees, write " + Numbers.brief(largest) + " deg");
    }
  }
}
