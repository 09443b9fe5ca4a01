package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.surface.Surfaces;
import org.jspecify.annotations.Nullable;

/**
 * Turns the states of gyrating media about their axes, between the two kicks that the curl gives E.
 */
final class GyrationPhase implements Phase {
  /** Of the four-point stencil, in half cells. */
  private static final int REACH = 3;

  @Override
  public Footprint footprint(Surfaces surfaces, MediaSurvey survey, Layout layout) {
    return new Footprint(0, survey.gyration().bytes());
  }

  @Override
  public List<Stage> compile(Assembly assembly) {
    Discretization of = assembly.discretization();
    Layout layout = of.layout();
    CurlStage electric = assembly.curl(Field.Kind.ELECTRIC);
    if (electric.components().stream()
        .allMatch(
            c ->
                IntStream.range(0, layout.rowCount())
                    .allMatch(row -> NodeExchange.edges(c, row) == null))) {
      return List.of();
    }
    @Nullable BitSet[] blocked = NodeMaps.blocked(layout, assembly.materials());
    WallCurrents walls = new WallCurrents(layout);
    NodeRow[] maps = new NodeRow[layout.rowCount()];
    Arrays.fill(maps, NodeRow.NONE);
    Workers workers = assembly.workers();
    int slabs = layout.line(0, false).count();
    workers.run(
        w -> {
          NodeMaps own = new NodeMaps(of, blocked);
          for (int i = workers.share(w, slabs); i < workers.share(w + 1, slabs); i++) {
            for (int j = 0; j < layout.line(1, false).count(); j++) {
              maps[layout.row(i, j)] = own.compile(layout.row(i, j), NodeMaps.Purpose.STEP);
              own.addWalls(layout.row(i, j), walls);
            }
          }
        });
    NodeExchange exchange = new NodeExchange(assembly, blocked, maps, walls);
    TrueStates trueStates =
        new TrueStates(of, exchange, new NodeMaps(of, blocked), electric.components());
    electric.tap(new Lending(exchange, assembly.materials(), of.dt()));
    return List.of(new Turning(exchange, List.of(maps), walls, trueStates), new TakingUp(exchange));
  }

  private record Lending(NodeExchange exchange, RowMaterials materials, double dt)
      implements DriveTap {
    @Override
    public boolean wants(Component component, int row) {
      return NodeExchange.edges(component, row) != null;
    }

    @Override
    public void see(RowWork work, Component component, int row, Reals drive, int from, int to) {}

    @Override
    public void updated(RowWork work, Component component, int row, Reals drive, int from, int to) {
      RowSources sources = materials.sources(component.slot(), row, work.output().part());
      if (sources != null) {
        sources.addDensity(-dt, work.signals(1), from, to, drive);
      }
      exchange.lend(work.kernels(), work.output(), component, row, drive, from, to);
    }
  }

  private record Turning(
      NodeExchange exchange, List<NodeRow> maps, WallCurrents walls, TrueStates trueStates)
      implements Stage {
    @Override
    public Field.Kind writes() {
      return Field.Kind.ELECTRIC;
    }

    @Override
    public int reach() {
      return REACH;
    }

    @Override
    public List<StateBlock> state() {
      return List.of(walls, trueStates);
    }

    @Override
    public boolean atNodes() {
      return true;
    }

    @Override
    public void advance(RowWork work, Component component, int row, int from, int to) {}

    @Override
    public void advanceNodes(RowWork work, int row, int from, int to) {
      trueStates.stepped(work.kernels());
      exchange.turn(
          work.kernels(), work.output(), maps.get(row), row, work.scratch().spare(), from, to);
    }

    @Override
    public int scratchLength() {
      return exchange.scratchLength() / Layout.BLOCK + 1;
    }

    @Override
    public long coefficientCount() {
      return exchange.numbers()
          + maps.stream().distinct().mapToLong(NodeRow::coefficientCount).sum();
    }
  }

  private record TakingUp(NodeExchange exchange) implements Stage {
    @Override
    public Field.Kind writes() {
      return Field.Kind.ELECTRIC;
    }

    @Override
    public int reach() {
      return REACH;
    }

    @Override
    public void advance(RowWork work, Component component, int row, int from, int to) {
      exchange.takeUp(work.kernels(), work.output(), component, row, 0, from, to);
    }
  }
}
