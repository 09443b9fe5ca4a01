package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;
import org.jspecify.annotations.Nullable;

/**
 * The way from the edges through the nodes and back, y ← y + Sᵀ(M − I)S y, for a map M at each
 * node. The edges lend their y, the nodes turn it into changes, and the edges take those up.
 * Nothing that it holds outlasts a step.
 */
final class NodeExchange {
  /** The nodes that are turned at a time, so that their vectors stay in the first-level cache. */
  static final int CHUNK = 192;

  private final Discretization of;
  private final Layout layout;
  private final RowStates states;
  private final WallCurrents walls;
  private final NodeStencil[] stencils;
  private final int rowEnd;
  private final int nodeEnd;
  private final int size;

  /** By axis, state, part and row. Rows that stay zero share an array. */
  private final RowTable[][][] lent;

  private final RowTable[][][] changes;
  private final Reals zeros;
  private long numbers;

  /** Takes the maps of a step, for the sizes of the rows of nodes. */
  NodeExchange(Assembly assembly, @Nullable BitSet[] blocked, NodeRow[] maps, WallCurrents walls) {
    this.walls = walls;
    layout = assembly.discretization().layout();
    CurlStage electric = assembly.curl(Field.Kind.ELECTRIC);
    states = electric.rowStates();
    stencils =
        electric.components().stream()
            .map(c -> new NodeStencil(layout, c.field(), blocked))
            .toArray(NodeStencil[]::new);
    rowEnd = Layout.PAD + layout.lanes();
    nodeEnd = Layout.PAD + layout.roundUp(layout.line(Layout.LANE, false).count());
    of = assembly.discretization();
    zeros = of.newReals(nodeEnd + 2);
    size =
        Math.max(
            Arrays.stream(maps).mapToInt(NodeRow::size).max().orElseThrow(),
            electric.components().stream()
                .flatMapToInt(c -> IntStream.range(0, maps.length).map(row -> edgeStates(c, row)))
                .max()
                .orElseThrow());
    lent =
        electric.components().stream()
            .map(c -> rows(c, row -> edgeStates(c, row)))
            .toArray(RowTable[][][]::new);
    changes =
        electric.components().stream()
            .map(c -> rows(c, row -> maps[row].size()))
            .toArray(RowTable[][][]::new);
  }

  static @Nullable GyratingEdges edges(Component component, int row) {
    RowPlan plan = component.plan(row);
    return plan == null ? null : plan.material().gyrating;
  }

  private static int edgeStates(Component component, int row) {
    GyratingEdges edges = edges(component, row);
    return edges == null ? 0 : edges.size;
  }

  private RowTable[][] rows(Component component, IntUnaryOperator statesIn) {
    NodeStencil stencil = stencil(component);
    RowTable[][] rows = new RowTable[size][layout.parts()];
    for (RowTable[] parts : rows) {
      Arrays.setAll(parts, part -> new RowTable(layout.precision(), stencil.rowCount()));
    }
    for (int row = 0; row < stencil.rowCount(); row++) {
      int own = statesIn.applyAsInt(stencil.origin(row));
      numbers += (long) own * layout.parts() * zeros.length();
      for (int s = 0; s < size; s++) {
        for (RowTable part : rows[s]) {
          part.set(row, s < own ? of.newReals(zeros.length()) : zeros);
        }
      }
    }
    return rows;
  }

  /** The most states anywhere. */
  int size() {
    return size;
  }

  /** The numbers that it holds. */
  long numbers() {
    return numbers;
  }

  /** The room that {@link #turn} needs. */
  int scratchLength() {
    return Layout.PAD + 3 * size * CHUNK;
  }

  /** Never written. */
  Reals zeros() {
    return zeros;
  }

  NodeStencil stencil(Component component) {
    return stencils[component.slot()];
  }

  Reals states(State state, Component component, int row) {
    return states.of(state, component, row);
  }

  /**
   * Copies out y between two array indices of a row, less the second kick of a drive if there is
   * one.
   */
  void lend(
      Kernels kernels,
      State state,
      Component component,
      int row,
      @Nullable Reals drive,
      int from,
      int to) {
    GyratingEdges edges = edges(component, row);
    if (edges == null) {
      return;
    }
    RowTable[][] out = lent[component.slot()];
    Reals e = state.field(component.slot(), row);
    Reals own = states.of(state, component, row);
    for (SpanUpdate span : edges.spans) {
      int a = Math.max(from, span.from());
      int b = Math.min(to, span.to());
      if (a < b) {
        kernels.unkick(
            edges.scale,
            edges.inverse,
            e,
            drive == null ? zeros : drive,
            out[0][state.part()].get(row),
            a,
            b);
        for (int s = 1; s < span.size(); s++) {
          kernels.product(
              edges.mask, own, span.stateIndex(s, 0), out[s][state.part()].get(row), a, b);
        }
      }
    }
    for (int s = 0; state.last() && s < edges.size; s++) {
      stencil(component).refresh(false, out[s], row, from, to, to == rowEnd);
    }
  }

  /**
   * Works out the changes between two array indices of a row of nodes. A map that changes y₀ is a
   * step.
   */
  void turn(Kernels kernels, State state, NodeRow map, int row, Reals v, int from, int to) {
    int end = to == rowEnd ? nodeEnd : to;
    int largest = 0;
    for (NodeRow.Span span : map.spans) {
      largest = Math.max(largest, span.size);
      for (int a = Math.max(from, span.from), last = Math.min(end, span.to); a < last; a += CHUNK) {
        turnChunk(kernels, state, map, span, row, v, a, Math.min(last, a + CHUNK));
      }
    }
    for (int c = 0; state.last() && c < stencils.length; c++) {
      for (int s = 0; s < largest; s++) {
        stencils[c].refresh(true, changes[c][s], row, from, to, to == rowEnd);
      }
    }
  }

  private void turnChunk(
      Kernels kernels,
      State state,
      NodeRow map,
      NodeRow.Span span,
      int row,
      Reals v,
      int from,
      int to) {
    int at = Layout.PAD - from;
    boolean step = map.firstState == 0;
    int part = state.part();
    // Where z is stored in units of i, its true real part is minus the stored imaginary one.
    boolean turned = layout.inQuadrature(Field.EZ);
    int partOfZ = turned ? 1 - part : part;
    for (int s = 0; s < span.size; s++) {
      for (int c = 0; c < stencils.length; c++) {
        stencils[c].gather(
            kernels,
            lent[c][s][c < 2 ? part : partOfZ],
            row,
            v,
            at + (3 * s + c) * CHUNK,
            from,
            to);
      }
      if (turned && part == 0) {
        v.negate(v, at + (3 * s + 2) * CHUNK + from, at + (3 * s + 2) * CHUNK + to);
      }
    }
    walls.lend(state, row, step, v, at, CHUNK, from, to);
    for (int s = map.firstState; s < span.size; s++) {
      Reals x = changes[0][s][part].get(row);
      Reals y = changes[1][s][part].get(row);
      Reals z = stencils.length == 2 ? zeros : changes[2][s][partOfZ].get(row);
      if (stencils.length == 2) {
        kernels.turnInPlane(
            span.size,
            span.coefficients,
            span.first(from),
            map.offset(span, s),
            span.advance,
            v,
            at,
            CHUNK,
            x,
            y,
            from,
            to);
      } else {
        kernels.turn(
            span.size,
            span.coefficients,
            span.first(from),
            map.offset(span, s),
            span.advance,
            v,
            at,
            CHUNK,
            x,
            y,
            z,
            from,
            to);
      }
      for (int c = 0; step && s > 0 && walls.any(row) && c < stencils.length; c++) {
        walls.takeBack(state, row, s, c == 0 ? x : c == 1 ? y : z, c, v, at, CHUNK, from, to);
      }
      if (turned && part == 0) {
        z.negate(z, from, to);
      }
    }
  }

  /**
   * Adds the changes of the states from {@code firstState} on, between two array indices of a row
   * of edges.
   */
  void takeUp(
      Kernels kernels,
      State state,
      Component component,
      int row,
      int firstState,
      int from,
      int to) {
    GyratingEdges edges = edges(component, row);
    for (int n = 0; edges != null && n < edges.spans.length; n++) {
      SpanUpdate span = edges.spans[n];
      int a = Math.max(from, span.from());
      int b = Math.min(to, span.to());
      for (int s = firstState; a < b && s < span.size(); s++) {
        if (s == 0) {
          addChange(
              kernels,
              state,
              component,
              row,
              0,
              edges.inverse,
              state.field(component.slot(), row),
              0,
              a,
              b);
        } else {
          addChange(
              kernels,
              state,
              component,
              row,
              s,
              edges.mask,
              states.of(state, component, row),
              span.stateIndex(s, 0),
              a,
              b);
        }
      }
    }
  }

  /** Adds one state's change, times a gain, to {@code out[at + k]}. */
  void addChange(
      Kernels kernels,
      State state,
      Component component,
      int row,
      int s,
      Reals gain,
      Reals out,
      int at,
      int from,
      int to) {
    stencil(component)
        .spread(kernels, changes[component.slot()][s][state.part()], row, gain, out, at, from, to);
  }
}
