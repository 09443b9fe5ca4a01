package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.HeapSizes;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.SparseRows;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.source.SourceSamples;
import org.etmfd.internal.surface.EdgeSystems;
import org.etmfd.internal.surface.Surfaces;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Layer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the stages of fitted cells, tilted tensors and critical layers: one that steps their
 * systems, and one that gathers E.
 */
final class EdgeSystemsPhase implements Phase {
  @Override
  public Footprint footprint(Surfaces surfaces, MediaSurvey survey, Layout layout) {
    double state = 0;
    double fixed = surfaces.media().bytes();
    for (EdgeSystems plan : surfaces.systems()) {
      int edges = plan.edges().size();
      int count = plan.firstSystem(edges);
      int[] sizes =
          IntStream.range(0, 256)
              .map(n -> plan.medium((int) ((long) count * n / 256)).size())
              .toArray();
      double numbers = Arrays.stream(sizes).map(PackedSystems::numbers).average().orElseThrow();
      state += 8.0 * count * Arrays.stream(sizes).average().orElseThrow();
      fixed +=
          36.0 * edges
              + 12.0 * count
              + 12.0 * plan.entryCount()
              + 8 * numbers * plan.distinctMedia()
              + plan.mediaBytes(numbers)
              + 2 * HeapSizes.ints(layout.base(Slot.SPEED_SQUARED));
    }
    return new Footprint(state, fixed);
  }

  @Override
  public List<Stage> compile(Assembly assembly) {
    return assembly.discretization().surfaces().systems().stream()
        .flatMap(plan -> compile(assembly, plan).stream())
        .toList();
  }

  private static List<Stage> compile(Assembly assembly, EdgeSystems plan) {
    Discretization of = assembly.discretization();
    long[] keys = plan.edges().keys();
    int[] edgeOf = new int[plan.firstSystem(keys.length)];
    IntStream.range(0, keys.length)
        .forEach(
            edge -> Arrays.fill(edgeOf, plan.firstSystem(edge), plan.firstSystem(edge + 1), edge));
    double[] damping = damping(of, keys);
    IntFunction<LinearSystem> media =
        system -> plan.medium(system).damped(damping[plan.dampedAt(system, edgeOf[system])]);
    UpdateCoefficients rule = of.newCoefficients();
    PackedSystems systems = new PackedSystems(edgeOf.length, media, rule);
    SparseRows output = plan.output();
    BlochLinks gathering =
        BlochLinks.of(
            of.layout(), output, keys.length, edge -> keys[edge], system -> keys[edgeOf[system]]);
    BlochLinks input =
        plan.input()
            .map(
                plain ->
                    BlochLinks.of(
                        of.layout(), plain, keys.length, edge -> keys[edge], edge -> keys[edge]))
            .orElse(null);
    CurlStage electric = assembly.curl(Field.Kind.ELECTRIC);
    EdgeStates block = new EdgeStates(of, plan, systems, input, gathering, electric.components());
    KeptDrives curls = new KeptDrives(plan.edges(), of.layout().parts());
    electric.tap(curls);
    int reach = 0;
    for (int edge = 0; edge < keys.length; edge++) {
      for (int n = output.start(edge); n < output.start(edge + 1); n++) {
        reach = Math.max(reach, distance(of.layout(), keys[edge], keys[edgeOf[output.column(n)]]));
      }
    }
    // The next step's systems must wait for all who gather from them; both curls lie between.
    int lag = Math.max(plan.input().isPresent() ? reach : 0, reach - 2 * electric.reach());
    return List.of(
        new EdgeSystemsStage(
            plan, input, systems, block, curls, feeds(of, plan, input, media, rule), lag),
        new GatherStage(plan.edges(), gathering, block, reach));
  }

  private static double[] damping(Discretization of, long[] keys) {
    Layout layout = of.layout();
    double[][][] rates = new double[3][3][];
    for (int n = 0; n < 9; n++) {
      rates[n / 3][n % 3] =
          of.layers()
              .rates(
                  layout.axis(n % 3),
                  layout.line(n % 3, Field.of(Field.Kind.ELECTRIC, Axis.of(n / 3))),
                  Layer.Mechanism.DAMP);
    }
    return Arrays.stream(keys)
        .mapToDouble(
            key ->
                IntStream.range(0, 3)
                    .mapToDouble(
                        d -> rates[SampleSet.slot(layout, key)][d][SampleSet.index(layout, key, d)])
                    .sum())
        .toArray();
  }

  /** In half cells across the rows, and round a periodic side if that is nearer. */
  private static int distance(Layout layout, long a, long b) {
    int farthest = 0;
    for (int d = 0; d < Layout.LANE; d++) {
      Line line = layout.line(d, false);
      int apart = Math.abs(BlochLinks.position(layout, a, d) - BlochLinks.position(layout, b, d));
      farthest =
          Math.max(
              farthest,
              line.images().periodic() ? Math.min(apart, 2 * line.cells() - apart) : apart);
    }
    return farthest;
  }

  /** A source drives the systems as the curl does. */
  private static EdgeSystemsStage.Feed[][] feeds(
      Discretization of,
      EdgeSystems plan,
      @Nullable BlochLinks input,
      IntFunction<LinearSystem> media,
      UpdateCoefficients rule) {
    Map<Integer, List<SourceSamples.Entry>> driven = of.sourceSamples().within(plan.edges());
    EdgeSystemsStage.Feed[] none = {};
    EdgeSystemsStage.Feed[][] feeds =
        new EdgeSystemsStage.Feed[driven.isEmpty() ? 0 : plan.edges().size()][];
    for (int edge = 0; edge < feeds.length; edge++) {
      List<EdgeSystemsStage.Feed> own = new ArrayList<>();
      int to = edge;
      for (int part = 0; part < of.layout().parts(); part++) {
        int into = part;
        BlochLinks.Entries feed =
            (from, ofPart, share) -> {
              for (SourceSamples.Entry entry : driven.getOrDefault(from, List.of())) {
                for (int s = plan.firstSystem(to);
                    entry.part() == ofPart && s < plan.firstSystem(to + 1);
                    s++) {
                  own.add(
                      new EdgeSystemsStage.Feed(
                          into,
                          s,
                          entry.signal(),
                          share * entry.amplitude(),
                          rule.sourceWeights(media.apply(s).withoutGyration())));
                }
              }
            };
        if (input != null) {
          input.forEachIn(edge, part, feed);
        } else {
          feed.add(edge, part, 1);
        }
      }
      feeds[edge] = own.toArray(none);
    }
    return feeds;
  }
}
