package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;
import org.etmfd.internal.layout.Slot;
import org.etmfd.space.Operator;

/** Takes the curl of one field, stretched in layers, through the media and into the other. */
final class CurlStage implements Stage {
  /** Too few steps for a wave front to fall from the rounding level to subnormal numbers. */
  private static final int FLUSH_STEPS = 8;

  private final Field.Kind kind;
  private final int reach;
  private final RowMaterials materials;
  private final List<Component> components;
  private final RowStates states;
  private DriveTap[] taps = {};

  CurlStage(Field.Kind kind, Discretization of, RowMaterials materials) {
    this.kind = kind;
    this.materials = materials;
    // A stage must also trail the readers of what it overwrites, so both take the longer reach.
    reach = Math.max(of.curls().faraday().reach(), of.curls().ampere().reach());
    UpdateCoefficients coefficients = of.newCoefficients();
    double scale = of.scene().units().speedOfLight() * coefficients.span();
    Operator curl =
        kind == Field.Kind.MAGNETIC
            ? of.curls().faraday().times(-scale)
            : of.curls().ampere().times(scale);
    Layout layout = of.layout();
    components =
        layout.grid().fields(kind).stream()
            .map(
                field ->
                    new Component(
                        layout,
                        field,
                        new RowPlanner(layout, field, curl, materials, of.layers(), coefficients)))
            .toList();
    states = new RowStates(layout, components);
  }

  /** Lets a later phase see or change the curl of some rows, before their media take it. */
  void tap(DriveTap tap) {
    taps = Arrays.copyOf(taps, taps.length + 1);
    taps[taps.length - 1] = tap;
  }

  List<Component> components() {
    return components;
  }

  RowStates rowStates() {
    return states;
  }

  @Override
  public Field.Kind writes() {
    return kind;
  }

  @Override
  public int reach() {
    return reach;
  }

  @Override
  public List<StateBlock> state() {
    return Stream.concat(
            Stream.of(states), Arrays.stream(taps).flatMap(tap -> tap.state().stream()))
        .toList();
  }

  @Override
  public long coefficientCount() {
    int first = kind == Field.Kind.MAGNETIC ? Slot.MAGNETIC : Slot.ELECTRIC;
    return materials.spans(first, first + 3).mapToLong(SpanUpdate::coefficientCount).sum();
  }

  @Override
  public void advance(RowWork work, Component component, int row, int from, int to) {
    RowPlan plan = Objects.requireNonNull(component.plan(row));
    RowMaterial material = plan.material();
    Kernels kernels = work.kernels();
    Scratch scratch = work.scratch();
    RowTable table = work.input().table();
    Reals field = work.output().field(component.slot(), row);
    Reals own = states.of(work.output(), component, row);
    boolean tapped = false;
    for (DriveTap tap : taps) {
      tapped |= tap.wants(component, row);
    }
    // Only the media's kernels round tiny values away, so every row takes them now and then.
    if (material.onlyAdds() && !tapped && work.step() % FLUSH_STEPS != 0) {
      plan.curl(kernels, table, row, field, field, own, scratch, from, to);
    } else {
      plan.curl(kernels, table, row, scratch.zeros(), scratch.drive(), own, scratch, from, to);
      for (int t = 0; tapped && t < taps.length; t++) {
        taps[t].see(work, component, row, scratch.drive(), from, to);
      }
      for (int s = 0; s < material.spanCount(); s++) {
        material.span(s).apply(kernels, scratch.drive(), field, own, scratch.spare(), from, to);
      }
    }
    RowSources sources = materials.sources(component.slot(), row, work.output().part());
    if (sources != null) {
      sources.apply(work.signals(0), work.signals(1), work.signals(2), field, own, from, to);
    }
    for (int t = 0; tapped && t < taps.length; t++) {
      taps[t].updated(work, component, row, scratch.drive(), from, to);
    }
  }
}
