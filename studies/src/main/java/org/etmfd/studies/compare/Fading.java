package org.etmfd.studies.compare;

import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.solver.Simulation;

/**
 * How the size of E went during a run. Once a pulse has left, the relative error of what remains
 * says little.
 *
 * @param lastStrong the last time at which E was seen above a tenth of its peak
 * @param remaining E at the end, as a share of its peak
 */
record Fading(double lastStrong, double remaining) {
  /** Runs to the end, with a look at the samples of a grid every so many steps. */
  static Fading follow(Simulation run, long stride, Grid grid, Box region) {
    double peak = 0;
    double norm = 0;
    double lastStrong = 0;
    while (!run.done()) {
      run.advance(Math.max(1, stride));
      norm = new Sampled(run, grid, region, List.of(Field.Kind.ELECTRIC)).norm(Field.Kind.ELECTRIC);
      peak = Math.max(peak, norm);
      lastStrong = norm >= peak / 10 ? run.time() : lastStrong;
    }
    run.finish();
    if (norm == 0) {
      throw new InputException(
          "time.end",
          "E is zero at the end, so there is nothing to compare",
          "give initial fields or a source, or a later end");
    }
    return new Fading(lastStrong, norm / peak);
  }
}
