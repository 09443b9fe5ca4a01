package org.etmfd.internal.readout;

import org.etmfd.internal.engine.Stepper;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.system.Component;
import org.jspecify.annotations.Nullable;

/** Which readers want each row of the grid as a pass goes by. */
public final class Captures {
  private record Want(LatticeReader reader, int patchRow, @Nullable Want next) {}

  private final @Nullable Want[][] wants;

  public Captures(Layout layout) {
    wants = new Want[Slot.SPEED_SQUARED][layout.rowCount()];
  }

  void add(Component component, int row, LatticeReader reader, int patchRow) {
    wants[component.slot()][row] = new Want(reader, patchRow, wants[component.slot()][row]);
  }

  public void reached(Stepper stepper, long step, Component component, int row, int from, int to) {
    for (Want want = wants[component.slot()][row]; want != null; want = want.next()) {
      if (want.reader().due(step)) {
        want.reader().take(step, component, want.patchRow(), stepper.signals(step), from, to);
      }
    }
  }
}
