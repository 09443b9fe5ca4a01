package org.etmfd.internal.plan;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.VmOptions;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.surface.Surfaces;
import org.etmfd.internal.system.Phase;
import org.etmfd.math.Precision;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.MonitorMemory;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Revision;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.TimeIntegrator;

/** What a run will take from the heap, and whether it is there. */
final class Memory {
  /** What any run takes besides: the program's own objects, and the read-out's workspace. */
  static final double CONSTANT = 30e6;

  /** What the JVM takes outside its heap: classes, compiled code, the compiler and stacks. */
  private static final double OUTSIDE_HEAP = 120e6;

  /** A point's weights and captured sums, by the number of dimensions less one. */
  private static final double[] POINT_GAUGE = {0.5e3, 1.5e3, 7e3};

  private static final String LESS =
      "use fewer or larger cells, smaller monitors or, with resonances, an earlier end";

  private Memory() {}

  /** The least that E and B can take, worked out so that no grid is too large to ask about. */
  static double ofFields(Grid grid, Precision precision) {
    List<Axis> axes =
        Layout.axes(grid, Revision.LATEST).stream().filter(grid.axes()::contains).toList();
    double rows =
        axes.subList(0, axes.size() - 1).stream()
            .mapToDouble(grid::cells)
            .reduce(1, (a, b) -> a * b);
    double lanes =
        Layout.BLOCK * Math.ceil(grid.cells(axes.get(axes.size() - 1)) / (double) Layout.BLOCK);
    return (grid.bloch().isPresent() ? 2 : 1)
        * grid.componentCount()
        * rows
        * Reals.bytes(precision, Layout.PAD + lanes + 1);
  }

  /** The bytes of one grid's stages. */
  static double ofGrid(
      Surfaces surfaces,
      MediaSurvey survey,
      Layout layout,
      List<Phase> phases,
      TimeIntegrator integrator) {
    int copies = integrator instanceof OdeIntegrator ode ? ode.registers() : 1;
    return phases.stream()
        .map(phase -> phase.footprint(surfaces, survey, layout))
        .mapToDouble(footprint -> copies * layout.parts() * footprint.state() + footprint.fixed())
        .sum();
  }

  static double ofMonitors(List<Monitor> monitors, Surroundings surroundings) {
    List<MonitorMemory> all = monitors.stream().map(each -> each.memory(surroundings)).toList();
    double gauge = POINT_GAUGE[surroundings.scene().grid().dimensions() - 1];
    int parts = surroundings.scene().grid().bloch().isPresent() ? 2 : 1;
    return all.stream()
            .mapToDouble(each -> (double) each.held() + parts * gauge * each.pointGauges())
            .sum()
        + parts * (double) all.stream().mapToLong(MonitorMemory::passing).max().orElse(0);
  }

  /** Refuses a run that the heap, the machine or its container cannot hold. */
  static void require(double bytes) {
    require(bytes, (double) Runtime.getRuntime().maxMemory(), machine());
  }

  static void require(double bytes, double heap, double machine) {
    String needs = "the run needs at least " + Numbers.bytes(bytes + CONSTANT) + " of memory, and ";
    // Beyond this the system would kill the process, however large the heap may grow.
    if (bytes + CONSTANT + OUTSIDE_HEAP > machine && machine - OUTSIDE_HEAP < heap) {
      throw new InputException(
          "domain.cells",
          needs
              + "Java itself "
              + Numbers.bytes(OUTSIDE_HEAP)
              + "; this machine or container has "
              + Numbers.bytes(machine),
          LESS + "; or raise the container's limit");
    }
    if (bytes + CONSTANT > 0.97 * heap) {
      throw new InputException(
          "domain.cells",
          needs + "Java's heap has " + Numbers.bytes(heap),
          LESS + "; or, if the machine has more memory, a larger heap (-Xmx)");
    }
  }

  /** The machine's memory, or its container's limit. */
  private static double machine() {
    return VmOptions.given("MaxRAM")
        .map(Double::parseDouble)
        .orElseGet(
            () ->
                ManagementFactory.getOperatingSystemMXBean()
                        instanceof com.sun.management.OperatingSystemMXBean system
                    ? (double) system.getTotalMemorySize()
                    : Double.POSITIVE_INFINITY);
  }
}
