package org.etmfd.internal.system;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;

/** All unknowns: E, c₀B, and the states of media and layers. They start at zero. */
public final class State {
  private static final double[] NONE = {};

  private final Equations equations;
  private final double[][] table;
  private final double[][][] states;
  private final List<double[]> arrays = new ArrayList<>();

  public State(Equations equations) {
    this.equations = equations;
    Layout layout = equations.layout();
    table = equations.newTable();
    states = new double[Slot.SPEED_SQUARED][layout.rowCount()][];
    for (Component component : equations.components()) {
      component.ghosts().allocate(table, arrays::add);
      for (int row = 0; row < layout.rowCount(); row++) {
        RowPlan plan = component.plan(row);
        int length = plan == null ? 0 : plan.stateLength();
        states[component.slot()][row] = length == 0 ? NONE : new double[length];
        if (length > 0) {
          arrays.add(states[component.slot()][row]);
        }
      }
    }
  }

  /** All rows of fields and weights, as {@link Layout} describes. */
  public double[][] table() {
    return table;
  }

  public double[] field(int slot, int row) {
    return table[equations.layout().base(slot) + row];
  }

  /** The states of a row's media and layers. */
  public double[] states(int slot, int row) {
    return states[slot][row];
  }

  /** The number of arrays that hold unknowns or their images. */
  public int arrayCount() {
    return arrays.size();
  }

  public double[] array(int index) {
    return arrays.get(index);
  }

  /**
   * Writes E and then B: for each stepped row its samples and its states, each as a count and
   * big-endian doubles; then the bases of those states.
   */
  public void save(DataOutput out) throws IOException {
    for (Field.Kind kind : List.of(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC)) {
      transfer(
          kind,
          (values, from, count, buffer) -> {
            out.writeInt(count);
            buffer.asDoubleBuffer().put(values, from, count);
            out.write(buffer.array(), buffer.arrayOffset(), 8 * count);
          });
      StoredBases bases = new StoredBases();
      for (Component component : equations.components(kind)) {
        for (int row = 0; row < equations.layout().rowCount(); row++) {
          RowPlan plan = component.plan(row);
          if (plan != null) {
            bases.write(out, plan.material());
          }
        }
      }
    }
  }

  /** Reads what {@link #save} wrote; format 1 has no bases. */
  public void restore(DataInput in, int format) throws IOException {
    if (format == 1 && equations.usesPoleBases()) {
      StoredBases.requireThoseOfFormat1();
    }
    for (Field.Kind kind : List.of(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC)) {
      transfer(
          kind,
          (values, from, count, buffer) -> {
            if (in.readInt() != count) {
              throw new IOException("the saved fields belong to another grid or other media");
            }
            in.readFully(buffer.array(), buffer.arrayOffset(), 8 * count);
            buffer.asDoubleBuffer().get(values, from, count);
          });
      StoredBases bases = new StoredBases();
      for (Component component : equations.components(kind)) {
        for (int row = 0; format > 1 && row < equations.layout().rowCount(); row++) {
          RowPlan plan = component.plan(row);
          if (plan != null) {
            bases.read(in, plan.material(), states(component.slot(), row));
          }
        }
      }
    }
    for (Component component : equations.components()) {
      Layout layout = equations.layout();
      layout.forEachLiveRow(
          component.field(), (i, j) -> component.ghosts().refresh(table, layout.row(i, j)));
    }
  }

  private interface Transfer {
    void move(double[] values, int from, int count, ByteBuffer buffer) throws IOException;
  }

  private void transfer(Field.Kind kind, Transfer transfer) throws IOException {
    ByteBuffer buffer =
        ByteBuffer.allocate(8 * arrays.stream().mapToInt(array -> array.length).max().orElse(0));
    for (Component component : equations.components(kind)) {
      for (int row = 0; row < equations.layout().rowCount(); row++) {
        if (component.plan(row) != null) {
          transfer.move(
              field(component.slot(), row),
              Layout.PAD,
              component.line(Layout.LANE).count(),
              buffer);
          double[] own = states(component.slot(), row);
          transfer.move(
              own, Math.min(own.length, Layout.PAD), Math.max(0, own.length - Layout.PAD), buffer);
        }
      }
    }
  }
}
