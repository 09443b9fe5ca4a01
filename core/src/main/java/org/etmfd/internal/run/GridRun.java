package org.etmfd.internal.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.ExactSolution;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.engine.Stepper;
import org.etmfd.internal.kernel.KernelChoice;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Sink;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.readout.Captures;
import org.etmfd.internal.readout.Correction;
import org.etmfd.internal.readout.InitialState;
import org.etmfd.internal.readout.LatticeReader;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.State;
import org.etmfd.monitor.Energy;
import org.etmfd.scene.Scene;

/** One grid under way: its stepper, its watchdog, and the means to read its true fields. */
public final class GridRun {
  /** With less to read or to start than this, compiling the vector kernels for it does not pay. */
  private static final double VECTOR_SAMPLES = 2e6;

  private final Equations equations;
  private final Workers workers;
  private final Kernels kernels;
  private final Captures captures;
  private final Stepper stepper;
  private final State state;
  private final Correction correction;
  private final Watchdog watchdog;
  private final double fastest;
  private long step;

  /**
   * Allocates the fields. {@code fastest} is the largest c/c₀, and {@code stepsPerPass} is 0 to
   * choose.
   */
  public GridRun(
      Equations equations, Kernels kernels, Workers workers, int stepsPerPass, double fastest) {
    this.equations = equations;
    this.kernels = kernels;
    this.workers = workers;
    this.fastest = Math.max(1, fastest);
    captures = new Captures(equations.layout());
    stepper = Stepper.of(equations, kernels, workers, stepsPerPass, this::reached);
    state = stepper.registers().get(0);
    correction = new Correction(equations);
    watchdog =
        new Watchdog(new EnergySum(equations, state, workers, equations.scene().grid().bounds()));
  }

  private void reached(long reached, Component component, int row, int from, int to) {
    captures.reached(stepper, reached, component, row, from, to);
  }

  public Scene scene() {
    return equations.scene();
  }

  public int stepsPerPass() {
    return stepper.stepsPerPass();
  }

  public int threads() {
    return stepper.threads();
  }

  public Watchdog watchdog() {
    return watchdog;
  }

  /** Sets the fields at t = 0. */
  public void start(InitialFields initial) {
    stepper.startAt(0);
    InitialState.fill(
        equations,
        state,
        correction,
        initial,
        stepper.signals(0),
        kernelsFor((double) scene().grid().cellCount()),
        workers);
    watchdog.start();
  }

  /** Takes the steps of one pass. */
  public void pass(int steps) {
    stepper.pass(step, steps);
    for (int s = 0; s < steps; s++) {
      watchdog.allow(equations.dt() * fastest * stepper.sourceNorm(stepper.signals(++step)));
    }
  }

  /** Makes a reader of a component's true values. */
  public LatticeReader reader(Field field, Lattice points) {
    return new LatticeReader(equations, state, correction, field, points);
  }

  /** Lets a reader keep every so many steps as passes go by, and returns whether it can. */
  public boolean capture(LatticeReader reader, long every) {
    boolean possible = stepsPerPass() > 1 && reader.canCapture(every, stepsPerPass());
    if (possible) {
      reader.capture(every, stepsPerPass(), captures);
    }
    return possible;
  }

  private Kernels kernelsFor(double samples) {
    return samples > VECTOR_SAMPLES ? kernels : KernelChoice.SCALAR;
  }

  /**
   * Reads the present step, or a captured one of the last pass, with a reader that is used about so
   * many times.
   */
  public void read(LatticeReader reader, long at, long times, Sink sink) {
    Kernels chosen = kernelsFor((double) times * reader.samples());
    if (at == step) {
      reader.read(stepper.signals(step), chosen, sink);
    } else {
      reader.readCaptured(at, chosen, sink);
    }
  }

  /** Copies the stepped values of E or B at the samples nearest to some points. */
  public void glance(Field field, Lattice points, Sink sink) {
    Layout layout = equations.layout();
    int slot = equations.component(field).slot();
    double scale = field.kind() == Field.Kind.MAGNETIC ? 1 / scene().units().speedOfLight() : 1;
    int[][] nearest = layout.nearest(field, points);
    for (int i = 0; i < nearest[0].length; i++) {
      for (int j = 0; j < nearest[1].length; j++) {
        double[] row = state.field(slot, layout.row(nearest[0][i], nearest[1][j]));
        for (int k = 0; k < nearest[2].length; k++) {
          sink.put(i, j, k, scale * row[Layout.PAD + nearest[2][k]]);
        }
      }
    }
  }

  /** Returns a gauge for the energy of the true fields outside the layers, at the present step. */
  public Supplier<Energy> energy() {
    Box interior = scene().interior();
    EnergySum stepped = new EnergySum(equations, state, workers, interior);
    List<DoubleSupplier> electric =
        equations.components(Field.Kind.ELECTRIC).stream()
            .map(c -> squares(c, interior, 1))
            .toList();
    double c0 = scene().units().speedOfLight();
    List<DoubleSupplier> magnetic =
        equations.components(Field.Kind.MAGNETIC).stream()
            .map(c -> squares(c, interior, c0 * c0))
            .toList();
    double scale = EnergySum.scale(scene());
    return () -> {
      stepped.update();
      return new Energy(scale * sum(electric), scale * sum(magnetic), scale * stepped.stored());
    };
  }

  private static double sum(List<DoubleSupplier> parts) {
    double sum = 0;
    for (int p = 0; p < parts.size(); p++) {
      sum += parts.get(p).getAsDouble();
    }
    return sum;
  }

  /** Sums ε∞E², or B², over a box. */
  private DoubleSupplier squares(Component component, Box box, double factor) {
    Layout layout = equations.layout();
    LatticeReader reader = reader(component.field(), layout.grid().samples(component.field()));
    double[][] shares = EnergySum.cellShares(layout, component.field(), box);
    double[] sum = new double[1];
    Sink sink =
        (i, j, k, value) -> {
          double speed =
              component.slot() < Slot.MAGNETIC
                  ? state
                      .field(Slot.SPEED_SQUARED + component.slot(), layout.row(i, j))[
                      Layout.PAD + k]
                  : 1;
          sum[0] +=
              speed == 0 ? 0 : shares[0][i] * shares[1][j] * shares[2][k] * value * value / speed;
        };
    return () -> {
      sum[0] = 0;
      read(reader, step, Integer.MAX_VALUE, sink);
      return factor * sum[0];
    };
  }

  /** The relative ℓ² error of one vector over all its samples; NaN if the exact one is zero. */
  public double error(Field.Kind kind, ExactSolution exact) {
    Layout layout = equations.layout();
    double[] sums = new double[2];
    for (Field field : layout.grid().fields(kind)) {
      ScalarField wanted = exact.at(field, step * equations.dt());
      List<Line> lines = layout.lines(field);
      read(
          reader(field, layout.grid().samples(field)),
          step,
          1,
          (i, j, k, value) -> {
            double want =
                layout.evaluate(
                    wanted,
                    lines.get(0).position(i),
                    lines.get(1).position(j),
                    lines.get(2).position(k));
            sums[0] += (value - want) * (value - want);
            sums[1] += want * want;
          });
    }
    return sums[1] == 0 ? Double.NaN : Math.sqrt(sums[0] / sums[1]);
  }

  public void save(DataOutput out) throws IOException {
    watchdog.save(out);
    for (State register : stepper.registers()) {
      register.save(out);
    }
  }

  /** Reads what {@link #save} wrote at a step, in place of {@link #start}. */
  public void restore(DataInput in, int format, long savedStep) throws IOException {
    step = savedStep;
    stepper.startAt(step);
    watchdog.restore(in);
    for (State register : stepper.registers()) {
      register.restore(in, format);
    }
  }
}
