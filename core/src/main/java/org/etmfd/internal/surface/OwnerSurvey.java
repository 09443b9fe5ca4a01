package org.etmfd.internal.surface;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;

/** The surfaces of one object, or of the background, and its medium there. */
final class OwnerSurvey {
  /** A step in ε under this share is the faint edge of a graded medium. */
  private static final double FAINT = 0.01;

  /** The most facets that are asked for the medium or the thickness. */
  private static final int ASKED = 96;

  private final ObjectIndex index;
  private final WorkingBand band;
  private final int owner;
  private final Medium medium;
  private final List<Facet> facets;
  private final List<LinearSystem> systems;

  /** Takes the owner's facets. Those against a perfect conductor are that one's affair. */
  OwnerSurvey(ObjectIndex index, WorkingBand band, int owner, List<Facet> all) {
    this.index = index;
    this.band = band;
    this.owner = owner;
    medium = CellSurvey.medium(index.scene(), owner);
    facets = all.stream().filter(facet -> shows(facet, index, band)).toList();
    systems =
        medium.perfectConductor()
            ? List.of()
            : some(facets)
                .map(facet -> system(index, facet.owner(), facet.within(index)))
                .distinct()
                .toList();
  }

  private static LinearSystem system(ObjectIndex index, int owner, Point point) {
    return CellSurvey.system(index.scene(), owner, index.fold(point));
  }

  private static boolean shows(Facet facet, ObjectIndex index, WorkingBand band) {
    Medium own = CellSurvey.medium(index.scene(), facet.owner());
    Medium other = CellSurvey.medium(index.scene(), facet.other());
    if (own.perfectConductor() || other.perfectConductor() || (own.uniform() && other.uniform())) {
      return !other.perfectConductor();
    }
    Complex inner = band.permittivity(system(index, facet.owner(), facet.within(index)));
    Complex outer = band.permittivity(system(index, facet.other(), facet.beyond(index)));
    return inner.minus(outer).abs() > FAINT * Math.max(inner.abs(), outer.abs());
  }

  private static Stream<Facet> some(List<Facet> facets) {
    int count = Math.min(ASKED, facets.size());
    return IntStream.range(0, count)
        .mapToObj(n -> facets.get((int) ((long) n * facets.size() / count)));
  }

  int owner() {
    return owner;
  }

  Medium medium() {
    return medium;
  }

  List<Facet> facets() {
    return facets;
  }

  /** The media at its surfaces. */
  List<LinearSystem> systems() {
    return systems;
  }

  boolean dispersive() {
    return systems.stream().anyMatch(LinearSystem::dispersive);
  }

  boolean gyrates() {
    return systems.stream().anyMatch(EdgeBasis::needed);
  }

  boolean metal() {
    return systems.stream().anyMatch(band::metal);
  }

  boolean negative() {
    return systems.stream().anyMatch(system -> band.lowestRealPart(system) < 0);
  }

  /** The largest |ε − 1|, by which metals that touch are ranked. */
  double strength() {
    return medium.perfectConductor()
        ? Double.POSITIVE_INFINITY
        : systems.stream()
            .mapToDouble(system -> band.permittivity(system).minus(Complex.of(1)).abs())
            .max()
            .orElse(0);
  }

  /** The most skin depths in a cell across its surface. */
  double opacity() {
    return systems.stream()
            .filter(system -> !EdgeBasis.needed(system))
            .mapToDouble(band::decay)
            .max()
            .orElse(0)
        * cellAcross();
  }

  double cellAcross() {
    return facets.stream()
        .mapToDouble(facet -> index.cellAlong(facet.normal()))
        .max()
        .orElse(index.cell());
  }

  boolean curved() {
    return facets.stream().anyMatch(facet -> facet.alongGrid().isEmpty());
  }

  /**
   * The thickness, in cells and at most {@code limit}, that a share of the surface falls short of.
   */
  double thickness(Solid solid, double share, double limit) {
    double[] depths =
        some(facets)
            .mapToDouble(
                facet -> {
                  double cell = index.cellAlong(facet.normal());
                  return solid.run(facet.at(), facet.normal().times(-1), true, limit * cell) / cell;
                })
            .sorted()
            .toArray();
    // A body of a whole number of cells must not fall short by rounding.
    return depths.length == 0 ? 0 : depths[(int) (share * depths.length)] * (1 + 1e-6);
  }

  /** This owner together with all others of its material. */
  Solid material() {
    return new Solid(
        index, other -> CellSurvey.alike(medium, CellSurvey.medium(index.scene(), other)));
  }
}
