package org.etmfd.internal.readout;

import java.util.Arrays;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.internal.kernel.DoubleLoops;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Sink;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.State;
import org.etmfd.units.Units;

/** Reads a lattice patch by patch. If one patch covers it, it can capture that patch's rows. */
final class LatticeReader extends Reader {
  private final Readout readout;
  private final State state;
  private final Field field;
  private final PatchCover cover;
  private final OneSidedPoints oneSided;
  private final Patch patch;
  private final PatchLoader loader;
  private final double scale;

  private final Interpolation interpolation = new Interpolation();

  /** By tile. */
  private final PatchProgram[] programs;

  /** By frame, the arrays of the program's inputs. */
  private double[][][] frames = {};

  /** Reads one stored part, times a sign. */
  LatticeReader(Readout readout, Field field, Lattice points, State state, int sign) {
    this.state = state;
    this.readout = readout;
    this.field = field;
    Equations equations = readout.equations();
    Layout layout = equations.layout();
    double[][] indices = indices(layout, equations.component(field).field(), points);
    oneSided =
        OneSidedPoints.of(equations.discretization().surfaces().scene(), layout, field, indices);
    cover = new PatchCover(layout.lines(field), indices, readout.halo(field), oneSided);
    patch = new Patch(layout, cover.size);
    loader = new PatchLoader(equations, state, patch);
    Units units = equations.scene().units();
    scale =
        sign
            * switch (field.kind()) {
              case ELECTRIC -> 1;
              case MAGNETIC -> 1 / units.speedOfLight();
              case CURRENT -> units.epsilon0();
            };
    programs = new PatchProgram[cover.tiles.size()];
    for (int t = 0; t < programs.length; t++) {
      patch.moveTo(cover.tiles.get(t).corner);
      programs[t] = readout.reading(field, patch, loader.traits(withSources()));
    }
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

  /** The sources are part of the E′ that corrects B, but not of the medium's own J. */
  private boolean withSources() {
    return field.kind() == Field.Kind.MAGNETIC;
  }

  /** The same reading of a lattice of one point, as weights on the grid's own samples. */
  Reader asPoint() {
    PatchProgram program = programs[0];
    double[][] table = enter(0);
    double[][] weights = new double[Patch.SLOTS][0];
    Arrays.stream(program.slots()).forEach(slot -> weights[slot] = new double[patch.length()]);
    double[] result = weights[Patch.WORK + field.axis().index()];
    forEachWeight(0, 0, 0, (at, weight) -> result[at] += scale * weight);
    program.runBackwards(table, weights);
    return new PointReader(
        readout.equations(), state, withSources(), patch, loader, program.inputs(), weights);
  }

  private interface WeightVisitor {
    void visit(int at, double weight);
  }

  private void forEachWeight(int i, int j, int k, WeightVisitor visitor) {
    if (oneSided.has(i, j, k)) {
      double[] weights = oneSided.weights(i, j, k);
      for (int n = 0; n < weights.length; n++) {
        visitor.visit(oneSided.place(patch, i, j, k, n), weights[n]);
      }
      return;
    }
    double[] slabs = cover.weights[0][i];
    double[] rows = cover.weights[1][j];
    double[] lanes = cover.weights[2][k];
    for (int a = 0; a < slabs.length; a++) {
      for (int b = 0; b < rows.length; b++) {
        int at = patch.index(cover.firsts[0][i] + a, cover.firsts[1][j] + b, cover.firsts[2][k]);
        for (int c = 0; c < lanes.length; c++) {
          visitor.visit(at + c, slabs[a] * rows[b] * lanes[c]);
        }
      }
    }
  }

  @Override
  public long samples() {
    return (long) programs.length * patch.length();
  }

  @Override
  public void read(double[] signals, DoubleLoops kernels, Sink sink) {
    for (int t = 0; t < programs.length; t++) {
      double[][] table = enter(t);
      for (int slot : programs[t].inputs()) {
        loader.all(slot, table[slot], withSources() ? signals : null);
      }
      evaluate(t, table, kernels, sink);
    }
  }

  @Override
  double frameBytes() {
    return programs.length > 1 || Arrays.stream(programs[0].inputs()).anyMatch(loader::needsFields)
        ? Double.POSITIVE_INFINITY
        : 8.0 * programs[0].inputs().length * patch.length();
  }

  @Override
  void prepare(int count, Captures captures) {
    int[] inputs = programs[0].inputs();
    frames = new double[count][inputs.length][patch.length()];
    for (int n = 0; n < inputs.length; n++) {
      Component component = loader.componentOf(inputs[n]);
      for (int r = 0; r < patch.rowCount(); r++) {
        captures.add(component, patch.originRow(component, r), this, n * patch.rowCount() + r);
      }
    }
  }

  @Override
  void take(int frame, int part, double[] signals, int from, int to) {
    int n = part / patch.rowCount();
    loader.row(
        programs[0].inputs()[n],
        part % patch.rowCount(),
        frames[frame][n],
        withSources() ? signals : null,
        from,
        to);
  }

  @Override
  void readFrame(int frame, DoubleLoops kernels, Sink sink) {
    double[][] table = enter(0);
    int[] inputs = programs[0].inputs();
    for (int n = 0; n < inputs.length; n++) {
      System.arraycopy(frames[frame][n], 0, table[inputs[n]], 0, patch.length());
    }
    evaluate(0, table, kernels, sink);
  }

  /** Moves to a tile, and returns a table with its media. */
  private double[][] enter(int tile) {
    if (programs.length > 1) {
      patch.moveTo(cover.tiles.get(tile).corner);
    }
    double[][] table = readout.workspace().table(patch, programs[tile].slots());
    loader.media(programs[tile], table);
    return table;
  }

  private void evaluate(int t, double[][] table, DoubleLoops kernels, Sink sink) {
    programs[t].run(kernels, table);
    interpolation.values = table[Patch.WORK + field.axis().index()];
    PatchCover.Tile tile = cover.tiles.get(t);
    for (int i = tile.from[0]; i < tile.to[0]; i++) {
      for (int j = tile.from[1]; j < tile.to[1]; j++) {
        for (int k = tile.from[2]; k < tile.to[2]; k++) {
          interpolation.sum = 0;
          forEachWeight(i, j, k, interpolation);
          sink.put(i, j, k, scale * interpolation.sum);
        }
      }
    }
  }

  private static final class Interpolation implements WeightVisitor {
    double[] values = {};
    double sum;

    @Override
    public void visit(int at, double weight) {
      sum += weight * values[at];
    }
  }
}
