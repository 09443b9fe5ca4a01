package org.etmfd.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.source.WaveformTable;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.RowPlan;
import org.etmfd.internal.system.RowSources;
import org.etmfd.internal.system.State;

/** Steps B and then E in place, several steps a pass. Between passes B is half a step behind E. */
final class StaggeredStepper implements Stepper {
  private static final int MAGNETIC = 0;
  private static final int ELECTRIC = 1;

  private final Layout layout;
  private final double dt;
  private final State state;
  private final WaveformTable signals;
  private final RowObserver observer;
  private final Tiling tiling;
  private final Wavefront wavefront;
  private final RowUpdate[] updates;

  /**
   * The components of each stage of a step: B, E, and E again if interfaces couple its components.
   */
  private final Component[][] stages;

  private long firstStep;

  StaggeredStepper(
      Equations equations,
      Kernels kernels,
      Workers workers,
      int stepsPerPass,
      RowObserver observer) {
    this.observer = observer;
    layout = equations.layout();
    dt = equations.dt();
    state = new State(equations);
    Component[] magnetic = equations.components(Field.Kind.MAGNETIC).toArray(Component[]::new);
    Component[] electric = equations.components(Field.Kind.ELECTRIC).toArray(Component[]::new);
    boolean coupled = equations.coupling().edgeCount() > 0;
    stages =
        coupled
            ? new Component[][] {magnetic, electric, electric}
            : new Component[][] {magnetic, electric};
    // A stage must also trail the readers of what it overwrites, so both take the longer reach.
    int reach = Math.max(equations.curls().faraday().reach(), equations.curls().ampere().reach());
    tiling = Tiling.choose(equations, state, reach, workers.count(), stepsPerPass);
    signals = new WaveformTable(equations.sourceSamples(), tiling.steps());
    double[] coupledCurls = new double[equations.coupling().edgeCount()];
    int largest = equations.largestMedium();
    updates = new RowUpdate[tiling.threads()];
    Arrays.setAll(updates, w -> new RowUpdate(equations, kernels, largest, coupledCurls));
    wavefront =
        new Wavefront(
            layout,
            tiling,
            Arrays.copyOf(new int[] {reach, reach, 1}, stages.length),
            workers,
            this::runStage);
  }

  @Override
  public List<State> registers() {
    return List.of(state);
  }

  @Override
  public int stepsPerPass() {
    return tiling.steps();
  }

  @Override
  public int threads() {
    return tiling.threads();
  }

  @Override
  public void pass(long step, int steps) {
    firstStep = step;
    signals.prepare(step, steps, dt);
    wavefront.run(steps * stages.length);
  }

  @Override
  public double[] signals(long step) {
    return signals.at(2 * step);
  }

  @Override
  public double sourceNorm(double[] values) {
    return signals.norm(values);
  }

  @Override
  public void startAt(long step) {
    signals.prepare(step, 0, dt);
  }

  private void runStage(
      int worker, int stage, int slabFrom, int slabTo, int rowFrom, int rowTo, int from, int to) {
    int phase = stage % stages.length;
    long step = firstStep + stage / stages.length;
    for (Component component : stages[phase]) {
      Line slabs = component.line(0);
      Line rows = component.line(1);
      int firstRow = rows.firstFrom(rowFrom);
      int endRow = rows.firstFrom(rowTo);
      for (int i = slabs.firstFrom(slabFrom), end = slabs.firstFrom(slabTo); i < end; i++) {
        int slab = i < 0 ? i + slabs.cells() : i;
        for (int j = firstRow; j < endRow; j++) {
          int row = layout.row(slab, j < rows.count() ? j : rows.origin(j));
          RowPlan plan = component.plan(row);
          if (plan != null) {
            update(updates[worker], phase, step, component, plan, row, from, to);
          }
        }
      }
    }
  }

  private void update(
      RowUpdate update,
      int phase,
      long step,
      Component component,
      RowPlan plan,
      int row,
      int from,
      int to) {
    if (phase <= ELECTRIC) {
      update.advance(component, plan, row, state, state, step, from, to);
      RowSources sources = component.sources(row);
      if (sources != null) {
        long middle = 2 * step + phase;
        sources.apply(
            signals.at(middle - 1),
            signals.at(middle),
            signals.at(middle + 1),
            state.field(component.slot(), row),
            state.states(component.slot(), row),
            from,
            to);
      }
    } else {
      update.couple(component, row, state, from, to);
    }
    if (phase == MAGNETIC || phase == stages.length - 1) {
      component.ghosts().refresh(state.table(), row, from, to);
      observer.reached(step + 1, component, row, from, to);
    }
  }
}
