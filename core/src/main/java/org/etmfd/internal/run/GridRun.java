package org.etmfd.internal.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.checkpoint.StoredState;
import org.etmfd.internal.engine.Stepper;
import org.etmfd.internal.kernel.DoubleLoops;
import org.etmfd.internal.kernel.KernelChoice;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.Sink;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.readout.Reader;
import org.etmfd.internal.readout.Readout;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.State;
import org.etmfd.scene.Scene;

/** One grid under way: its stepper, its watchdog, and the means to read its true fields. */
public final class GridRun {
  /** With less to read or to start than this, compiling the vector kernels for it does not pay. */
  private static final double VECTOR_SAMPLES = 2e6;

  private final Equations equations;
  private final Workers workers;
  private final boolean vector;

  /** The samples that all readers together are expected to work on. */
  private double toRead;

  private final Readout readout;
  private final Stepper stepper;
  private final State state;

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
    vector = kernels.name().equals("vector");
    this.workers = workers;
    this.fastest = Math.max(1, fastest);

    stepper = Stepper.of(equations, kernels, workers, stepsPerPass, this::reached);
    state = stepper.registers().get(0);
    readout = new Readout(equations, state);
    watchdog =
        new Watchdog(new EnergySum(equations, state, workers, equations.scene().grid().bounds()));
  }

  private void reached(long reached, Component component, int row, int from, int to) {
    readout.reached(stepper, reached, component, row, from, to);
  }

  public Scene scene() {
    return equations.scene();
  }

  /**
   * The share of a cell's side along an axis, round a point, that no conformal conductor covers.
   */
  public double openShare(Point middle, Axis axis) {
    return equations.discretization().surfaces().curls().length(middle, axis);
  }

  public Layout layout() {
    return equations.layout();
  }

  Equations equations() {
    return equations;
  }

  State state() {
    return state;
  }

  long step() {
    return step;
  }

  EnergySum energySum(Box box) {
    return new EnergySum(equations, state, workers, box);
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
    readout.start(
        initial, stepper.signals(0), kernelsFor((double) scene().grid().cellCount()), workers);
    equations.state().forEach(block -> block.start(state, initial));
    watchdog.start();
  }

  /** Takes the steps of one pass. */
  public void pass(int steps) {
    stepper.pass(step, steps);
    for (int s = 0; s < steps; s++) {
      watchdog.allow(equations.dt() * fastest * stepper.sourceNorm(stepper.signals(++step)));
    }
  }

  /**
   * Makes a reader of a component's true values: of their real part for 0, and their imaginary part
   * for 1.
   */
  public Reader reader(Field field, Lattice points, int part) {
    return readout.reader(field, points, part);
  }

  /**
   * Lets readers keep every so many of about {@code steps} steps as passes go by, and returns
   * whether they can.
   */
  public boolean capture(List<Reader> readers, long every, double steps) {
    toRead += readers.stream().mapToDouble(Reader::samples).sum() * steps / (double) every;
    return readout.capture(readers, every, stepsPerPass());
  }

  public Readout readout() {
    return readout;
  }

  private DoubleLoops kernelsFor(double samples) {
    return KernelChoice.loops(vector && samples > VECTOR_SAMPLES);
  }

  /**
   * Reads the present step, or a captured one of the last pass, with a reader that is used about so
   * many times.
   */
  public void read(Reader reader, long at, long times, Sink sink) {
    DoubleLoops chosen = kernelsFor(Math.max(toRead, (double) times * reader.samples()));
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
    boolean turned = layout.inQuadrature(field);
    int[][] nearest = layout.nearest(field, points);
    for (int i = 0; i < nearest[0].length; i++) {
      for (int j = 0; j < nearest[1].length; j++) {
        Reals row =
            state.part(turned ? 1 : 0).field(slot, layout.row(nearest[0][i], nearest[1][j]));
        for (int k = 0; k < nearest[2].length; k++) {
          sink.put(i, j, k, (turned ? -scale : scale) * row.get(Layout.PAD + nearest[2][k]));
        }
      }
    }
  }

  public void save(DataOutput out) throws IOException {
    watchdog.save(out);
    for (State register : stepper.registers()) {
      for (int part = 0; part < layout().parts(); part++) {
        StoredState.write(equations, register.part(part), out);
      }
    }
  }

  /** Reads what {@link #save} wrote at a step, in place of {@link #start}. */
  public void restore(DataInput in, int format, long savedStep) throws IOException {
    step = savedStep;
    stepper.startAt(step);
    watchdog.restore(in);
    for (State register : stepper.registers()) {
      for (int part = 0; part < layout().parts(); part++) {
        StoredState.read(equations, register.part(part), in, format);
      }
    }
  }
}
