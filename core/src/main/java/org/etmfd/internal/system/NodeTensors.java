package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.internal.geometry.CellContents;
import org.etmfd.internal.geometry.RowOwners;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.material.InterfaceRule;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.surface.Surfaces;
import org.etmfd.math.Matrix;
import org.etmfd.scene.Scene;

/**
 * The off-diagonal part of the tensor 1/ε at the nodes that a slanted dielectric interface passes.
 * It couples the means of the edges that meet at a node, and so is symmetric:
 *
 * <pre>
 *          ey
 *    ex ── node ── ex      each ex gains O_xy (ey + ey)/4, and each ey the same of the ex
 *          ey
 * </pre>
 */
final class NodeTensors {
  /** Receives what one edge takes of another's curl; both are {@link SampleSet#key}s. */
  @FunctionalInterface
  interface Links {
    void add(long to, long from, double coefficient);
  }

  /** For each node: its three indices, and the entries xy, xz and yz over 4. */
  private static final int STRIDE = 6;

  private static final long[] NO_EDGES = {};

  private final Surfaces surfaces;
  private final Scene scene;
  private final Layout layout;
  private final RowMaterials materials;
  private final List<Field> fields;
  private final double[][] nodes;

  NodeTensors(Assembly assembly) {
    surfaces = assembly.discretization().surfaces();
    scene = surfaces.scene();
    layout = assembly.discretization().layout();
    materials = assembly.materials();
    fields = scene.grid().fields(Field.Kind.ELECTRIC);
    Workers workers = assembly.workers();
    nodes = new double[workers.count()][0];
    int slabs = layout.line(0, false).count();
    if (fields.size() > 1 && !scene.objects().isEmpty()) {
      workers.run(w -> nodes[w] = scan(workers.share(w, slabs), workers.share(w + 1, slabs)));
    }
  }

  boolean isEmpty() {
    return Arrays.stream(nodes).allMatch(part -> part.length == 0);
  }

  private double[] scan(int fromSlab, int toSlab) {
    DoubleStream.Builder found = DoubleStream.builder();
    List<Line> lines = layout.nodes();
    RowOwners owners = new RowOwners(scene, layout, lines);
    // An anisotropic medium can make a stretching layer grow.
    Box interior = scene.interior();
    for (int i = fromSlab; i < toSlab; i++) {
      for (int j = 0; j < lines.get(1).count(); j++) {
        owners.moveTo(i, j);
        for (int k = 0; k < lines.get(2).count(); k++) {
          if (owners.cut(k) && interior.contains(owners.point(k))) {
            int[] node = {i, j, k};
            owners.contents(k).ifPresent(contents -> measure(node, contents, found));
          }
        }
      }
    }
    return found.build().toArray();
  }

  private void measure(int[] node, CellContents contents, DoubleStream.Builder found) {
    List<long[]> edges = fields.stream().map(field -> edges(field, node)).toList();
    int n = fields.size();
    Matrix tensor =
        Matrix.of(
            n,
            (a, b) ->
                a == b || edges.get(a).length == 0 || edges.get(b).length == 0
                    ? 0
                    : InterfaceRule.offDiagonal(
                        contents,
                        fields.get(Math.min(a, b)).axis(),
                        fields.get(Math.max(a, b)).axis()));
    if (tensor.norm() == 0) {
      return;
    }
    double scale = positiveShare(tensor, edges);
    Arrays.stream(node).forEach(found::add);
    found.add(scale * tensor.get(0, 1) / 4);
    found.add(n < 3 ? 0 : scale * tensor.get(0, 2) / 4);
    found.add(n < 3 ? 0 : scale * tensor.get(1, 2) / 4);
  }

  private double positiveShare(Matrix tensor, List<long[]> edges) {
    double[] lent =
        edges.stream()
            .mapToDouble(
                pair ->
                    pair.length == 0
                        ? 1
                        : 2
                            / Arrays.stream(pair)
                                .mapToDouble(key -> span(key).epsInf((int) key))
                                .sum())
            .toArray();
    return InterfaceRule.positiveShare(tensor, lent);
  }

  /** Passes on every link, in an order that does not depend on the threads. */
  void forEachLink(Links links) {
    for (double[] part : nodes) {
      for (int at = 0; at < part.length; at += STRIDE) {
        int[] node = {(int) part[at], (int) part[at + 1], (int) part[at + 2]};
        long[][] edges = fields.stream().map(field -> edges(field, node)).toArray(long[][]::new);
        for (int a = 0; a < edges.length; a++) {
          for (int b = 0; b < edges.length; b++) {
            double coefficient = a == b ? 0 : part[at + 2 + a + b];
            for (long to : coefficient == 0 ? NO_EDGES : edges[a]) {
              for (long from : edges[b]) {
                links.add(to, from, coefficient);
              }
            }
          }
        }
      }
    }
  }

  /** The edges that have links, some of them twice. */
  long[] edges() {
    LongStream.Builder keys = LongStream.builder();
    long[] last = {-1, -1};
    forEachLink(
        (to, from, coefficient) -> {
          if (to != last[0] && to != last[1]) {
            keys.add(to);
            last[1] = last[0];
            last[0] = to;
          }
        });
    return keys.build().toArray();
  }

  /**
   * A component's two edges at a node; none if either lies beyond a wall, in a conductor, among
   * poles or under another rule.
   */
  private long[] edges(Field field, int[] node) {
    long[] edges = new long[2];
    for (int back = 0; back <= 1; back++) {
      int[] at = node.clone();
      at[layout.dimension(field.axis())] -= back;
      for (int d = 0; d < 3; d++) {
        Line line = layout.line(d, field);
        if (!line.images().periodic() && !line.live(at[d])) {
          return NO_EDGES;
        }
        at[d] = line.images().origin(at[d]);
      }
      int k = Layout.PAD + at[2];
      edges[back] = SampleSet.key(layout, Slot.of(field), layout.row(at[0], at[1]), k);
      if (span(edges[back]).epsInf(k) == 0
          || !span(edges[back]).withoutPoles(k)
          || surfaces.claims(edges[back])) {
        return NO_EDGES;
      }
    }
    return edges;
  }

  private SpanUpdate span(long key) {
    return materials.of(SampleSet.slot(layout, key), SampleSet.row(layout, key)).spanAt((int) key);
  }
}
