package org.etmfd.internal.system;

import org.etmfd.grid.Field;
import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.SampleSet;

/**
 * Adds the off-diagonal part of the tensor 1/ε at slanted dielectric interfaces. The update of E
 * keeps the curl at each such edge; once its neighbours have theirs, the edge takes its shares.
 */
final class TensorStage implements Stage {
  private final SampleSet edges;
  private final BlochLinks shares;
  private final KeptDrives curls;

  TensorStage(SampleSet edges, BlochLinks shares, KeptDrives curls) {
    this.edges = edges;
    this.shares = shares;
    this.curls = curls;
  }

  @Override
  public Field.Kind writes() {
    return Field.Kind.ELECTRIC;
  }

  @Override
  public int reach() {
    return 1;
  }

  @Override
  public void advance(RowWork work, Component component, int row, int from, int to) {
    Reals field = work.output().field(component.slot(), row);
    int end = edges.end(component.slot(), row);
    for (int n = edges.firstFrom(component.slot(), row, from);
        n < end && edges.index(n) < to;
        n++) {
      field.add(edges.index(n), curls.times(shares, n, work.output()));
    }
  }
}
