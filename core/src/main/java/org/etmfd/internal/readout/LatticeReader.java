package org.etmfd.internal.readout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Sink;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.State;
import org.etmfd.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * Reads the true values of one component on a lattice. If one patch covers the lattice, it can copy
 * its rows as a pass goes by, and read those steps afterwards; the pass then need not stop for it.
 */
public final class LatticeReader {
  /** The most samples to keep for the steps of one pass. */
  private static final int CAPTURE_SAMPLES = 1 << 19;

  private final Field field;
  private final Correction correction;
  private final PatchCover cover;
  private final OneSidedPoints oneSided;
  private final Patch patch;
  private final PatchLoader loader;
  private final Component[] electric;
  private final Component[] needed;
  private final double scale;
  private final double[][] live = Patch.emptyTable();
  private final double[] temp;
  private final Map<Double, Correction.Terms> compiled = new HashMap<>();
  private final Correction.@Nullable Terms[] terms;
  private double[][][] frames = {};
  private long interval = 1;

  public LatticeReader(
      Equations equations, State state, Correction correction, Field field, Lattice points) {
    this.field = field;
    this.correction = correction;
    Layout layout = equations.layout();
    Component own = equations.component(field);
    double[][] indices = indices(layout, field, points);
    oneSided = OneSidedPoints.of(equations.scene(), layout, field, indices);
    cover = new PatchCover(layout.lines(field), indices, correction.halo(field.kind()), oneSided);
    patch = new Patch(layout, cover.size);
    loader = new PatchLoader(equations, state, patch);
    terms = new Correction.Terms[cover.tiles.size()];
    electric = equations.components(Field.Kind.ELECTRIC).toArray(Component[]::new);
    boolean magnetic = field.kind() == Field.Kind.MAGNETIC;
    needed =
        magnetic
            ? equations.components().toArray(Component[]::new)
            : correction.corrects() ? electric : new Component[] {own};
    Units units = equations.scene().units();
    scale =
        magnetic
            ? 1 / units.speedOfLight()
            : field.kind() == Field.Kind.CURRENT ? units.epsilon0() : 1;
    for (Component component : needed) {
      patch.provide(live, component.slot());
      boolean isElectric = component.slot() < Slot.MAGNETIC;
      boolean current =
          isElectric
              ? correction.corrects()
              : !equations.discretization().sourceSamples().signals().isEmpty();
      if (magnetic ? current : field.kind() == Field.Kind.CURRENT && component.equals(own)) {
        patch.provide(live, Patch.CURRENT + component.slot());
      }
      if (magnetic) {
        patch.provide(live, (isElectric ? Patch.SPARE : Patch.WORK) + component.slot() % 3);
      }
    }
    for (Component e : electric) {
      IntStream.of(Slot.SPEED_SQUARED, Slot.OPEN, Patch.LOSS)
          .forEach(slot -> patch.provide(live, slot + e.slot()));
    }
    patch.provide(live, Patch.WORK + field.axis().index());
    temp = live[Patch.WORK + field.axis().index()].clone();
    enter(0);
  }

  private static double[][] indices(Layout layout, Field field, Lattice points) {
    double[][] indices = new double[3][];
    for (int d = 0; d < 3; d++) {
      Line line = layout.line(d, field);
      indices[d] = Arrays.stream(points.coordinates(layout.axis(d))).map(line::index).toArray();
      for (int p = 0; p < indices[d].length; p++) {
        if (!(indices[d][p] >= -1 && indices[d][p] <= line.cells() + 1)
            || (p > 0 && indices[d][p] < indices[d][p - 1])) {
          throw new IllegalArgumentException(
              "a gauge's coordinates must rise and lie in the domain");
        }
      }
    }
    if (points.size() == 0) {
      throw new IllegalArgumentException("a gauge needs a point");
    }
    return indices;
  }

  /** Whether {@link #capture} may be called with these arguments. */
  public boolean canCapture(long every, int stepsPerPass) {
    return cover.tiles.size() == 1
        && (long) frameCount(every, stepsPerPass) * temp.length <= CAPTURE_SAMPLES;
  }

  private static int frameCount(long every, int stepsPerPass) {
    return (int) ((stepsPerPass - 1) / every + 1);
  }

  /** From now on keeps every step that is a multiple of {@code every}, until the next pass. */
  public void capture(long every, int stepsPerPass, Captures captures) {
    interval = every;
    frames = new double[frameCount(every, stepsPerPass)][][];
    for (int f = 0; f < frames.length; f++) {
      frames[f] = live.clone();
      for (Component component : needed) {
        for (int slot : new int[] {component.slot(), Patch.CURRENT + component.slot()}) {
          frames[f][slot] = live[slot] == null ? live[slot] : new double[temp.length];
        }
      }
    }
    for (Component component : needed) {
      for (int r = 0; r < patch.rowCount(); r++) {
        captures.add(component, patch.originRow(component, r), this, r);
      }
    }
  }

  /** The samples that one reading works on. */
  public long samples() {
    return (long) terms.length * temp.length;
  }

  boolean due(long step) {
    return step % interval == 0;
  }

  /** Copies part of one of the patch's rows as it reaches a step. */
  void take(long step, Component component, int row, double[] signals, int from, int to) {
    loader.row(component, row, frame(step), sources(signals), from, to);
  }

  /** Reads a step that was captured. */
  public void readCaptured(long step, Kernels kernels, Sink sink) {
    evaluate(0, Objects.requireNonNull(terms[0]), frame(step), kernels, sink);
  }

  /** Reads the state as it stands. */
  public void read(double[] signals, Kernels kernels, Sink sink) {
    for (int t = 0; t < terms.length; t++) {
      Correction.Terms own = terms.length > 1 ? enter(t) : Objects.requireNonNull(terms[0]);
      for (Component component : needed) {
        loader.all(component, live, sources(signals));
      }
      evaluate(t, own, live, kernels, sink);
    }
  }

  private double @Nullable [] sources(double[] signals) {
    return field.kind() == Field.Kind.MAGNETIC ? signals : null;
  }

  private double[][] frame(long step) {
    return frames[(int) (step / interval % frames.length)];
  }

  private Correction.Terms enter(int tile) {
    patch.moveTo(cover.tiles.get(tile).corner);
    double speed = loader.media(electric, live);
    Correction.Terms own = terms[tile];
    if (own == null) {
      own = compiled.computeIfAbsent(speed, unused -> correction.compile(patch, speed));
      terms[tile] = own;
    }
    return own;
  }

  private void evaluate(int t, Correction.Terms own, double[][] table, Kernels kernels, Sink sink) {
    int axis = field.axis().index();
    if (field.kind() == Field.Kind.MAGNETIC) {
      own.readMagnetic(kernels, table, axis, temp);
    } else {
      own.readElectric(kernels, table, axis, field.kind() == Field.Kind.CURRENT, temp);
    }
    PatchCover.Tile tile = cover.tiles.get(t);
    for (int i = tile.from[0]; i < tile.to[0]; i++) {
      for (int j = tile.from[1]; j < tile.to[1]; j++) {
        for (int k = tile.from[2]; k < tile.to[2]; k++) {
          sink.put(i, j, k, scale * interpolate(table[Patch.WORK + axis], i, j, k));
        }
      }
    }
  }

  private double interpolate(double[] values, int i, int j, int k) {
    if (oneSided.has(i, j, k)) {
      return oneSided.value(patch, values, i, j, k);
    }
    double[] slabs = cover.weights[0][i];
    double[] rows = cover.weights[1][j];
    double[] lanes = cover.weights[2][k];
    double sum = 0;
    for (int a = 0; a < slabs.length; a++) {
      for (int b = 0; b < rows.length; b++) {
        int at = patch.index(cover.firsts[0][i] + a, cover.firsts[1][j] + b, cover.firsts[2][k]);
        for (int c = 0; c < lanes.length; c++) {
          sum += slabs[a] * rows[b] * lanes[c] * values[at + c];
        }
      }
    }
    return sum;
  }
}
