package org.etmfd.internal.surface;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Body;
import org.etmfd.scene.SurfaceRule;

/** What is done about conductors that are too thin for shares or fitted cells. */
final class ThinConductors {
  /** How far from a wire the stencil has two points, in cells. */
  private static final double ROUND_WIRES = 1.6;

  private final ObjectIndex index;
  private final RuleChoice choice;
  private final Mesh mesh;

  /** Takes the index of the gridded scene. */
  ThinConductors(ObjectIndex index, RuleChoice choice, Mesh mesh) {
    this.index = index;
    this.choice = choice;
    this.mesh = mesh;
  }

  /**
   * The edges of the faces that part the cells on either side of an opaque film. They leave no gap.
   */
  Set<Long> sheets() {
    Solid films = new Solid(index, owner -> choice.rule(owner) == SurfaceRule.SHEET);
    Set<Long> closed = new HashSet<>();
    for (Site node : films.nodesWithin(2 * index.radius(), mesh)) {
      for (Axis axis : index.varying()) {
        Point from = mesh.center(node.plus(axis, -1));
        double side = mesh.grid().spacing(axis);
        if (films.holds(from)
            || films.run(from, Point.ZERO.with(axis, 1), false, side * (1 + 1e-6))
                < side * (1 + 1e-6)) {
          for (Axis along : List.of(axis.next(), axis.next().next())) {
            Sample edge = Sample.edge(along, node);
            Stream.of(edge, edge.plus(Axis.of(3 - axis.index() - along.index()), 1))
                .filter(each -> mesh.grid().polarization().has(each.field()))
                .forEach(each -> closed.add(mesh.key(each)));
          }
        }
      }
    }
    return closed;
  }

  /** The opaque edges at a surface, over which the wide stencil would otherwise jump. */
  Set<Long> opaque() {
    WorkingBand band = choice.setting().band();
    Set<Integer> owners =
        choice.owners().stream()
            .filter(
                owner -> choice.rule(owner.owner()) == SurfaceRule.AVERAGE && owner.opacity() > 1)
            .map(OwnerSurvey::owner)
            .collect(Collectors.toSet());
    double cell =
        owners.stream().mapToDouble(owner -> choice.survey(owner).cellAcross()).max().orElse(0);
    Map<LinearSystem, Boolean> known = new HashMap<>();
    return edgesWithin(new Solid(index, owners::contains), 1.5 * cell)
        .filter(
            edge ->
                index
                    .mixture(mesh.point(edge), edge.axis())
                    .filter(
                        mixture ->
                            known.computeIfAbsent(
                                mixture, unused -> band.decay(mixture) * cell > 1))
                    .isPresent())
        .map(mesh::key)
        .collect(Collectors.toSet());
  }

  /**
   * The edges round thin wires. A wire's effective radius and its feed's gap are then those of
   * standard FDTD.
   */
  Set<Long> roundWires() {
    Set<Integer> wires =
        IntStream.range(0, index.scene().objects().size())
            .filter(this::isWire)
            .boxed()
            .collect(Collectors.toSet());
    return edgesWithin(new Solid(index, wires::contains), ROUND_WIRES * index.cell())
        .map(mesh::key)
        .collect(Collectors.toSet());
  }

  private boolean isWire(int object) {
    Body body = index.scene().objects().get(object);
    return choice.rule(object) == SurfaceRule.STAIRCASE
        && index.varying().stream()
                .filter(
                    axis ->
                        body.shape().bounds().size(axis)
                            < RuleChoice.THICK * mesh.grid().spacing(axis))
                .count()
            >= 2;
  }

  private Stream<Sample> edgesWithin(Solid solid, double distance) {
    return solid.nodesWithin(distance + index.cell() / 2, mesh).stream()
        .flatMap(node -> mesh.samples(Field.Kind.ELECTRIC, node).stream())
        .filter(edge -> Math.abs(solid.level(mesh.point(edge))) <= distance);
  }
}
