package org.etmfd.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.source.WaveformTable;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.RowWork;
import org.etmfd.internal.system.Stage;
import org.etmfd.internal.system.State;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.OdeSystem;

/**
 * Offers the equations to an {@link OdeIntegrator} as rates and sums of whole states, on the same
 * kernels.
 */
final class OdeStepper implements Stepper, OdeSystem {
  private final Layout layout;
  private final double dt;
  private final OdeIntegrator integrator;
  private final Workers workers;
  private final int threads;
  private final List<State> registers;
  private final Component[] components;
  private final WaveformTable signals;
  private final RowWork[] works;
  private final Stage[] stages;
  private final boolean[] completes;
  private final IntConsumer advanceRows = this::advanceRows;

  private final IntConsumer combineArrays = this::combineArrays;

  // The arguments of the operation under way, kept here so that handing it to the threads allocates
  // nothing.
  private State target;
  private State first;
  private State second;
  private double firstFactor;
  private double secondFactor;
  private double[] now;
  private int stage;

  OdeStepper(Equations equations, OdeIntegrator integrator, Kernels kernels, Workers workers) {
    this.integrator = integrator;
    this.workers = workers;
    layout = equations.layout();
    dt = equations.dt();
    registers =
        Stream.generate(() -> State.of(equations).get(0)).limit(integrator.registers()).toList();
    target = registers.get(0);
    first = target;
    second = target;
    threads = Tiling.choose(equations, target, 1, workers.count(), 1).threads();
    components = equations.components().toArray(Component[]::new);
    signals = new WaveformTable(equations.discretization().sourceSamples(), 0);
    now = signals.at(0.0);
    stages = equations.stages().toArray(Stage[]::new);
    completes = equations.completing();
    works = new RowWork[threads];
    Arrays.setAll(works, w -> new RowWork(equations, kernels, registers.get(0)));
  }

  @Override
  public List<State> registers() {
    return registers;
  }

  @Override
  public int stepsPerPass() {
    return 1;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void pass(long step, int steps) {
    integrator.step(this, step, dt);
    // A sum of images with a Bloch phase rounds otherwise than the image of the sum, which a
    // resumed run would have.
    for (int r = 0; layout.parts() > 1 && r < registers.size(); r++) {
      registers.get(r).refreshGhosts();
    }

    startAt(step + 1);
  }

  @Override
  public double[] signals(long step) {
    return now;
  }

  @Override
  public double sourceNorm(double[] values) {
    return signals.norm(values);
  }

  @Override
  public void startAt(long step) {
    now = signals.at(step * dt);
  }

  @Override
  public void rate(int into, double time, int from) {
    if (into == from) {
      throw new IllegalArgumentException("a rate needs a register of its own");
    }
    // The kernels update in place, so the rate starts as a copy.
    combine(into, 1, from, 0, from);
    now = signals.at(time);
    for (stage = 0; stage < stages.length; stage++) {
      workers.run(threads, advanceRows);
    }
  }

  @Override
  public void combine(int into, double a, int x, double b, int y) {
    target = registers.get(into);
    first = registers.get(x);
    second = registers.get(y);
    firstFactor = a;
    secondFactor = b;
    workers.run(threads, combineArrays);
  }

  private int share(int worker, int total) {
    return (int) ((long) total * Math.min(worker, threads) / threads);
  }

  private void combineArrays(int worker) {
    double a = firstFactor;
    double b = secondFactor;
    for (int part = 0; part < layout.parts(); part++) {
      for (int n = share(worker, target.arrayCount());
          n < share(worker + 1, target.arrayCount());
          n++) {
        Reals out = target.part(part).array(n);
        out.combine(a, first.part(part).array(n), b, second.part(part).array(n), 0, out.length());
      }
    }
  }

  private void advanceRows(int worker) {
    if (worker >= threads) {
      return;
    }
    int from = Layout.PAD;
    int to = Layout.PAD + layout.lanes();
    RowWork work = works[worker];

    work.drive(now, now, now);
    for (int row = share(worker, layout.rowCount());
        row < share(worker + 1, layout.rowCount());
        row++) {
      for (Component component : components) {
        if (component.field().kind() == stages[stage].writes() && component.plan(row) != null) {
          for (int part = 0; part < layout.parts(); part++) {
            work.turnTo(first.part(part), target.part(part), 0);
            stages[stage].advance(work, component, row, from, to);
          }
          if (completes[stage]) {
            target.refreshGhosts(component, row, from, to);
          }
        }
      }
    }
  }
}
