package org.etmfd.internal.surface;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.math.Complex;
import org.etmfd.scene.SurfaceRule;

/**
 * The rule for conductors: the share of each edge and face that is open, where that is neither all
 * nor nothing. E and B are there the means over the open parts.
 */
final class OpenShares {
  /**
   * How far a conductor is grown, in cells, to find the wall's area from the area that a face
   * loses.
   */
  private static final double GROWN = 0.25;

  /**
   * A face's part of a lossy wall: that area over the cell's volume, and the wall's impedance over
   * Z₀.
   */
  record Wall(double area, Complex impedance) {}

  private final ObjectIndex index;
  private final RuleChoice choice;
  private final Mesh mesh;
  private final Solid solid;
  private final ConductorChords chords;
  private final boolean lossy;
  private final Map<Integer, Complex> impedances = new HashMap<>();

  /** By {@link SampleSet#key}. A face is listed if it or any of its edges is cut. */
  final Map<Long, Double> lengths = new HashMap<>();

  final Map<Long, Double> areas = new HashMap<>();
  final Map<Long, Wall> walls = new HashMap<>();

  /** Takes the index of the gridded scene. */
  OpenShares(ObjectIndex index, RuleChoice choice, Mesh mesh) {
    this.index = index;
    this.choice = choice;
    this.mesh = mesh;
    solid = new Solid(index, owner -> CellSurvey.medium(index.scene(), owner).perfectConductor());
    chords = new ConductorChords(index, solid, mesh);
    lossy =
        choice.owners().stream()
            .anyMatch(owner -> choice.rule(owner.owner()) == SurfaceRule.LOSSY_WALL);
    List<Site> nodes =
        new Solid(index, this::conforms)
            .nodesWithin(2 * index.radius() + GROWN * index.cell(), mesh);
    Map<Long, Double> measured = new HashMap<>();
    for (Site node : nodes) {
      for (Sample face : mesh.samples(Field.Kind.MAGNETIC, node)) {
        measure(
            face,
            mesh.links(face).stream()
                .mapToDouble(
                    link -> measured.computeIfAbsent(mesh.key(link.sample()), this::length))
                .summaryStatistics());
      }
    }
    measured.forEach(
        (key, length) -> {
          if (length > 0 && length < 1) {
            lengths.put(key, length);
            mesh.links(mesh.sample(key))
                .forEach(link -> areas.putIfAbsent(mesh.key(link.sample()), 1.0));
          }
        });
  }

  private boolean conforms(int owner) {
    return choice.rule(owner) == SurfaceRule.CONFORMAL
        || choice.rule(owner) == SurfaceRule.LOSSY_WALL;
  }

  private double length(long key) {
    Sample edge = mesh.sample(key);
    double length = chords.length(edge);
    Point middle = mesh.point(edge);
    return length > 0 && length < 1 && staircased(solid.foot(middle))
        ? (index.held(middle) ? 0 : 1)
        : length;
  }

  /**
   * The share of an edge's length round a point that E there stands for; 1 unless a wall cuts it.
   */
  double share(Point middle, Axis axis) {
    double length = chords.length(middle, axis);
    return length > 0 && length < 1 && !staircased(solid.foot(middle)) ? length : 1;
  }

  private int owner(Solid.Foot foot) {
    return index.owner(foot.at().minus(foot.normal().times(1e-3 * index.cell())));
  }

  /** Whether the conductor there is too thin for shares, or is to have none. */
  private boolean staircased(Solid.Foot foot) {
    if (!foot.real()) {
      return false;
    }
    double thick = RuleChoice.THICK * index.cellAlong(foot.normal()) * (1 - 1e-6);
    Point inwards = foot.normal().times(-1);
    return !conforms(owner(foot))
        || (solid.level(foot.at().plus(inwards.times(thick / 2))) > -0.499 * thick
            && solid.run(foot.at(), inwards, true, thick) < thick);
  }

  private void measure(Sample face, DoubleSummaryStatistics edges) {
    Point center = mesh.point(face);
    if (edges.getMax() <= 0 || solid.level(center) > index.radius() + GROWN * index.cell()) {
      return;
    }
    double area = edges.getMin() == 1 ? 1 : chords.area(face, 0);
    if (area == 1 && !lossy) {
      return;
    }
    Solid.Foot foot = solid.foot(center);
    if (area < 1 && !staircased(foot)) {
      areas.put(mesh.key(face), area);
    }
    if (foot.real() && choice.rule(owner(foot)) == SurfaceRule.LOSSY_WALL) {
      double grown = GROWN * index.cellAlong(foot.normal());
      double lost = area - chords.area(face, grown);
      if (lost > 0) {
        walls.put(
            mesh.key(face),
            new Wall(lost / grown, impedances.computeIfAbsent(owner(foot), this::impedance)));
      }
    }
  }

  private Complex impedance(int owner) {
    return Complex.of(1)
        .over(
            choice
                .setting()
                .band()
                .permittivity(choice.survey(owner).medium().at(Point.ZERO))
                .sqrt());
  }
}
