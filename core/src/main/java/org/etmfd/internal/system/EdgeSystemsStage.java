package org.etmfd.internal.system;

import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.surface.EdgeSystems;
import org.jspecify.annotations.Nullable;

/** Steps the systems at some edges, each by the curl that the update of its row kept. */
final class EdgeSystemsStage implements Stage {
  /** A source's current in one system: its weights at the step's start, middle and end. */
  static final class Feed {
    final int part;
    final int system;
    final int signal;
    final double amplitude;
    final double[][] weights;

    Feed(int part, int system, int signal, double amplitude, double[][] weights) {
      this.part = part;
      this.system = system;
      this.signal = signal;
      this.amplitude = amplitude;
      this.weights = weights;
    }
  }

  private final EdgeSystems plan;
  private final SampleSet edges;
  private final @Nullable BlochLinks input;
  private final PackedSystems systems;
  private final EdgeStates block;
  private final KeptDrives curls;
  private final int reach;

  /** By edge; empty if there are no sources. */
  private final Feed[][] feeds;

  EdgeSystemsStage(
      EdgeSystems plan,
      @Nullable BlochLinks input,
      PackedSystems systems,
      EdgeStates block,
      KeptDrives curls,
      Feed[][] feeds,
      int reach) {
    this.plan = plan;
    this.systems = systems;
    this.block = block;
    this.curls = curls;
    this.feeds = feeds;
    this.reach = reach;
    edges = plan.edges();
    this.input = input;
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
  public List<StateBlock> state() {
    return List.of(block);
  }

  @Override
  public long coefficientCount() {
    return systems.coefficientCount() + 3 * plan.entryCount() / 2;
  }

  @Override
  public int scratchLength() {
    return systems.largest();
  }

  @Override
  public void advance(RowWork work, Component component, int row, int from, int to) {
    int end = edges.end(component.slot(), row);
    for (int edge = edges.firstFrom(component.slot(), row, from);
        edge < end && edges.index(edge) < to;
        edge++) {
      double[][] states = work.output().of(block);
      double drive =
          input == null
              ? curls.values(work.output().part())[edge]
              : curls.times(input, edge, work.output());
      for (int s = plan.firstSystem(edge), last = plan.firstSystem(edge + 1); s < last; s++) {
        systems.advance(states, s, drive, work.scratch().sample());
      }
      for (int n = 0; feeds.length > 0 && n < feeds[edge].length; n++) {
        feed(work, states, feeds[edge][n]);
      }
    }
  }

  private void feed(RowWork work, double[][] states, Feed feed) {
    for (int when = 0; when < 3 && feed.part == work.output().part(); when++) {
      double current = feed.amplitude * work.signals(when)[feed.signal];
      for (int j = 0; j < feed.weights[when].length; j++) {
        systems.add(states, feed.system, j, current * feed.weights[when][j]);
      }
    }
  }
}
