package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;

/** One copy of all unknowns: E, c₀B, and whatever else the stages own. They start at zero. */
public final class State {
  private final Equations equations;
  private final RowTable table;
  private final Reals[][] rows;
  private final StateBlock[] blocks;
  private final double[][][] owned;
  private final List<Reals> arrays = new ArrayList<>();
  private boolean started;

  public State(Equations equations) {
    this.equations = equations;
    table = equations.newTable();
    int length = equations.layout().rowLength();
    Reals zeros = equations.discretization().newReals(length);
    for (Component component : equations.components()) {
      component
          .ghosts()
          .allocate(
              table,
              zeros,
              () -> {
                arrays.add(equations.discretization().newReals(length));
                return arrays.get(arrays.size() - 1);
              });
    }
    blocks = equations.state().toArray(StateBlock[]::new);
    owned = Arrays.stream(blocks).map(StateBlock::allocate).toArray(double[][][]::new);
    rows =
        Arrays.stream(blocks)
            .map(block -> block.allocateRows(equations.discretization()))
            .toArray(Reals[][]::new);
    Stream.concat(
            Arrays.stream(rows).flatMap(Arrays::stream),
            Arrays.stream(owned)
                .flatMap(Arrays::stream)
                .filter(array -> array.length > 0)
                .map(Reals::of))
        .filter(array -> array.length() > 0)
        .forEach(arrays::add);
  }

  /** All rows of fields and weights, as {@link Layout} describes. */
  public RowTable table() {
    return table;
  }

  public Reals field(int slot, int row) {
    return table.get(equations.layout().base(slot) + row);
  }

  /** The arrays that a block made for this state. */
  public double[][] of(StateBlock block) {
    return owned[number(block)];
  }

  public Reals[] rowsOf(StateBlock block) {
    return rows[number(block)];
  }

  @SuppressWarnings("ReferenceEquality") // A block is known by its identity.
  private int number(StateBlock block) {
    int b = 0;
    while (blocks[b] != block) {
      b++;
    }
    return b;
  }

  /** The number of arrays that hold unknowns or their images. */
  public int arrayCount() {
    return arrays.size();
  }

  /** Their memory. */
  public long bytes() {
    return arrays.stream().mapToLong(Reals::bytes).sum();
  }

  public Reals array(int index) {
    return arrays.get(index);
  }

  /** Whether the fields have been set. */
  public boolean started() {
    return started;
  }

  /** Renews all images, after the fields were set other than by a step. */
  public void refreshGhosts() {
    started = true;
    equations.components().forEach(component -> component.ghosts().refreshAll(table));
  }
}
