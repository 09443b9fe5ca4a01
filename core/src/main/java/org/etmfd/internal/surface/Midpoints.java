package org.etmfd.internal.surface;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.SurfaceRule;

/**
 * Where a metal is not fitted, its edges take the medium at their midpoints; a mixture would
 * resonate.
 */
final class Midpoints {
  /** Beyond so many different metals, the surfaces between them keep their mixtures. */
  private static final int MOST_MATERIALS = 4;

  private final ObjectIndex index;
  private final RuleChoice choice;
  private final Mesh mesh;

  /** A thin film's mixtures must stay whole up to the body that it joins. */
  private final Solid films;

  /** Takes the index of the gridded scene. */
  Midpoints(ObjectIndex index, RuleChoice choice, Mesh mesh) {
    this.index = index;
    this.choice = choice;
    this.mesh = mesh;
    films = new Solid(index, choice::averagedMetal);
  }

  /** By {@link SampleSet#key}. */
  Map<Long, LinearSystem> media() {
    Set<Integer> metals =
        choice.owners().stream()
            .map(OwnerSurvey::owner)
            .filter(
                owner ->
                    choice.rule(owner) == SurfaceRule.FITTED
                        || choice.rule(owner) == SurfaceRule.MIDPOINT)
            .collect(Collectors.toSet());
    // One solid for each material, since two metals that touch must not mix either.
    Map<Object, Set<Integer>> materials =
        metals.stream()
            .sorted()
            .collect(Collectors.groupingBy(this::material, LinkedHashMap::new, Collectors.toSet()));
    Map<Long, LinearSystem> media = new HashMap<>();
    for (Set<Integer> owners :
        materials.size() > MOST_MATERIALS ? List.of(metals) : materials.values()) {
      add(owners, media);
    }
    return media;
  }

  private Object material(int owner) {
    Medium medium = choice.survey(owner).medium();
    return medium.uniform() ? medium.at(Point.ZERO) : medium;
  }

  private void add(Set<Integer> owners, Map<Long, LinearSystem> media) {
    Solid solid = new Solid(index, owners::contains);
    // E along every surface is better mixed, unless the case says otherwise.
    boolean allAxes =
        owners.stream().anyMatch(o -> choice.stated(o) && choice.rule(o) == SurfaceRule.MIDPOINT);
    for (Site node : solid.nodesWithin(index.radius() + index.cell() / 2, mesh)) {
      for (Sample edge : mesh.samples(Field.Kind.ELECTRIC, node)) {
        Point point = mesh.point(edge);
        if ((allAxes || index.varying().contains(edge.axis()))
            && Math.abs(solid.level(point)) <= index.radius()
            && films.level(point) > index.radius()
            && !index.held(point)) {
          index.medium(solid.clear(point)).ifPresent(medium -> media.put(mesh.key(edge), medium));
        }
      }
    }
  }
}
