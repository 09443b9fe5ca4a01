package org.example;

import java.util.List;
import java.util.Locale;
import org.etmfd.devices.initial.InitialConditions;
import org.etmfd.devices.monitor.Monitors;
import org.etmfd.etd.Etd;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.media.Media;
import org.etmfd.medium.Medium;
import org.etmfd.mfd.SymmetricMfd;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.units.Units;

/** Rings a box of plasma on finer and finer grids, without a case file. */
public final class PlasmaCavity {
  private PlasmaCavity() {}

  public static void main(String[] args) {
    for (int cells : new int[] {16, 32, 64}) {
      Grid grid = Grid.of(Point.of(1, 1), cells, cells);
      Timing timing = Timing.until(4).withCourant(0.5);
      Case box =
          Case.builder(Units.NATURAL, grid, new SymmetricMfd(), new Etd(), timing)
              .medium(Medium.uniform(Media.coldPlasma(1, 1, 1)))
              .initial(InitialConditions.cavityMode(1, 2))
              .monitors(List.of(Monitors.probe("probe", Point.of(0.3, 0.4), Field.EX)))
              .build();
      MemoryOutput output = new MemoryOutput();
      try (Simulation run = Plan.of(box).start(RunOptions.defaults(), output)) {
        run.run();
        double[] ex = output.column("probe", "ex");
        double error = run.errors().get(Field.Kind.ELECTRIC);
        System.out.printf(
            Locale.ROOT, "%d cells: ex = %.6f, error %.3e%n", cells, ex[ex.length - 1], error);
      }
    }
  }
}
