package org.etmfd.internal.readout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etmfd.internal.engine.Stepper;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.system.Component;
import org.jspecify.annotations.Nullable;

/** Which readers want each row of the grid as a pass goes by. */
final class Captures {
  private final Layout layout;
  private final List<Reader> readers = new ArrayList<>();

  /** By slot and row, pairs of a reader's number and one of its parts; empty until one is added. */
  private int[] @Nullable [] wants = {};

  Captures(Layout layout) {
    this.layout = layout;
  }

  /** A reader adds all its parts before the next one does. */
  void add(Component component, int row, Reader reader, int part) {
    if (readers.isEmpty()) {
      wants = new int[layout.base(Slot.SPEED_SQUARED)][];
    }
    if (readers.isEmpty() || !readers.get(readers.size() - 1).equals(reader)) {
      readers.add(reader);
    }
    int place = layout.base(component.slot()) + row;
    int[] known = wants[place];
    int[] more = known == null ? new int[2] : Arrays.copyOf(known, known.length + 2);
    more[more.length - 2] = readers.size() - 1;
    more[more.length - 1] = part;
    wants[place] = more;
  }

  void reached(Stepper stepper, long step, Component component, int row, int from, int to) {
    int[] own = wants.length == 0 ? null : wants[layout.base(component.slot()) + row];
    for (int n = 0; own != null && n < own.length; n += 2) {
      Reader reader = readers.get(own[n]);
      if (reader.due(step)) {
        reader.take(reader.frame(step), own[n + 1], stepper.signals(step), from, to);
      }
    }
  }
}
