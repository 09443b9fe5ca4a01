package org.etmfd.internal.system;

import org.etmfd.grid.Field;
import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.SampleSet;

/** Once the systems around have been stepped, sums their first states into E. */
final class GatherStage implements Stage {
  private final SampleSet edges;
  private final BlochLinks weights;
  private final EdgeStates block;
  private final int reach;

  GatherStage(SampleSet edges, BlochLinks weights, EdgeStates block, int reach) {
    this.edges = edges;
    this.weights = weights;
    this.block = block;
    this.reach = reach;
  }

  @Override
  public Field.Kind writes() {
    return Field.Kind.ELECTRIC;
  }

  @Override
  public int reach() {
    return reach;
  }

  @Override
  public void advance(RowWork work, Component component, int row, int from, int to) {
    int end = edges.end(component.slot(), row);
    int edge = edges.firstFrom(component.slot(), row, from);
    if (edge < end) {
      Reals field = work.output().field(component.slot(), row);
      double[] first = work.output().of(block)[0];
      double[] other = work.output().other().of(block)[0];
      for (; edge < end && edges.index(edge) < to; edge++) {
        field.set(edges.index(edge), weights.times(edge, work.output().part(), first, other));
      }
    }
  }
}
