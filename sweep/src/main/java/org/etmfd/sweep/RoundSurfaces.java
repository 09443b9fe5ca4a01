package org.etmfd.sweep;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;

/**
 * Gives the round objects of a lattice of plain dielectrics the rule {@code tilted}, which halves
 * the largest error of its bands.
 */
final class RoundSurfaces {
  private static final Set<String> ROUND = Set.of("circle", "cylinder", "sphere");

  private RoundSurfaces() {}

  /** Returns the assignments, for objects that leave the rule open. */
  static List<String> settings(CaseFile file) {
    Scene scene = file.theCase().scene();
    boolean plain =
        Stream.concat(Stream.of(scene.background()), scene.objects().stream().map(Body::medium))
            .allMatch(m -> !m.perfectConductor() && m.uniform() && !m.at(Point.ZERO).dispersive());
    boolean suits =
        plain
            && scene.grid().dimensions() > 1
            && scene.grid().polarization() != Polarization.TM
            && Set.of("mfd-symmetric", "yee").contains(file.spaceName());
    List<?> objects =
        suits && file.resolved().get("objects") instanceof List<?> list ? list : List.of();
    return IntStream.range(0, objects.size())
        .filter(
            o ->
                objects.get(o) instanceof Map<?, ?> keys
                    && ROUND.contains(String.valueOf(keys.get("shape")))
                    && Objects.toString(keys.get("surface"), "auto").equals("auto"))
        .mapToObj(o -> "objects[" + o + "].surface=tilted")
        .toList();
  }
}
