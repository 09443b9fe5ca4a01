package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.internal.geometry.CellContents;
import org.etmfd.internal.geometry.RowOwners;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.source.SourceSamples;
import org.etmfd.math.Matrix;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * The off-diagonal part of the tensor 1/ε at a slanted dielectric interface. It lives at the nodes,
 * and couples the means of the edges that meet there, so it is symmetric. The E update leaves each
 * such edge's curl in a list; a stage of its own then adds the neighbours' shares.
 */
public final class TensorStage {
  private record Edge(Field field, int row, int lane) {}

  /** The coupled edges of one row. */
  public static final class Row {
    private final int first;
    private final int[] lanes;
    private final int[][] partners;
    private final double[][] coefficients;

    private Row(
        int first,
        List<Edge> edges,
        Map<Edge, Map<Edge, Double>> links,
        Map<Edge, Integer> numbers) {
      this.first = first;
      lanes = edges.stream().mapToInt(edge -> Layout.PAD + edge.lane()).toArray();
      List<Map<Edge, Double>> own =
          edges.stream().map(edge -> links.getOrDefault(edge, Map.of())).toList();
      partners =
          own.stream()
              .map(
                  link ->
                      link.keySet().stream().mapToInt(e -> numbers.getOrDefault(e, -1)).toArray())
              .toArray(int[][]::new);
      coefficients =
          own.stream()
              .map(link -> link.values().stream().mapToDouble(Double::doubleValue).toArray())
              .toArray(double[][]::new);
    }

    /** Keeps the curl at the coupled edges between two array indices. */
    public void keep(double[] drive, double[] curls, int from, int to) {
      for (int n = 0; n < lanes.length; n++) {
        if (lanes[n] >= from && lanes[n] < to) {
          curls[first + n] = drive[lanes[n]];
        }
      }
    }

    /** Adds the partners' shares between two array indices. */
    public void apply(double[] curls, double[] field, int from, int to) {
      for (int n = 0; n < lanes.length; n++) {
        if (lanes[n] >= from && lanes[n] < to) {
          double sum = 0;
          for (int p = 0; p < partners[n].length; p++) {
            sum += coefficients[n][p] * curls[partners[n][p]];
          }
          field[lanes[n]] += sum;
        }
      }
    }
  }

  private final Layout layout;
  private final @Nullable RowMaterial[][] materials;
  private final List<Field> fields;
  private final @Nullable Row[][] rows;
  private final int edgeCount;
  private final Map<Field, Map<Integer, List<SourceSamples.Entry>>> currents =
      new EnumMap<>(Field.class);

  TensorStage(
      Scene scene,
      Layout layout,
      @Nullable RowMaterial[][] materials,
      SourceSamples sourceSamples,
      Workers workers) {
    this.layout = layout;
    this.materials = materials;
    fields = scene.grid().fields(Field.Kind.ELECTRIC);
    List<List<Link>> found =
        Stream.<List<Link>>generate(ArrayList::new).limit(workers.count()).toList();
    int slabs = layout.line(0, false).count();
    if (fields.size() > 1 && !scene.objects().isEmpty()) {
      workers.run(
          w -> scan(scene, workers.share(w, slabs), workers.share(w + 1, slabs), found.get(w)));
    }
    Map<Edge, Map<Edge, Double>> links =
        new TreeMap<>(
            Comparator.comparing(Edge::field)
                .thenComparingInt(Edge::row)
                .thenComparingInt(Edge::lane));
    found.stream()
        .flatMap(List::stream)
        .forEach(
            link ->
                links
                    .computeIfAbsent(link.to(), unused -> new LinkedHashMap<>())
                    .merge(link.from(), link.coefficient(), Double::sum));
    links.forEach(
        (to, partners) -> partners.forEach((from, c) -> share(sourceSamples, from, to, c)));
    List<Edge> edges = List.copyOf(links.keySet());
    edgeCount = edges.size();
    Map<Edge, Integer> numbers = new HashMap<>();
    edges.forEach(edge -> numbers.put(edge, numbers.size()));
    rows = new Row[3][edgeCount == 0 ? 0 : layout.rowCount()];
    for (int n = 1, start = 0; n <= edgeCount; n++) {
      Edge edge = edges.get(start);
      if (n == edgeCount
          || edges.get(n).field() != edge.field()
          || edges.get(n).row() != edge.row()) {
        rows[Slot.of(edge.field())][edge.row()] =
            new Row(start, edges.subList(start, n), links, numbers);
        start = n;
      }
    }
  }

  private void share(SourceSamples sourceSamples, Edge from, Edge to, double coefficient) {
    for (SourceSamples.Entry entry : sourceSamples.row(from.field(), from.row())) {
      if (entry.lane() == from.lane()) {
        double amplitude =
            entry.amplitude() * coefficient * span(to).epsInf(Layout.PAD + to.lane());
        currents
            .computeIfAbsent(to.field(), unused -> new HashMap<>())
            .computeIfAbsent(to.row(), unused -> new ArrayList<>())
            .add(new SourceSamples.Entry(to.lane(), entry.signal(), amplitude));
      }
    }
  }

  /** A source passes through the tensor as the curl does. By row, what that adds to a component. */
  Map<Integer, List<SourceSamples.Entry>> currents(Field field) {
    return currents.getOrDefault(field, Map.of());
  }

  public int edgeCount() {
    return edgeCount;
  }

  /** The coupled edges in a row of the component in a slot, if any. */
  public @Nullable Row row(int slot, int row) {
    return edgeCount == 0 || slot >= Slot.MAGNETIC ? null : rows[slot][row];
  }

  private record Link(Edge to, Edge from, double coefficient) {}

  private void scan(Scene scene, int fromSlab, int toSlab, List<Link> links) {
    List<Line> nodes = layout.nodes();
    RowOwners owners = new RowOwners(scene, layout, nodes);
    // An anisotropic medium can make a stretching layer grow.
    Box interior = scene.interior();
    for (int i = fromSlab; i < toSlab; i++) {
      for (int j = 0; j < nodes.get(1).count(); j++) {
        owners.moveTo(i, j);
        for (int k = 0; k < nodes.get(2).count(); k++) {
          int[] node = {i, j, k};
          if (owners.cut(k) && interior.contains(owners.point(k))) {
            owners.contents(k).ifPresent(contents -> link(node, contents, links));
          }
        }
      }
    }
  }

  private void link(int[] node, CellContents contents, List<Link> links) {
    List<List<Edge>> edges = fields.stream().map(field -> edges(field, node)).toList();
    int n = fields.size();
    Matrix tensor =
        Matrix.of(
            n,
            (a, b) ->
                a == b || edges.get(a).isEmpty() || edges.get(b).isEmpty()
                    ? 0
                    : contents.coupling(
                        fields.get(Math.min(a, b)).axis(), fields.get(Math.max(a, b)).axis()));
    if (tensor.norm() == 0) {
      return;
    }
    // Each edge lends half its 1/ε to each of its nodes. If every node's form is positive, so is
    // the whole.
    double[] lent =
        edges.stream()
            .mapToDouble(
                pair ->
                    pair.isEmpty()
                        ? 1
                        : 2
                            / pair.stream()
                                .mapToDouble(e -> span(e).epsInf(Layout.PAD + e.lane()))
                                .sum())
            .toArray();
    Matrix relative = Matrix.of(n, (a, b) -> tensor.get(a, b) / Math.sqrt(lent[a] * lent[b]));
    double deepest =
        relative.norm() < 0.95
            ? 0
            : relative.plus(Matrix.identity(n).times(-relative.norm())).spectralRadius()
                - relative.norm();
    double scale = deepest > 0.95 ? 0.95 / deepest : 1;
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        for (Edge to : tensor.get(a, b) == 0 ? List.<Edge>of() : edges.get(a)) {
          for (Edge from : edges.get(b)) {
            links.add(new Link(to, from, scale * tensor.get(a, b) / 4));
          }
        }
      }
    }
  }

  /**
   * A component's two edges at a node; none if either lies beyond a wall, in a conductor or among
   * poles.
   */
  private List<Edge> edges(Field field, int[] node) {
    List<Edge> edges = new ArrayList<>();
    for (int back = 0; back <= 1; back++) {
      int[] at = node.clone();
      at[layout.dimension(field.axis())] -= back;
      for (int d = 0; d < 3; d++) {
        Line line = layout.line(d, field);
        if (!line.periodic() && !line.live(at[d])) {
          return List.of();
        }
        at[d] = line.origin(at[d]);
      }
      Edge edge = new Edge(field, layout.row(at[0], at[1]), at[2]);
      int k = Layout.PAD + edge.lane();
      if (span(edge).epsInf(k) == 0 || !span(edge).withoutPoles(k)) {
        return List.of();
      }
      edges.add(edge);
    }
    return edges;
  }

  private SpanUpdate span(Edge edge) {
    return Objects.requireNonNull(materials[Slot.of(edge.field())][edge.row()])
        .spanAt(Layout.PAD + edge.lane());
  }
}
