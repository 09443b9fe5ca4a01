package org.etmfd.internal.run;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.etmfd.grid.Box;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.system.CellShares;
import org.etmfd.internal.system.EnergyParts;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.State;
import org.etmfd.internal.system.StateBlock;

/** Sums the energy of the stepped variables, in an order that does not depend on the threads. */
final class EnergySum {
  private final State state;
  private final int parts;
  private final Workers workers;
  private final StateBlock[] blocks;
  private final CellShares shares;
  private final EnergyParts[] slabs;
  private final EnergyParts whole = new EnergyParts();
  private final IntConsumer sumSlabs = this::sumSlabs;

  /** Sums over a box. */
  EnergySum(Equations equations, State state, Workers workers, Box box) {
    this.state = state;
    parts = equations.layout().parts();
    this.workers = workers;
    blocks = equations.state().toArray(StateBlock[]::new);
    shares = new CellShares(equations.layout(), box);
    slabs = new EnergyParts[equations.layout().line(0, false).count()];
    Arrays.setAll(slabs, i -> new EnergyParts());
  }

  /** Works out the sums for the state as it stands. */
  void update() {
    workers.run(sumSlabs);
    whole.clear();
    for (EnergyParts slab : slabs) {
      whole.electric += slab.electric;
      whole.magnetic += slab.magnetic;
      whole.stored += slab.stored;
      whole.electricAtSurfaces += slab.electricAtSurfaces;
      whole.magneticAtSurfaces += slab.magneticAtSurfaces;
    }
  }

  double total() {
    return whole.electric
        + whole.magnetic
        + whole.stored
        + whole.electricAtSurfaces
        + whole.magneticAtSurfaces;
  }

  EnergyParts parts() {
    return whole;
  }

  private void sumSlabs(int worker) {
    for (int i = workers.share(worker, slabs.length);
        i < workers.share(worker + 1, slabs.length);
        i++) {
      slabs[i].clear();
      for (StateBlock block : blocks) {
        for (int part = 0; part < parts; part++) {
          block.addEnergy(state.part(part), i, shares, slabs[i]);
        }
      }
    }
  }
}
