package org.etmfd.internal.system;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.Slot;

/**
 * What a {@link CurlStage} owns: its field, whose rows stand in the state's table, and for each row
 * one array with the states of its media and then of its layers.
 */
final class RowStates implements StateBlock {

  private final Layout layout;
  private final Component[] components;

  RowStates(Layout layout, List<Component> components) {
    this.layout = layout;
    this.components = components.toArray(Component[]::new);
  }

  Reals of(State state, Component component, int row) {
    return state.rowsOf(this)[place(component, row)];
  }

  private int place(Component component, int row) {
    return layout.base(component.slot() % 3) + row;
  }

  @Override
  public Reals[] allocateRows(Discretization of) {
    Reals[] arrays = new Reals[layout.base(3)];
    Arrays.fill(arrays, Reals.EMPTY);
    for (Component component : components) {
      for (int row = 0; row < layout.rowCount(); row++) {
        RowPlan plan = component.plan(row);
        if (plan != null && plan.stateLength() > 0) {
          arrays[place(component, row)] = of.newReals(plan.stateLength());
        }
      }
    }
    return arrays;
  }

  @Override
  public boolean carriesCurrent(Component component, int row) {
    RowPlan plan = component.plan(row);
    return plan != null
        && component.field().kind() == components[0].field().kind()
        && plan.material().end() > Layout.PAD;
  }

  @Override
  public void addCurrent(
      State state, Component component, int row, int from, int to, double[] out, int at) {
    RowMaterial material = Objects.requireNonNull(component.plan(row)).material();
    for (int s = 0; s < material.spanCount(); s++) {
      material.span(s).addCurrent(of(state, component, row), from, to, out, at);
    }
  }

  @Override
  public void addEnergy(State state, int slab, CellShares shares, EnergyParts into) {
    for (Component component : components) {
      for (int j = 0; slab < component.line(0).count() && j < component.line(1).count(); j++) {
        int row = layout.row(slab, j);
        RowPlan plan = component.plan(row);
        double weight = shares.along(component, 0, slab) * shares.along(component, 1, j);
        if (plan != null && weight != 0) {
          addRow(state, component, row, plan.material(), weight, shares, into);
        }
      }
    }
  }

  private void addRow(
      State state,
      Component component,
      int row,
      RowMaterial material,
      double weight,
      CellShares shares,
      EnergyParts into) {
    Reals field = state.field(component.slot(), row);
    Reals states = of(state, component, row);
    int end = Layout.PAD + component.line(Layout.LANE).count();
    double inField = 0;
    double inStates = 0;
    for (int s = 0; s < material.spanCount(); s++) {
      SpanUpdate span = material.span(s);
      int last = Math.min(span.to(), end);
      for (int k = span.from(); k < last; ) {
        double share = shares.along(component, Layout.LANE, k - Layout.PAD);
        int next =
            share == 1 && span.evenEnergy()
                ? Math.max(k + 1, Math.min(last, Layout.PAD + shares.wholeUntil(component)))
                : k + 1;
        inField += share * span.epsInf(k) * field.squares(k, next);
        inStates += share * span.storedEnergy(states, k, next);
        k = next;
      }
    }
    if (component.slot() < Slot.MAGNETIC) {
      into.electric += weight * inField;
    } else {
      into.magnetic += weight * inField;
    }
    into.stored += weight * inStates;
  }

  /** Each stepped row's samples and states; then the bases of those states. */
  @Override
  public void store(State state, Storage storage) throws IOException {
    for (Component component : components) {
      for (int row = 0; row < layout.rowCount(); row++) {
        if (component.plan(row) != null) {
          storage.values(
              state.field(component.slot(), row), Layout.PAD, component.line(Layout.LANE).count());
          Reals own = of(state, component, row);
          storage.values(
              own, Math.min(own.length(), Layout.PAD), Math.max(0, own.length() - Layout.PAD));
        }
      }
    }
    for (Component component : components) {
      for (int row = 0; row < layout.rowCount(); row++) {
        RowPlan plan = component.plan(row);
        for (int s = 0; plan != null && s < plan.material().spanCount(); s++) {
          if (plan.material().span(s).mayHaveBasis()) {
            storage.basis(plan.material().span(s), of(state, component, row));
          }
        }
      }
    }
  }
}
