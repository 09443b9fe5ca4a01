package org.etmfd.internal.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.CellContents;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.material.InterfaceRule;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.SurfaceRule;

/**
 * The rule for dielectrics with loss or poles: 1/ε = GᵀDG, with D the edges' own mixtures. G = I +
 * D₀⁻¹O/2 is constant, and made from the diagonal D₀ and the rest O of the lossless tensor for |ε|
 * at the band's middle. The energy stays that of the mixtures, so nothing can grow.
 */
final class TiltedTensor {
  private final ObjectIndex index;
  private final RuleChoice choice;
  private final Mesh mesh;
  private final LongPredicate claimed;
  private final Map<LinearSystem, LinearSystem> lossless = new HashMap<>();

  private record Edge(int number, double epsilon) {}

  private record Weight(int to, int from, double value) {}

  private final Map<Long, Optional<Edge>> edges = new HashMap<>();
  private final List<ListedSystems.Member> members = new ArrayList<>();

  /** Takes the index of the gridded scene, and a test of the edges that other rules have. */
  TiltedTensor(ObjectIndex index, RuleChoice choice, Mesh mesh, LongPredicate claimed) {
    this.index = index;
    this.choice = choice;
    this.mesh = mesh;
    this.claimed = claimed;
  }

  Optional<EdgeSystems> systems() {
    Solid solid = new Solid(index, owner -> choice.rule(owner) == SurfaceRule.TILTED);
    List<Field> fields =
        mesh.grid().fields(Field.Kind.ELECTRIC).stream()
            .filter(e -> index.varying().contains(e.axis()))
            .toList();
    Set<Site> nodes =
        new LinkedHashSet<>(
            fields.size() < 2 ? List.of() : solid.nodesWithin(index.radius(), mesh));
    nodes.addAll(fields.size() < 2 ? List.of() : betweenTilted());
    List<Weight> weights = new ArrayList<>();
    // An anisotropic medium can make a stretching layer grow.
    Box interior = index.scene().interior();
    nodes.stream()
        .filter(node -> interior.contains(mesh.point(node)))
        .forEach(node -> couple(node, fields, weights));
    return weights.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ListedSystems(
                mesh.layout(),
                members,
                entries -> {
                  IntStream.range(0, members.size()).forEach(m -> entries.add(m, m, 1));
                  weights.forEach(
                      weight -> entries.add(weight.to(), weight.from(), weight.value()));
                },
                true));
  }

  /** The nodes at surfaces that have this rule on both sides, and so lie within its solid. */
  private List<Site> betweenTilted() {
    return choice.owners().stream()
        .filter(owner -> owner.owner() >= 0 && choice.rule(owner.owner()) == SurfaceRule.TILTED)
        .filter(
            owner ->
                owner.facets().stream()
                    .anyMatch(
                        facet ->
                            facet.object() == owner.owner()
                                && choice.rule(facet.other()) == SurfaceRule.TILTED))
        .map(OwnerSurvey::owner)
        .collect(
            Collectors.groupingBy(
                owner -> CellSurvey.medium(index.scene(), owner),
                LinkedHashMap::new,
                Collectors.toSet()))
        .values()
        .stream()
        .flatMap(
            owners -> new Solid(index, owners::contains).nodesWithin(index.radius(), mesh).stream())
        .toList();
  }

  private CellContents withoutLoss(CellContents contents) {
    return contents.filledWith(
        medium ->
            lossless.computeIfAbsent(
                medium,
                unused ->
                    LinearSystem.dielectric(
                        Math.max(1e-3, choice.setting().band().permittivity(medium).abs()))));
  }

  private void couple(Site node, List<Field> fields, List<Weight> weights) {
    Point point = mesh.point(node);
    CellContents own = index.contents(point);
    CellContents contents = withoutLoss(own);
    int n = fields.size();
    Matrix whole =
        Matrix.of(
            n,
            (a, b) ->
                a == b
                    ? 0
                    : InterfaceRule.offDiagonal(
                        contents,
                        fields.get(Math.min(a, b)).axis(),
                        fields.get(Math.max(a, b)).axis()));
    if (whole.norm() == 0 || index.held(point) || own.media().stream().anyMatch(this::barred)) {
      return;
    }
    List<List<Edge>> pairs = fields.stream().map(field -> pair(field.axis(), node)).toList();
    Matrix tensor =
        Matrix.of(
            n, (a, b) -> pairs.get(a).isEmpty() || pairs.get(b).isEmpty() ? 0 : whole.get(a, b));
    double scale =
        InterfaceRule.positiveShare(
            tensor,
            pairs.stream()
                .mapToDouble(
                    pair -> 1 / pair.stream().mapToDouble(Edge::epsilon).average().orElse(1))
                .toArray());
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        for (Edge driven : tensor.get(a, b) == 0 ? List.<Edge>of() : pairs.get(a)) {
          for (Edge other : pairs.get(b)) {
            weights.add(
                new Weight(
                    other.number(),
                    driven.number(),
                    driven.epsilon() * scale * tensor.get(a, b) / 8));
          }
        }
      }
    }
  }

  /**
   * A metal that another rule left in a mixture would make G far too large, and the nodes cannot
   * turn an edge system.
   */
  private boolean barred(LinearSystem medium) {
    return EdgeBasis.needed(medium)
        || (medium.dispersive()
            && choice.setting().band().permittivity(medium).abs() > 16 * medium.epsInf());
  }

  /** A component's two edges at a node; none if either lies beyond a wall or is another rule's. */
  private List<Edge> pair(Axis axis, Site node) {
    List<Sample> both = List.of(Sample.edge(axis, node), Sample.edge(axis, node.plus(axis, -1)));
    if (mesh.onMirror(node, axis) || both.stream().anyMatch(edge -> mesh.sign(edge) == 0)) {
      return List.of();
    }
    List<Edge> pair =
        both.stream()
            .flatMap(edge -> edges.computeIfAbsent(mesh.key(edge), this::measure).stream())
            .toList();
    return pair.size() == 2 ? pair : List.of();
  }

  private Optional<Edge> measure(long key) {
    Sample edge = mesh.sample(key);
    Point point = mesh.point(edge);
    if (claimed.test(key) || index.held(point)) {
      return Optional.empty();
    }
    CellContents contents = index.contents(point);
    if (contents.media().isEmpty() || contents.media().stream().anyMatch(this::barred)) {
      return Optional.empty();
    }
    LinearSystem mixture = InterfaceRule.along(contents, edge.axis(), index.scene());
    members.add(new ListedSystems.Member(key, mixture, key));
    return Optional.of(
        new Edge(
            members.size() - 1,
            InterfaceRule.along(withoutLoss(contents), edge.axis(), index.scene()).epsInf()));
  }
}
