package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.SparseRows;
import org.etmfd.internal.surface.EdgeSystems;
import org.jspecify.annotations.Nullable;

/** The states of some {@link EdgeSystems}: their start, their current and their energy. */
final class EdgeStates implements StateBlock {
  private final Discretization discretization;
  private final Layout layout;
  private final EdgeSystems plan;
  private final SampleSet edges;
  private final PackedSystems systems;
  private final @Nullable BlochLinks input;
  private final BlochLinks output;
  private final Component[] components;

  EdgeStates(
      Discretization discretization,
      EdgeSystems plan,
      PackedSystems systems,
      @Nullable BlochLinks input,
      BlochLinks output,
      List<Component> components) {
    this.discretization = discretization;
    this.plan = plan;
    this.systems = systems;
    this.input = input;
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
    double[][] rest =
        byPart(
            part ->
                Arrays.stream(keys)
                    .mapToDouble(
                        key -> state.part(part).table().get((int) (key >> 32)).get((int) key))
                    .toArray());
    double[][] flux = new double[rest.length][keys.length];
    double target = 1e-26 * dot(rest, rest);
    // The matrix is positive, so steps that each leave the least residual converge.
    for (int round = 0; round < 2000 && dot(rest, rest) > target; round++) {
      double[][] step =
          byPart(
              part ->
                  IntStream.range(0, keys.length)
                      .mapToDouble(edge -> plan.epsInf(edge) * rest[part][edge])
                      .toArray());
      double[][] change = gather(firstStates(step));
      double length = dot(rest, change) / dot(change, change);
      for (int part = 0; part < rest.length; part++) {
        for (int edge = 0; edge < keys.length; edge++) {
          flux[part][edge] += length * step[part][edge];
          rest[part][edge] -= length * change[part][edge];
        }
      }
    }
    double[][] first = firstStates(flux);
    double[][] gathered = gather(first);
    for (int part = 0; part < rest.length; part++) {
      System.arraycopy(first[part], 0, state.part(part).of(this)[0], 0, first[part].length);
      for (int edge = 0; edge < keys.length; edge++) {
        state
            .part(part)
            .table()
            .get((int) (keys[edge] >> 32))
            .set((int) keys[edge], gathered[part][edge]);
      }
    }
    for (int edge = 0; edge < keys.length; edge++) {
      startMedia(state.of(this), edge, keys[edge], initial);
    }
    state.refreshGhosts();
  }

  private double[][] byPart(IntFunction<double[]> values) {
    return IntStream.range(0, layout.parts()).mapToObj(values).toArray(double[][]::new);
  }

  private static double dot(double[][] a, double[][] b) {
    double sum = 0;
    for (int part = 0; part < a.length; part++) {
      for (int n = 0; n < a[part].length; n++) {
        sum += a[part][n] * b[part][n];
      }
    }
    return sum;
  }

  private double[][] firstStates(double[][] flux) {
    return byPart(
        part -> {
          double[] first = new double[plan.firstSystem(edges.size())];
          for (int edge = 0; edge < edges.size(); edge++) {
            for (int s = plan.firstSystem(edge); s < plan.firstSystem(edge + 1); s++) {
              first[s] =
                  (input == null
                          ? flux[part][edge]
                          : input.times(edge, part, flux[part], flux[flux.length - 1 - part]))
                      / systems.energyWeight(s, 0);
            }
          }
          return first;
        });
  }

  private double[][] gather(double[][] first) {
    return byPart(
        part ->
            IntStream.range(0, edges.size())
                .mapToDouble(
                    edge -> output.times(edge, part, first[part], first[first.length - 1 - part]))
                .toArray());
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
    int end = edges.end(component.slot(), row);
    for (int edge = edges.firstFrom(component.slot(), row, from);
        edge < end && edges.index(edge) < to;
        edge++) {
      SparseRows imaginary = output.imaginary();
      out[at + edges.index(edge)] +=
          current(output.real(), edge, state)
              + (imaginary == null
                  ? 0
                  : BlochLinks.sense(state.part()) * current(imaginary, edge, state.other()));
    }
  }

  private double current(SparseRows weights, int edge, State state) {
    double sum = 0;
    for (int n = weights.start(edge); n < weights.start(edge + 1); n++) {
      sum += weights.value(n) * systems.current(state.of(this), weights.column(n));
    }
    return sum;
  }

  @Override
  public void addEnergy(State state, int slab, CellShares shares, EnergyParts into) {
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
            addEnergy(state, edge, s, share, into);
          }
        }
      }
    }
  }

  /** Systems of one medium store Σ W uᵀHu. Tilted ones each store their own uᵀHu. */
  private void addEnergy(State state, int edge, int system, double share, EnergyParts into) {
    double[][] states = state.of(this);
    if (input != null) {
      addProduct(states, system, states, system, share, into);
      return;
    }
    addProducts(states, system, output.real(), edge, states, share, into);
    SparseRows imaginary = output.imaginary();
    if (imaginary != null) {
      addProducts(
          states,
          system,
          imaginary,
          edge,
          state.other().of(this),
          BlochLinks.sense(state.part()) * share,
          into);
    }
  }

  private void addProducts(
      double[][] states,
      int system,
      SparseRows weights,
      int edge,
      double[][] others,
      double share,
      EnergyParts into) {
    for (int n = weights.start(edge); n < weights.start(edge + 1); n++) {
      if (systems.alike(system, weights.column(n))) {
        addProduct(states, system, others, weights.column(n), share * weights.value(n), into);
      }
    }
  }

  private void addProduct(
      double[][] states, int a, double[][] others, int b, double weight, EnergyParts into) {
    into.electricAtSurfaces += weight * systems.energyWeight(a, 0) * states[0][a] * others[0][b];
    for (int j = 1; j < systems.size(a); j++) {
      into.stored +=
          weight
              * systems.energyWeight(a, j)
              * systems.get(states, a, j)
              * systems.get(others, b, j);
    }
  }
}
