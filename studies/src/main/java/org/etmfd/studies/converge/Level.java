package org.etmfd.studies.converge;

import java.util.List;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.Problem;

/**
 * A finished run on one grid.
 *
 * @param cells along each axis
 * @param refinement how many times finer than the case's own the grid is
 * @param seconds the time spent on stepping
 */
record Level(
    List<Integer> cells,
    double refinement,
    double dt,
    long steps,
    double seconds,
    Recorded results,
    List<Problem> problems) {
  long cellCount() {
    return cells.stream().mapToLong(n -> n).reduce(1, (a, b) -> a * b);
  }

  String label() {
    return label(cells);
  }

  static String label(List<Integer> cells) {
    return cells.stream().map(String::valueOf).collect(Collectors.joining(" × "));
  }
}
