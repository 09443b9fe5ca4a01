package org.etmfd.internal.system;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.kernel.KernelChoice;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.jspecify.annotations.Nullable;

/**
 * Goes between the stepped states of gyrating media and the true ones, which takes a trip through
 * the nodes. It owns no unknowns: the rows count their states as if they were true, and this adds
 * the difference. It works between passes, on one thread, and only on the rows that it is asked
 * about.
 */
final class TrueStates implements StateBlock {
  private final Layout layout;
  private final NodeExchange exchange;
  private final NodeMaps maps;
  private final List<Component> components;
  private final int rowEnd;
  private final @Nullable NodeRow[] readings;
  private final Reals vectors;
  private final Reals change;

  /** By state, along a row: y, and then the medium's own. */
  private final double[][] values;

  /**
   * The rows of edges, by slot, and of nodes for which the exchange holds the present state's
   * reading.
   */
  private final BitSet lent = new BitSet();

  private final BitSet turned = new BitSet();
  private boolean stale;
  private Kernels kernels;

  TrueStates(Discretization of, NodeExchange exchange, NodeMaps maps, List<Component> components) {
    layout = of.layout();
    kernels = KernelChoice.of(layout.precision(), false);
    change = of.newReals(layout.rowLength());
    this.exchange = exchange;
    this.maps = maps;
    this.components = components;
    rowEnd = Layout.PAD + layout.lanes();
    readings = new NodeRow[layout.rowCount()];
    vectors = of.newReals(exchange.scratchLength());
    values = new double[exchange.size()][layout.rowLength()];
  }

  /** Is told by any thread that a step has taken the exchange over. */
  void stepped(Kernels with) {
    if (!stale) {
      stale = true;
      kernels = with;
    }
  }

  @Override
  public boolean carriesCurrent(Component component, int row) {
    return NodeExchange.edges(component, row) != null;
  }

  @Override
  public boolean currentNeedsFields(Component component, int row, int from, int to) {
    GyratingEdges edges = NodeExchange.edges(component, row);
    return edges != null && edges.within(from, to);
  }

  @Override
  public void addCurrent(
      State state, Component component, int row, int from, int to, double[] out, int at) {
    if (!currentNeedsFields(component, row, from, to)) {
      return;
    }
    GyratingEdges edges = Objects.requireNonNull(NodeExchange.edges(component, row));
    Reals own = exchange.states(state, component, row);
    for (SpanUpdate span : edges.spans) {
      int a = Math.max(from, span.from());
      int b = Math.min(to, span.to());
      read(state, component, row, edges, span, a, b);
      for (int s = 1; s < span.size(); s++) {
        for (int k = a; k < b; k++) {
          out[at + k] += span.currentWeight(s, k) * (values[s][k] - own.get(span.stateIndex(s, k)));
        }
      }
    }
  }

  @Override
  public double unsteppedEnergy(State state, CellShares shares) {
    double sum = 0;
    for (Component component : components) {
      for (int row = 0; row < layout.rowCount(); row++) {
        GyratingEdges edges = NodeExchange.edges(component, row);
        for (int n = 0; edges != null && n < edges.spans.length; n++) {
          SpanUpdate span = edges.spans[n];
          read(state, component, row, edges, span, span.from(), span.to());
          Reals own = exchange.states(state, component, row);
          double across =
              shares.along(component, 0, layout.indexOf(row, 0))
                  * shares.along(component, 1, layout.indexOf(row, 1));
          for (int s = 1; s < span.size(); s++) {
            for (int k = span.from(); k < span.to(); k++) {
              double stepped = own.get(span.stateIndex(s, k));
              sum +=
                  across
                      * shares.along(component, Layout.LANE, k - Layout.PAD)
                      * span.energyWeight(s, k)
                      * (values[s][k] * values[s][k] - stepped * stepped);
            }
          }
        }
      }
    }
    return sum;
  }

  /** Leaves the media's own states in {@link #values}, between two array indices of a span. */
  private void read(
      State state,
      Component component,
      int row,
      GyratingEdges edges,
      SpanUpdate span,
      int from,
      int to) {
    if (from >= to) {
      return;
    }
    if (stale) {
      stale = false;
      lent.clear();
      turned.clear();
    }
    for (int n = 0; n < 4; n++) {
      turn(state, exchange.stencil(component).nodeRow(row, n));
    }
    int a = from - (from - Layout.PAD) % layout.block();
    int b = Layout.PAD + layout.roundUp(to - Layout.PAD);
    for (int s = 1; s < span.size(); s++) {
      change.negate(exchange.zeros(), a, b);
      exchange.addChange(kernels, state, component, row, s, edges.mask, change, 0, a, b);
      Reals own = exchange.states(state, component, row);
      for (int k = from; k < to; k++) {
        values[s][k] = own.get(span.stateIndex(s, k)) + change.get(k);
      }
    }
    Reals e = state.field(component.slot(), row);
    for (int i = span.size() - 1; i > 0; i--) {
      for (int k = from; k < to; k++) {
        double sum = edges.toPhysical(i, 0, k) * e.get(k);
        for (int j = 1; j <= i; j++) {
          sum += edges.toPhysical(i, j, k) * values[j][k];
        }
        values[i][k] = edges.mask.get(k) == 0 ? values[i][k] : sum;
      }
    }
  }

  private void turn(State state, int row) {
    if (turned.get(row)) {
      return;
    }
    turned.set(row);
    for (int c = 0; c < components.size(); c++) {
      for (int n = 0; n < 4; n++) {
        int edgeRow = exchange.stencil(components.get(c)).edgeRow(row, n);
        if (!lent.get(layout.base(c) + edgeRow)) {
          lent.set(layout.base(c) + edgeRow);
          lend(state, components.get(c), edgeRow);
        }
      }
    }
    NodeRow known = readings[row];
    NodeRow reading = known != null ? known : maps.compile(row, NodeMaps.Purpose.READING);
    readings[row] = reading;
    turn(state, reading, row);
  }

  private void lend(State state, Component component, int row) {
    for (int part = 0; part < layout.parts(); part++) {
      exchange.lend(kernels, state.part(part), component, row, null, Layout.PAD, rowEnd);
    }
  }

  private void turn(State state, NodeRow map, int row) {
    for (int part = 0; part < layout.parts(); part++) {
      exchange.turn(kernels, state.part(part), map, row, vectors, Layout.PAD, rowEnd);
    }
  }

  /** The rows hold the media's own states at first. */
  @Override
  public void start(State state, InitialFields initial) {
    boolean any = false;
    for (Component component : components) {
      for (int row = 0; row < layout.rowCount(); row++) {
        for (int part = 0; part < layout.parts(); part++) {
          any |= toStored(state.part(part), component, row);
        }
        lend(state, component, row);
      }
    }
    for (int i = 0; any && i < layout.line(0, false).count(); i++) {
      for (int j = 0; j < layout.line(1, false).count(); j++) {
        int row = layout.row(i, j);
        turn(state, maps.compile(row, NodeMaps.Purpose.START), row);
      }
    }
    for (Component component : components) {
      for (int row = 0; any && row < layout.rowCount(); row++) {
        for (int part = 0; part < layout.parts(); part++) {
          exchange.takeUp(kernels, state.part(part), component, row, 1, Layout.PAD, rowEnd);
        }
      }
    }
  }

  /** Returns whether the row's gyrating edges hold anything. */
  private boolean toStored(State state, Component component, int row) {
    GyratingEdges edges = NodeExchange.edges(component, row);
    boolean any = false;
    for (int n = 0; edges != null && n < edges.spans.length; n++) {
      SpanUpdate span = edges.spans[n];
      Reals own = exchange.states(state, component, row);
      Reals e = state.field(component.slot(), row);
      for (int k = span.from(); k < span.to(); k++) {
        for (int i = 1; edges.mask.get(k) != 0 && i < span.size(); i++) {
          double rest = own.get(span.stateIndex(i, k)) - edges.toPhysical(i, 0, k) * e.get(k);
          for (int j = 1; j < i; j++) {
            rest -= edges.toPhysical(i, j, k) * own.get(span.stateIndex(j, k));
          }
          own.set(span.stateIndex(i, k), rest / edges.toPhysical(i, i, k));
          any |= rest != 0 || e.get(k) != 0;
        }
      }
    }
    return any;
  }
}
