package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One copy of all unknowns: E, c₀B, and whatever else the stages own. They start at zero. */
public final class State {
  private final Equations equations;
  private final double[][] table;
  private final StateBlock[] blocks;
  private final double[][][] owned;
  private final List<double[]> arrays = new ArrayList<>();
  private boolean started;

  public State(Equations equations) {
    this.equations = equations;
    table = equations.newTable();
    double[] zeros = new double[equations.layout().rowLength()];
    equations
        .components()
        .forEach(component -> component.ghosts().allocate(table, zeros, arrays::add));
    blocks = equations.state().toArray(StateBlock[]::new);
    owned = Arrays.stream(blocks).map(StateBlock::allocate).toArray(double[][][]::new);
    Arrays.stream(owned)
        .flatMap(Arrays::stream)
        .filter(array -> array.length > 0)
        .forEach(arrays::add);
  }

  /** All rows of fields and weights, as {@link Layout} describes. */
  public double[][] table() {
    return table;
  }

  public double[] field(int slot, int row) {
    return table[equations.layout().base(slot) + row];
  }

  /** The arrays that a block made for this state. */
  @SuppressWarnings("ReferenceEquality") // A block is known by its identity.
  public double[][] of(StateBlock block) {
    int b = 0;
    while (blocks[b] != block) {
      b++;
    }
    return owned[b];
  }

  /** The number of arrays that hold unknowns or their images. */
  public int arrayCount() {
    return arrays.size();
  }

  /** Their total length. */
  public long unknowns() {
    return arrays.stream().mapToLong(array -> array.length).sum();
  }

  public double[] array(int index) {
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
