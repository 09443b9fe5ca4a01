package org.etmfd.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.Side;
import org.etmfd.internal.geometry.CellContents;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.SparseRows;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Scene;
import org.etmfd.scene.SurfaceRule;

/**
 * The rule for metal and plasma. The cells round the nodes are reshaped until each holds one
 * medium, so that no mixture can resonate; 1/ε is then a sum over them of geometry over the
 * medium's ε.
 */
final class FittedCells {
  /** A cell of less volume joins a neighbour; alone it would cut the time step. */
  private static final double SMALL = 0.7;

  /** A group that is stiffer still is not fitted; see {@link CellGroup#stiffness}. */
  private static final double STIFFEST = 3;

  /** The most lanes that a group may span, as a stage reaches no more than a block along a row. */
  private static final int LONGEST = 4;

  private static final int ROUNDS = 4;

  private final ObjectIndex index;
  private final RuleChoice choice;
  private final Mesh mesh;
  private final Solid solid;
  private final Solid obstacles;
  private final Corners corners;
  private final List<Axis> axes;
  private final Map<Site, Boolean> barred = new HashMap<>();
  private final List<Site> near;

  /**
   * Takes the index of the gridded scene, and what no fitted cell may come near. {@code onSurface}
   * is told of the places to which corners move.
   */
  FittedCells(
      ObjectIndex index,
      RuleChoice choice,
      Mesh mesh,
      Solid obstacles,
      Consumer<Solid.Foot> onSurface) {
    this.index = index;
    this.choice = choice;
    this.mesh = mesh;
    this.obstacles = obstacles;
    axes = index.varying();
    solid = new Solid(index, owner -> choice.rule(owner) == SurfaceRule.FITTED);
    corners = new Corners(solid, index, mesh, onSurface);
    near =
        axes.size() < 2 || mesh.grid().polarization() == Polarization.TM
            ? List.of()
            : solid.nodesWithin(2 * index.cell() + index.radius(), mesh);
  }

  /**
   * Returns the systems, if any cell is fitted. Takes the medium that an edge would have otherwise.
   */
  Optional<EdgeSystems> systems(Function<Sample, LinearSystem> unfitted) {
    List<CellGroup> groups = List.of();
    for (int round = 0; round < ROUNDS; round++) {
      Map<Boolean, List<CellGroup>> bySoundness =
          groups().stream().collect(Collectors.partitioningBy(this::sound));
      groups = bySoundness.getOrDefault(true, List.of());
      List<CellGroup> unsound = bySoundness.getOrDefault(false, List.of());

      if (unsound.isEmpty()) {
        break;
      }
      unsound.forEach(group -> group.cells.forEach(cell -> barred.put(cell.node, true)));
    }
    return groups.isEmpty() ? Optional.empty() : Optional.of(assemble(groups, unfitted));
  }

  private boolean sound(CellGroup group) {
    return group.cells.size() <= 4 * LONGEST
        && group.cells.stream()
                .map(cell -> cell.node.get(mesh.layout().axis(Layout.LANE)))
                .distinct()
                .count()
            <= LONGEST
        && group.stiffness(mesh.grid(), axes) <= STIFFEST;
  }

  private boolean barred(Site node) {
    return barred.computeIfAbsent(
        mesh.origin(node),
        origin -> {
          Point point = mesh.point(origin);
          return obstacles.level(point) < index.cell() + index.radius() || crossesLayer(point);
        });
  }

  /** A stretching layer can grow in a medium that couples E across the layer with E along it. */
  private boolean crossesLayer(Point point) {
    Scene scene = index.scene();
    for (Side side : mesh.grid().sides()) {
      Axis axis = side.axis();
      if (scene
              .layer(side)
              .filter(layer -> layer.mechanism() == Layer.Mechanism.STRETCH)
              .isPresent()
          && (side.upper()
              ? point.get(axis) > scene.interior().max().get(axis)
              : point.get(axis) < scene.interior().min().get(axis))) {
        double across = Math.abs(solid.foot(point).normal().get(axis));
        if (across > 1e-6 && across < 1 - 1e-6) {
          return true;
        }
      }
    }
    return false;
  }

  /** A node that is not fitted moves none of its corners. */
  private Point shift(Site corner) {
    Point shift = corners.shift(corner);
    return shift.length() < 1e-9 * index.cell()
            || corners.nodes(corner).stream().anyMatch(this::barred)
        ? Point.ZERO
        : shift;
  }

  private List<CellGroup> groups() {
    Map<Site, Point> shifts = new HashMap<>();
    Map<Site, FittedCell> cells = new LinkedHashMap<>();
    for (Site node : near) {
      boolean[] moved = {false};
      FittedCell cell =
          new FittedCell(
              node,
              axes,
              mesh.grid(),
              corner -> {
                Point shift = shifts.computeIfAbsent(corner, this::shift);
                moved[0] |= shift.length() > 0;
                return shift;
              });
      if (moved[0]) {
        cells.put(node, cell);
      }
    }
    Map<Site, Site> joined = new HashMap<>();
    for (FittedCell cell : cells.values()) {
      Optional<Site> host = cell.volume < SMALL ? host(cell, cells) : Optional.empty();
      host.map(other -> root(other, joined))
          .filter(other -> !other.equals(root(cell.node, joined)))
          .ifPresent(other -> joined.put(root(cell.node, joined), other));
    }
    return cells.values().stream()
        .collect(
            Collectors.groupingBy(
                cell -> root(cell.node, joined), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(members -> new CellGroup(members, mesh, axes))
        .toList();
  }

  private static Site root(Site node, Map<Site, Site> joined) {
    Site root = node;
    while (joined.containsKey(root)) {
      root = joined.getOrDefault(root, root);
    }
    return root;
  }

  /**
   * The neighbour that lies deepest on the cell's own side; beside a seam, which hides depth, the
   * largest.
   */
  private Optional<Site> host(FittedCell cell, Map<Site, FittedCell> cells) {
    boolean inside = corners.inside(cell.node);
    boolean bySize = !solid.foot(mesh.point(cell.node)).real();
    Site best = cell.node;
    double deepest = Double.NEGATIVE_INFINITY;
    for (int face = 0; face < cell.edges.length; face++) {
      Site other = mesh.origin(cell.neighbour(face));
      double depth =
          bySize
              ? Optional.ofNullable(cells.get(other)).map(each -> each.volume).orElse(0.0)
              : solid.level(mesh.point(other)) / index.cell() * (inside ? -1 : 1);
      if (corners.inside(other) == inside && depth > deepest + 1e-9) {
        deepest = depth;
        best = other;
      }
    }
    return Optional.of(best).filter(cells::containsKey);
  }

  /**
   * The medium at the node of a group's largest cell. Outside, the dielectrics in that cell mix.
   */
  private LinearSystem medium(CellGroup group) {
    Site node = Collections.max(group.cells, Comparator.comparingDouble(cell -> cell.volume)).node;
    Point point = mesh.point(node);
    LinearSystem own = index.medium(solid.clear(point)).orElseThrow();
    int[] others =
        corners.inside(node)
            ? new int[0]
            : Arrays.stream(index.near(point))
                .filter(
                    o ->
                        !choice.metal(o)
                            && Math.abs(index.distance(o, index.fold(point))) < index.radius())
                .toArray();
    if (others.length == 0 || choice.setting().band().metal(own)) {
      return own;
    }
    CellContents contents = index.contents(point);
    double[] all = contents.shares();
    int[] kept =
        IntStream.range(0, all.length)
            .filter(m -> !choice.setting().band().metal(contents.media().get(m)))
            .toArray();
    double whole = Arrays.stream(kept).mapToDouble(m -> all[m]).sum();
    return kept.length < 2
        ? own
        : LinearSystem.parallel(
            Arrays.stream(kept).mapToObj(contents.media()::get).toList(),
            Arrays.stream(kept).mapToDouble(m -> all[m] / whole).toArray());
  }

  private EdgeSystems assemble(List<CellGroup> groups, Function<Sample, LinearSystem> unfitted) {
    Map<ListedSystems.Member, Integer> numbers = new LinkedHashMap<>();
    Set<Site> fitted = new HashSet<>();
    List<int[]> members = new ArrayList<>();
    for (CellGroup group : groups) {
      group.cells.forEach(cell -> fitted.add(cell.node));
      LinearSystem medium = medium(group);
      long[] keys =
          Arrays.stream(group.edges)
              .mapToLong(edge -> mesh.sign(edge) == 0 ? -1 : mesh.key(edge))
              .toArray();
      long first = Arrays.stream(keys).filter(key -> key >= 0).findFirst().orElse(-1);
      boolean damped = Arrays.stream(group.edges).anyMatch(this::inAbsorber);
      members.add(
          Arrays.stream(keys)
              .mapToInt(
                  key ->
                      key < 0
                          ? -1
                          : numbers.computeIfAbsent(
                              new ListedSystems.Member(key, medium, damped ? first : key),
                              unused -> numbers.size()))
              .toArray());
    }
    // Any other node adds a half to the diagonal, which is what M is for an unmoved cell.
    Map<Integer, Double> halves = new TreeMap<>();
    for (long key :
        numbers.keySet().stream().mapToLong(ListedSystems.Member::edge).distinct().toArray()) {
      Sample edge = mesh.sample(key);
      if (!fitted.contains(edge.site())
          || !fitted.contains(mesh.origin(edge.site().plus(edge.axis(), 1)))) {
        halves.put(
            numbers.computeIfAbsent(
                new ListedSystems.Member(key, unfitted.apply(edge), key), unused -> numbers.size()),
            0.5);
      }
    }
    return new ListedSystems(
        mesh.layout(),
        List.copyOf(numbers.keySet()),
        entries -> {
          halves.forEach((member, half) -> entries.add(member, member, half));
          for (int g = 0; g < groups.size(); g++) {
            add(groups.get(g), members.get(g), entries);
          }
        },
        false);
  }

  private void add(CellGroup group, int[] members, SparseRows.Entries entries) {
    int[] signs = Arrays.stream(group.edges).mapToInt(mesh::sign).toArray();
    for (int f = 0; f < members.length; f++) {
      double scale = signs[f] / mesh.weight(group.edges[f]);
      for (int g = 0; members[f] >= 0 && g < members.length; g++) {
        if (members[g] >= 0 && Math.abs(group.matrix[f][g]) > 1e-13) {
          entries.add(members[f], members[g], scale * signs[g] * group.matrix[f][g]);
        }
      }
    }
  }

  private boolean inAbsorber(Sample edge) {
    Scene scene = index.scene();
    return mesh.grid().sides().stream()
            .anyMatch(
                side ->
                    scene
                        .layer(side)
                        .filter(layer -> layer.mechanism() == Layer.Mechanism.DAMP)
                        .isPresent())
        && !scene.interior().contains(index.fold(mesh.point(edge)));
  }
}
