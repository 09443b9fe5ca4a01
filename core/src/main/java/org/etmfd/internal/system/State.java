package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;
import org.jspecify.annotations.Nullable;

/**
 * One copy of all unknowns: E, c₀B, and whatever else the stages own. They start at zero. Complex
 * fields take two, one for each part.
 */
public final class State {
  private final Equations equations;
  private final RowTable table;
  private final Reals[][] rows;
  private final StateBlock[] blocks;
  private final double[][][] owned;
  private final List<Reals> arrays = new ArrayList<>();
  private final int part;
  private State other = this;
  private boolean started;

  /** Makes the parts of a grid's unknowns: one, or the real and the imaginary one. */
  public static List<State> of(Equations equations) {
    List<State> parts =
        IntStream.range(0, equations.layout().parts())
            .mapToObj(part -> new State(equations, part))
            .toList();
    parts.forEach(state -> state.other = parts.get(parts.size() - 1 - state.part));
    return parts;
  }

  private State(Equations equations, int part) {
    this.part = part;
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

  /** 0, or 1 for the imaginary part. */
  public int part() {
    return part;
  }

  /** The other part; of a real field, this one. */
  public State other() {
    return other;
  }

  /** One of the parts. */
  public State part(int wanted) {
    return wanted == part ? this : other;
  }

  /** Whether no part follows this one. Stages take the parts in order. */
  public boolean last() {
    return other.part <= part;
  }

  /**
   * Renews the images of a row whose array indices from {@code from} to {@code to} have changed, in
   * all parts.
   */
  public void refreshGhosts(Component component, int row, int from, int to) {
    component.ghosts().refresh(part(0).table, imaginaryTable(), row, from, to);
  }

  private @Nullable RowTable imaginaryTable() {
    return part + other.part == 0 ? null : part(1).table;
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

  /** Renews all images of all parts, after the fields were set other than by a step. */
  public void refreshGhosts() {
    started = true;
    other.started = true;
    equations
        .components()
        .forEach(component -> component.ghosts().refreshAll(part(0).table, imaginaryTable()));
  }
}
