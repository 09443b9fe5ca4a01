package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * The discrete equations of one grid at one Δt: the stages of a step, which act on a {@link State}.
 */
public final class Equations {
  private final Discretization discretization;
  private final RowMaterials materials;
  private final List<Stage> stages;
  private final List<Component> components;
  private final List<StateBlock> state;
  private final StateBlock[] carriers;
  private final RowStates mediumStates;

  /** Compiles every row for every phase. */
  public Equations(Discretization discretization, List<Phase> phases, Workers workers) {
    this.discretization = discretization;
    Assembly assembly = new Assembly(discretization, workers);
    materials = assembly.materials();
    stages = phases.stream().flatMap(phase -> phase.compile(assembly).stream()).toList();
    List<Field.Kind> kinds = List.of(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC);
    components = kinds.stream().flatMap(kind -> assembly.curl(kind).components().stream()).toList();
    state =
        kinds.stream()
            .flatMap(kind -> stages.stream().filter(stage -> stage.writes() == kind))
            .flatMap(stage -> stage.state().stream())
            .toList();
    carriers = state.toArray(StateBlock[]::new);
    mediumStates = assembly.curl(Field.Kind.ELECTRIC).rowStates();
  }

  public Discretization discretization() {
    return discretization;
  }

  public Scene scene() {
    return discretization.scene();
  }

  public Layout layout() {
    return discretization.layout();
  }

  public double dt() {
    return discretization.dt();
  }

  public RowMaterials materials() {
    return materials;
  }

  /** The stages of one step, in order. */
  public List<Stage> stages() {
    return stages;
  }

  /** By stage, whether it is the last to write its field, which is whole after it. */
  public boolean[] completing() {
    boolean[] last = new boolean[stages.size()];
    Set<Field.Kind> later = EnumSet.noneOf(Field.Kind.class);
    for (int s = last.length - 1; s >= 0; s--) {
      last[s] = later.add(stages.get(s).writes());
    }
    return last;
  }

  /** All that the stages own: first those that write E, as in a checkpoint. */
  public List<StateBlock> state() {
    return state;
  }

  /** The components of E, then those of B. */
  public List<Component> components() {
    return components;
  }

  public List<Component> components(Field.Kind kind) {
    return components.stream().filter(c -> c.field().kind() == kind).toList();
  }

  /** The component that holds a field; for J, that of E. */
  public Component component(Field field) {
    return components.stream()
        .filter(c -> c.slot() == Slot.of(field))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("this polarization has no " + field.key()));
  }

  /** The states of the media in a row of E, laid out as its {@link SpanUpdate}s say. */
  public Reals mediumStates(State of, Component component, int row) {
    return mediumStates.of(of, component, row);
  }

  /** Whether {@link #current} can be other than zero in a row. */
  public boolean carriesCurrent(Component component, int row, boolean withSources) {
    return (withSources && materials.sources(component.slot(), row, 0) != null)
        || state.stream().anyMatch(block -> block.carriesCurrent(component, row));
  }

  /** Whether the current between two array indices can be read only between passes. */
  public boolean currentNeedsFields(Component component, int row, int from, int to) {
    return state.stream().anyMatch(block -> block.currentNeedsFields(component, row, from, to));
  }

  /**
   * Writes to {@code out[at + k]}, for k between two array indices, the J/ε₀ that the stages'
   * states carry. With {@code signals}, the sources' J/ε₀ or c₀M counts too.
   */
  public void current(
      State of,
      Component component,
      int row,
      double @Nullable [] signals,
      int from,
      int to,
      double[] out,
      int at) {
    if (from >= to) {
      return;
    }
    Arrays.fill(out, at + from, at + to, 0);
    for (StateBlock block : carriers) {
      if (block.carriesCurrent(component, row)
          && (of.started() || !block.currentNeedsFields(component, row, from, to))) {
        block.addCurrent(of, component, row, from, to, out, at);
      }
    }
    RowSources sources = materials.sources(component.slot(), row, of.part());
    if (sources != null && signals != null) {
      if (component.field().kind() == Field.Kind.MAGNETIC) {
        sources.addMeanDensity(signals, from, to, out, at);
      } else {
        sources.addDensity(signals, from, to, out, at);
      }
    }
  }

  /** Returns a table with the weights in it, and no fields yet. */
  RowTable newTable() {
    Layout layout = layout();
    RowTable table = new RowTable(layout.precision(), layout.base(Slot.COUNT));
    IdentityHashMap<double[], Reals> rounded = new IdentityHashMap<>();
    for (Component e : components(Field.Kind.ELECTRIC)) {
      for (int slot : new int[] {Slot.SPEED_SQUARED + e.slot(), Slot.OPEN + e.slot()}) {
        for (int row = 0; row < layout.rowCount(); row++) {
          table.set(
              layout.base(slot) + row,
              rounded.computeIfAbsent(
                  materials.weights(slot, row), weights -> Reals.of(layout.precision(), weights)));
        }
      }
    }
    return table;
  }
}
