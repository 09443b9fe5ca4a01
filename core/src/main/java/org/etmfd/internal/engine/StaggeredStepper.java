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
import org.etmfd.internal.system.RowWork;
import org.etmfd.internal.system.Stage;
import org.etmfd.internal.system.State;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Revision;
import org.etmfd.time.StaggeredIntegrator;

/** Runs the stages in place, several steps a pass. Between passes B is half a step behind E. */
final class StaggeredStepper implements Stepper {

  private final Layout layout;
  private final double dt;
  private final State state;
  private final State[] parts;
  private final WaveformTable signals;
  private final double[] magneticWeights;
  private final RowObserver observer;
  private final Tiling tiling;
  private final Wavefront wavefront;
  private final RowWork[] works;
  private final Stage[] stages;

  /** By stage: the components that it writes, and whether they are whole after it. */
  private final Component[][] components;

  private final boolean[] completes;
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
    parts = State.of(equations).toArray(State[]::new);
    state = parts[0];
    stages = equations.stages().toArray(Stage[]::new);
    components =
        Arrays.stream(stages)
            .map(stage -> equations.components(stage.writes()).toArray(Component[]::new))
            .toArray(Component[][]::new);
    completes = equations.completing();
    int[] reaches = Arrays.stream(stages).mapToInt(Stage::reach).toArray();
    tiling =
        Tiling.choose(
            equations,
            state,
            Arrays.stream(reaches).max().orElseThrow(),
            workers.count(),
            stepsPerPass);
    signals = new WaveformTable(equations.discretization().sourceSamples(), tiling.steps());
    magneticWeights =
        equations.scene().revision().since(Revision.RELEASE_1_1)
                && equations.discretization().integrator() instanceof StaggeredIntegrator integrator
            ? Arrays.stream(integrator.sourceWeights(LinearSystem.VACUUM.rates()))
                .mapToDouble(weight -> weight[0])
                .toArray()
            : new double[] {0, 1, 0};
    works = new RowWork[tiling.threads()];
    Arrays.setAll(works, w -> new RowWork(equations, kernels, state));
    wavefront = new Wavefront(layout, tiling, reaches, workers, this::runStage);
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
    signals.prepare(step, steps, dt, magneticWeights);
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
    signals.prepare(step, 0, dt, magneticWeights);
  }

  private void runStage(
      int worker, int number, int slabFrom, int slabTo, int rowFrom, int rowTo, int from, int to) {
    int s = number % stages.length;
    long step = firstStep + number / stages.length;
    Stage stage = stages[s];
    RowWork work = works[worker];
    // B goes from half a step before this one to half a step after it, and E from it to the next.
    long middle = 2 * step + (stage.writes() == Field.Kind.MAGNETIC ? 0 : 1);

    work.drive(signals.at(middle - 1), signals.at(middle), signals.at(middle + 1));
    if (stage.atNodes()) {
      Line slabs = layout.line(0, false);
      Line rows = layout.line(1, false);
      for (int i = slabs.firstFrom(slabFrom), end = slabs.firstFrom(slabTo); i < end; i++) {
        for (int j = rows.firstFrom(rowFrom), endRow = rows.firstFrom(rowTo); j < endRow; j++) {
          int row =
              layout.row(
                  i < 0 ? slabs.images().origin(i) : i,
                  j < rows.count() ? j : rows.images().origin(j));
          for (State part : parts) {
            work.turnTo(part, part, step);
            stage.advanceNodes(work, row, from, to);
          }
        }
      }
      return;
    }
    for (Component component : components[s]) {
      Line slabs = component.line(0);
      Line rows = component.line(1);
      int firstRow = rows.firstFrom(rowFrom);
      int endRow = rows.firstFrom(rowTo);
      for (int i = slabs.firstFrom(slabFrom), end = slabs.firstFrom(slabTo); i < end; i++) {
        int slab = i < 0 ? slabs.images().origin(i) : i;
        for (int j = firstRow; j < endRow; j++) {
          int row = layout.row(slab, j < rows.count() ? j : rows.images().origin(j));
          if (component.plan(row) == null) {
            continue;
          }
          for (State part : parts) {
            work.turnTo(part, part, step);
            stage.advance(work, component, row, from, to);
          }
          if (completes[s]) {
            state.refreshGhosts(component, row, from, to);
            observer.reached(step + 1, component, row, from, to);
          }
        }
      }
    }
  }
}
