package org.etmfd.internal.readout;

import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.Layers;
import org.etmfd.internal.material.RowMedia;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.SpanUpdate;
import org.etmfd.internal.system.State;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * Sets the states that carry an initial J. A medium that fills part of a cell gets the same J as
 * elsewhere, so the cell holds only that share. Where nothing can carry J, it stays zero.
 */
final class InitialCurrent {
  private final Equations equations;
  private final State state;
  private final Component electric;
  private final int slot;
  private final RowMedia rowMedia;
  private final @Nullable LinearSystem[] media;
  private int filled = -1;

  InitialCurrent(Equations equations, State state, Component electric) {
    this.equations = equations;
    this.state = state;
    this.electric = electric;
    slot = electric.slot();
    Scene scene = equations.discretization().surfaces().scene();
    rowMedia =
        new RowMedia(
            scene, equations.layout(), electric.field(), new Layers(scene, 0), unused -> {});
    media = rowMedia.newRow();
  }

  /** Adds J/ε₀ at an array index of a row. */
  void add(int row, int k, double current) {
    if (row != filled) {
      rowMedia.fill(
          equations.layout().indexOf(row, 0),
          equations.layout().indexOf(row, 1),
          equations.discretization().surfaces().media(),
          media);
      filled = row;
    }
    LinearSystem medium = media[k - Layout.PAD];
    if (medium == null || medium.size() == 1) {
      return;
    }
    SpanUpdate span = equations.materials().of(slot, row).spanAt(k);
    double[] unit = span.stored(rowMedia.unitCurrent(k - Layout.PAD, medium));
    for (int s = 1; s < span.size(); s++) {
      equations.mediumStates(state, electric, row).add(span.stateIndex(s, k), current * unit[s]);
    }
  }
}
