package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.SparseRows;
import org.etmfd.internal.surface.EdgeSystems;

/** The states of some {@link EdgeSystems}: their start, their current and their energy. */
final class EdgeStates implements StateBlock {
  private final Discretization discretization;
  private final Layout layout;
  private final EdgeSystems plan;
  private final SampleSet edges;
  private final PackedSystems systems;
  private final SparseRows output;
  private final Component[] components;

  EdgeStates(
      Discretization discretization,
      EdgeSystems plan,
      PackedSystems systems,
      SparseRows output,
      List<Component> components) {
    this.discretization = discretization;
    this.plan = plan;
    this.systems = systems;
    this.output = output;
    this.components = components.toArray(Component[]::new);
    layout = discretization.layout();
    edges = plan.edges();
  }

  @Override
  public double[][] allocate() {
    return systems.allocate();
  }

  /** Gives all systems of an edge the same D, such that E stays what the start made it. */
  @Override
  public void start(State state, InitialFields initial) {
    long[] keys = edges.keys();
    double[][] states = state.of(this);
    double[] field =
        Arrays.stream(keys)
            .mapToDouble(key -> state.table().get((int) (key >> 32)).get((int) key))
            .toArray();
    double[] flux = new double[keys.length];
    double[] rest = field.clone();
    double target = 1e-26 * dot(field, field);
    // The matrix is positive, so steps that each leave the least residual converge.
    for (int round = 0; round < 2000 && dot(rest, rest) > target; round++) {
      double[] step = new double[rest.length];
      Arrays.setAll(step, edge -> plan.epsInf(edge) * rest[edge]);
      double[] change = gather(firstStates(step));
      double length = dot(rest, change) / dot(change, change);
      for (int edge = 0; edge < flux.length; edge++) {
        flux[edge] += length * step[edge];
        rest[edge] -= length * change[edge];
      }
    }
    System.arraycopy(firstStates(flux), 0, states[0], 0, states[0].length);
    double[] gathered = gather(states[0]);
    for (int edge = 0; edge < keys.length; edge++) {
      state.table().get((int) (keys[edge] >> 32)).set((int) keys[edge], gathered[edge]);
      startMedia(states, edge, keys[edge], initial);
    }
    state.refreshGhosts();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int n = 0; n < a.length; n++) {
      sum += a[n] * b[n];
    }
    return sum;
  }

  private double[] firstStates(double[] flux) {
    double[] first = new double[plan.firstSystem(flux.length)];
    SparseRows input = plan.input().orElse(null);
    for (int edge = 0; edge < flux.length; edge++) {
      for (int s = plan.firstSystem(edge); s < plan.firstSystem(edge + 1); s++) {
        first[s] =
            (input == null ? flux[edge] : input.times(edge, flux)) / systems.energyWeight(s, 0);
      }
    }
    return first;
  }

  private double[] gather(double[] first) {
    return IntStream.range(0, edges.size())
        .mapToDouble(edge -> output.times(edge, first))
        .toArray();
  }

  private void startMedia(double[][] states, int edge, long key, InitialFields initial) {
    Axis axis = Axis.of(SampleSet.slot(layout, key));
    List<Line> lines = layout.lines(Field.of(Field.Kind.ELECTRIC, axis));
    int row = SampleSet.row(layout, key);
    ToDoubleFunction<Optional<ScalarField>> value =
        formula ->
            formula
                .map(
                    f ->
                        layout.evaluate(
                            f,
                            lines.get(0).position(layout.indexOf(row, 0)),
                            lines.get(1).position(layout.indexOf(row, 1)),
                            lines.get(2).position((int) key - Layout.PAD)))
                .orElse(0.0);
    double current =
        value.applyAsDouble(initial.field(Field.of(Field.Kind.CURRENT, axis)))
            / discretization.scene().units().epsilon0();
    for (int s = plan.firstSystem(edge); s < plan.firstSystem(edge + 1); s++) {
      for (int j = 1; j < systems.size(s); j++) {
        double weight = systems.currentWeight(s, j);
        systems.add(
            states,
            s,
            j,
            value.applyAsDouble(initial.state(axis, j)) + (weight == 0 ? 0 : current / weight));
      }
    }
  }

  @Override
  public boolean carriesCurrent(Component component, int row) {
    return edges.hasRow(component.slot(), row);
  }

  @Override
  public void addCurrent(
      State state, Component component, int row, int from, int to, double[] out, int at) {
    double[][] states = state.of(this);
    int end = edges.end(component.slot(), row);
    for (int edge = edges.firstFrom(component.slot(), row, from);
        edge < end && edges.index(edge) < to;
        edge++) {
      for (int n = output.start(edge); n < output.start(edge + 1); n++) {
        out[at + edges.index(edge)] += output.value(n) * systems.current(states, output.column(n));
      }
    }
  }

  @Override
  public void addEnergy(State state, int slab, CellShares shares, EnergyParts into) {
    double[][] states = state.of(this);
    for (Component component : components) {
      for (int j = 0; slab < component.line(0).count() && j < component.line(1).count(); j++) {
        int row = layout.row(slab, j);
        for (int edge = edges.firstFrom(component.slot(), row, 0);
            edge < edges.end(component.slot(), row);
            edge++) {
          int k = edges.index(edge);
          double share = shares.of(component, row, k);
          double field = state.field(component.slot(), row).get(k);
          into.electricAtSurfaces -=
              share
                  * field
                  * field
                  / state.field(Slot.SPEED_SQUARED + component.slot(), row).get(k);
          for (int s = plan.firstSystem(edge); s < plan.firstSystem(edge + 1); s++) {
            addEnergy(states, edge, s, share, into);
          }
        }
      }
    }
  }

  /** Systems of one medium store Σ W uᵀHu. Tilted ones each store their own uᵀHu. */
  private void addEnergy(double[][] states, int edge, int system, double share, EnergyParts into) {
    if (plan.input().isPresent()) {
      addProduct(states, system, system, share, into);
      return;
    }
    for (int n = output.start(edge); n < output.start(edge + 1); n++) {
      if (systems.alike(system, output.column(n))) {
        addProduct(states, system, output.column(n), share * output.value(n), into);
      }
    }
  }

  private void addProduct(double[][] states, int a, int b, double weight, EnergyParts into) {
    into.electricAtSurfaces += weight * systems.energyWeight(a, 0) * states[0][a] * states[0][b];
    for (int j = 1; j < systems.size(a); j++) {
      into.stored +=
          weight
              * systems.energyWeight(a, j)
              * systems.get(states, a, j)
              * systems.get(states, b, j);
    }
  }
}
