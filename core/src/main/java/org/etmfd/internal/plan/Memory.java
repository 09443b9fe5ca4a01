package org.etmfd.internal.plan;

import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.system.Phase;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.TimeIntegrator;

/** What a run will take from the heap. */
final class Memory {
  /** The objects that describe one row: its entries in tables, and its array's header. */
  private static final int ROW_OVERHEAD = 48;

  private Memory() {}

  /** The bytes of E and B, worked out so that no grid is too large to ask about. */
  static double ofFields(Grid grid) {
    List<Axis> axes = Layout.axes(grid).stream().filter(grid.axes()::contains).toList();
    double rows =
        axes.subList(0, axes.size() - 1).stream()
            .mapToDouble(axis -> grid.cells(axis) + 3.0)
            .reduce(1, (a, b) -> a * b);
    double lanes =
        Layout.BLOCK * Math.ceil(grid.cells(axes.get(axes.size() - 1)) / (double) Layout.BLOCK);
    return grid.componentCount() * rows * (8 * (lanes + 2 * Layout.BLOCK) + ROW_OVERHEAD);
  }

  /** The bytes of one grid's stages. */
  static double ofGrid(
      MediaSurvey survey, Layout layout, List<Phase> phases, TimeIntegrator integrator) {
    int copies = integrator instanceof OdeIntegrator ode ? ode.registers() : 1;
    return phases.stream()
        .map(phase -> phase.footprint(survey, layout))
        .mapToDouble(footprint -> copies * footprint.state() + footprint.fixed())
        .sum();
  }

  /** Refuses a run that the heap cannot hold. */
  static void require(double bytes) {
    double heap = Runtime.getRuntime().maxMemory();
    if (bytes > 0.95 * heap) {
      throw new InputException(
          "domain.cells",
          "the run needs at least "
              + Numbers.bytes(bytes)
              + " of memory, and Java's heap has "
              + Numbers.bytes(heap),
          "use fewer or larger cells; or, if the machine has more memory, a larger heap (-Xmx)");
    }
  }
}
