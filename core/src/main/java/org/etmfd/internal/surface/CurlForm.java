package org.etmfd.internal.surface;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.space.Curls;
import org.etmfd.space.Operator;
import org.etmfd.space.Stencil;

/**
 * The curls that the surface rules are made for: K = C − Σ Cₐδₐ²/24 − τ C c² CᵀC and its transpose,
 * with or without each further term.
 */
public record CurlForm(boolean wide, boolean timeTerm) {
  /** Recognises a scheme's curls, whoever wrote the scheme. */
  public static Optional<CurlForm> of(Curls curls, Grid grid, double lightStep) {
    return Stream.of(
            new CurlForm(false, false), new CurlForm(true, false), new CurlForm(true, true))
        .filter(form -> !curls.averaged())
        .filter(
            form ->
                same(form.faraday(grid, lightStep), curls.faraday(), grid)
                    && same(form.faraday(grid, lightStep).transposed(), curls.ampere(), grid))
        .findFirst();
  }

  double tau(double lightStep) {
    return timeTerm ? lightStep * lightStep / 24 : 0;
  }

  private Operator faraday(Grid grid, double lightStep) {
    Operator curl = Operator.curl(grid);
    Operator all = curl.plus(curl.times(curl.transposed()).times(curl).times(-tau(lightStep)));
    for (Axis axis : wide ? grid.axes() : List.<Axis>of()) {
      for (Field e : grid.fields(Field.Kind.ELECTRIC)) {
        all =
            all.plus(
                Operator.curl(grid, axis)
                    .times(Operator.of(e, Stencil.secondDifference(axis).times(-1.0 / 24), e)));
      }
    }
    return all;
  }

  private static boolean same(Operator ours, Operator theirs, Grid grid) {
    return theirs.uniform(1).plus(ours.times(-1)).terms().stream()
        .flatMap(term -> term.inner().taps().values().stream())
        .allMatch(rest -> Math.abs(rest) * grid.smallestSpacing() < 1e-12);
  }
}
