package org.etmfd.internal.readout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.engine.Stepper;
import org.etmfd.internal.kernel.DoubleLoops;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.State;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;

/** Goes between one grid's stepped variables and its true fields. Use it from one thread. */
public final class Readout {
  /** Captured steps may take this much, or this share of the unknowns if that is more. */
  private static final double CAPTURE_BYTES = 4e6;

  private static final double CAPTURE_SHARE = 0.1;

  private record Purpose(Field field, List<Integer> shape, PatchTraits traits) {}

  private final Equations equations;
  private final State state;
  private final Correction correction;
  private final Captures captures;
  private final Workspace workspace;
  private final Map<Purpose, PatchProgram> programs = new HashMap<>();
  private double captureRoom;

  public Readout(Equations equations, State state) {
    this(equations, state, true, new Workspace());
  }

  private Readout(Equations equations, State state, boolean corrects, Workspace workspace) {
    this.workspace = workspace;
    this.equations = equations;
    this.state = state;
    correction = new Correction(equations, corrects);
    captures = new Captures(equations.layout());
    captureRoom = Math.max(CAPTURE_BYTES, CAPTURE_SHARE * (double) state.bytes());
  }

  /** The same without the scheme's correction, to make readers. */
  public Readout uncorrected() {
    return new Readout(equations, state, false, workspace);
  }

  /** See {@link org.etmfd.monitor.Recording#correction}. */
  public Complex correction(Field field, LinearSystem medium, double frequency) {
    return correction.ofWave(field.kind(), medium, 2 * Math.PI * frequency);
  }

  /** Fills the state, which is still zero, given the sources' signals at t = 0. */
  public void start(InitialFields initial, double[] signals, DoubleLoops kernels, Workers workers) {
    InitialState.fill(equations, state, correction, initial, signals, kernels, workers);
  }

  /** Makes a reader of one part of a component's true values. */
  public Reader reader(Field field, Lattice points, int part) {
    // i(a + ib) = −b + ia.
    boolean turned = equations.layout().inQuadrature(field);
    LatticeReader reader =
        new LatticeReader(
            this,
            field,
            points,
            state.part(turned ? 1 - part : part),
            turned && part == 0 ? -1 : 1);
    return points.size() == 1 ? reader.asPoint() : reader;
  }

  /** Lets readers keep every so many steps as passes go by, and returns whether there is room. */
  public boolean capture(List<Reader> readers, long every, int stepsPerPass) {
    int frames = (int) ((stepsPerPass - 1) / every + 1);
    double bytes = frames * readers.stream().mapToDouble(Reader::frameBytes).sum();
    if (stepsPerPass == 1 || bytes > captureRoom) {
      return readers.isEmpty();
    }
    captureRoom -= bytes;
    readers.forEach(reader -> reader.capture(every, frames, captures));
    return true;
  }

  /** Hands part of a row that has reached a step to the readers that capture it. */
  public void reached(Stepper stepper, long step, Component component, int row, int from, int to) {
    captures.reached(stepper, step, component, row, from, to);
  }

  Equations equations() {
    return equations;
  }

  Workspace workspace() {
    return workspace;
  }

  int halo(Field field) {
    return correction.halo(field.kind());
  }

  PatchProgram reading(Field field, Patch patch, PatchTraits traits) {
    return programs.computeIfAbsent(
        new Purpose(field, patch.shape(), traits),
        unused -> correction.reading(field, patch, traits));
  }
}
