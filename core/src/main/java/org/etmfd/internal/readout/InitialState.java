package org.etmfd.internal.readout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.kernel.DoubleLoops;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.SpanUpdate;
import org.etmfd.internal.system.State;
import org.etmfd.math.Matrix;

/**
 * Turns the true initial fields into stepped variables, so that no exact solution is needed to
 * begin.
 */
final class InitialState {
  private final Equations equations;
  private final Layout layout;
  private final State state;
  private final Correction correction;
  private final InitialFields initial;
  private final Patch patch;
  private final PatchLoader loader;
  private final Workspace workspace = new Workspace();
  private final Map<PatchTraits, PatchProgram> compiled = new HashMap<>();
  private final Component[] electric;

  private final DoubleLoops kernels;

  private InitialState(
      Equations equations,
      State state,
      Correction correction,
      InitialFields initial,
      PatchCover cover,
      DoubleLoops kernels) {
    this.kernels = kernels;
    this.equations = equations;
    this.state = state;
    this.correction = correction;
    this.initial = initial;
    layout = equations.layout();
    patch = new Patch(layout, cover.size);
    loader = new PatchLoader(equations, state, patch);
    electric = equations.components(Field.Kind.ELECTRIC).toArray(Component[]::new);
  }

  /** Fills all parts of a state that is still zero, given the sources' signals at t = 0. */
  static void fill(
      Equations equations,
      State state,
      Correction correction,
      InitialFields initial,
      double[] signals,
      DoubleLoops kernels,
      Workers workers) {
    int largest = equations.materials().mostOwnStates();
    boolean states =
        equations.components(Field.Kind.ELECTRIC).stream()
            .map(e -> e.field().axis())
            .anyMatch(
                axis ->
                    initial.field(Field.of(Field.Kind.CURRENT, axis)).isPresent()
                        || IntStream.range(1, largest)
                            .anyMatch(s -> initial.state(axis, s).isPresent()));
    boolean currents = states || Arrays.stream(signals).anyMatch(s -> s != 0);
    if (!currents
        && equations.components().stream().allMatch(c -> initial.field(c.field()).isEmpty())) {
      state.refreshGhosts();
      return;
    }
    PatchCover cover = PatchCover.whole(equations.layout(), correction.halo(Field.Kind.MAGNETIC));
    int used = Math.min(workers.count(), cover.tiles.size());
    List<List<InitialState>> starts =
        Stream.generate(
                () ->
                    IntStream.range(0, equations.layout().parts())
                        .mapToObj(
                            part ->
                                new InitialState(
                                    equations,
                                    state.part(part),
                                    correction,
                                    initial,
                                    cover,
                                    kernels))
                        .toList())
            .limit(used)
            .toList();
    Consumer<BiConsumer<InitialState, PatchCover.Tile>> everywhere =
        task ->
            workers.run(
                w -> {
                  for (int t = workers.share(w, cover.tiles.size());
                      t < workers.share(w + 1, cover.tiles.size());
                      t++) {
                    for (InitialState part : starts.get(used < workers.count() ? t : w)) {
                      task.accept(part, cover.tiles.get(t));
                    }
                  }
                });
    // The states come first, since the correction of B needs their current on all sides.
    if (states) {
      everywhere.accept((start, tile) -> start.fillStates(tile, largest));
    }
    everywhere.accept((start, tile) -> start.fillFields(tile, signals));
    state.refreshGhosts();
  }

  /** A component's array in the patch. */
  private double[] array(int slot) {
    return workspace.table(patch, new int[] {slot})[slot];
  }

  private void run(PatchProgram program) {
    double[][] table = workspace.table(patch, program.slots());
    loader.media(program, table);
    program.run(kernels, table);
  }

  private void fillStates(PatchCover.Tile tile, int largest) {
    patch.moveTo(tile.corner);
    PatchTraits traits = loader.traits(false);
    for (Component e : electric) {
      PatchProgram averaging = correction.averaging(e, patch, traits);
      double[] values = array(e.slot());
      for (int s = 1; s < largest; s++) {
        int physical = s;
        initial
            .state(e.field().axis(), s)
            .ifPresent(
                formula -> {
                  sample(e, "", formula, 1, values);
                  run(averaging);
                  Map<SpanUpdate, double[]> units = new HashMap<>();
                  forEachSample(
                      tile,
                      e,
                      (row, k, at) -> {
                        SpanUpdate span = equations.materials().of(e.slot(), row).spanAt(k);
                        double[] unit =
                            units.computeIfAbsent(
                                span, r -> r.stored(Matrix.identity(largest).column(physical)));
                        for (int j = 1; j < span.size(); j++) {
                          equations
                              .mediumStates(state, e, row)
                              .add(span.stateIndex(j, k), unit[j] * values[at]);
                        }
                      });
                });
      }
      Field current = Field.of(Field.Kind.CURRENT, e.field().axis());
      initial
          .field(current)
          .ifPresent(
              formula -> {
                sample(e, current.key(), formula, 1 / equations.scene().units().epsilon0(), values);
                run(averaging);
                InitialCurrent carriers = new InitialCurrent(equations, state, e);
                forEachSample(tile, e, (row, k, at) -> carriers.add(row, k, values[at]));
              });
    }
  }

  private void fillFields(PatchCover.Tile tile, double[] signals) {
    patch.moveTo(tile.corner);
    PatchProgram starting =
        compiled.computeIfAbsent(loader.traits(true), traits -> correction.starting(patch, traits));
    for (int slot : starting.inputs()) {
      if (slot >= Patch.CURRENT) {
        loader.all(slot, array(slot), signals);
      }
    }
    for (Component component : equations.components()) {
      double[] values = array(component.slot());
      Arrays.fill(values, 0);
      boolean magnetic = component.slot() >= Slot.MAGNETIC;
      initial
          .field(component.field())
          .ifPresent(
              formula ->
                  sample(
                      component,
                      component.field().key(),
                      formula,
                      magnetic ? equations.scene().units().speedOfLight() : 1,
                      values));
    }
    run(starting);
    for (Component component : equations.components()) {
      double[] values = array(component.slot());
      forEachSample(
          tile,
          component,
          (row, k, at) ->
              state
                  .field(component.slot(), row)
                  .set(k, (values[at] + Kernels.FLUSH) - Kernels.FLUSH));
    }
  }

  private void sample(
      Component component, String key, ScalarField formula, double scale, double[] into) {
    int[] lanes = patch.laneOrigins(component);
    int[] signs = patch.laneSigns(component);
    double[] open = component.slot() < Slot.MAGNETIC ? array(Patch.TEMP) : null;
    if (open != null) {
      loader.medium(component, Slot.OPEN, open);
    }
    for (int r = 0; r < patch.rowCount(); r++) {
      double slab = component.line(0).position(patch.origin(component, 0, r));
      double row = component.line(1).position(patch.origin(component, 1, r));
      int rowSign = patch.rowSign(component, r);
      for (int w = 0, at = patch.from() + r * patch.rowLength(); w < lanes.length; w++, at++) {
        double lane = component.line(Layout.LANE).position(lanes[w]);
        // The formula is real, which in units of i is minus the imaginary part.
        double share =
            layout.parts() == 1
                ? 1
                : layout.inQuadrature(component.field())
                    ? -patch.share(r, w, state.part(), 1)
                    : patch.share(r, w, state.part(), 0);
        boolean zero = share == 0 || rowSign * signs[w] == 0 || (open != null && open[at] == 0);
        double value =
            zero
                ? 0
                : rowSign * signs[w] * share * scale * layout.evaluate(formula, slab, row, lane);
        if (!Double.isFinite(value)) {
          throw InitialCheck.notFinite(key, layout.point(slab, row, lane));
        }
        into[at] = (value + Kernels.FLUSH) - Kernels.FLUSH;
      }
    }
  }

  private interface SampleVisitor {
    void visit(int row, int k, int inPatch);
  }

  private void forEachSample(PatchCover.Tile tile, Component component, SampleVisitor visitor) {
    Line lane = component.line(Layout.LANE);
    int first = Math.max(tile.from[2], lane.live(0) ? 0 : 1);
    int end = Math.min(tile.to[2], lane.live(lane.count() - 1) ? lane.count() : lane.count() - 1);
    for (int i = tile.from[0]; i < tile.to[0]; i++) {
      for (int j = tile.from[1]; j < tile.to[1]; j++) {
        int row = layout.row(i, j);
        for (int k = first; k < end && component.plan(row) != null; k++) {
          visitor.visit(row, Layout.PAD + k, patch.index(i, j, k));
        }
      }
    }
  }
}
