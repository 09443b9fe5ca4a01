package org.etmfd.internal.surface;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.etmfd.grid.Point;
import org.etmfd.scene.SurfaceRule;

/** Finds the thinnest film and the narrowest gap of each fitted metal. */
final class Narrows {
  /**
   * A place that the cells do not resolve.
   *
   * @param gap whether it lies outside the metal
   * @param wedge whether its sides meet, or all but do, as in a crevice or a tip
   */
  record Narrow(Point at, double width, double cells, boolean gap, boolean wedge) {}

  /** Beyond this |ε − 1|, a dielectric squeezes the field in a gap much as a metal does. */
  private static final double DENSE = 5;

  private final ObjectIndex index;
  private final RuleChoice choice;
  private final Solid metal;
  private final Solid conductors;
  private final Map<Integer, Narrow> worst = new TreeMap<>();

  Narrows(ObjectIndex index, RuleChoice choice) {
    this.index = index;
    this.choice = choice;
    metal = new Solid(index, owner -> choice.rule(owner) == SurfaceRule.FITTED);
    BitSet dense = new BitSet();
    choice.owners().forEach(owner -> dense.set(owner.owner() + 1, owner.strength() > DENSE));
    conductors =
        new Solid(
            index,
            owner ->
                choice.rule(owner) == SurfaceRule.FITTED
                    || choice.rule(owner) == SurfaceRule.MIDPOINT
                    || (dense.get(owner + 1) && !choice.survey(owner).medium().perfectConductor()));
  }

  void measure(Solid.Foot foot) {
    look(foot, metal, false);
    if (!conductors.holds(foot.at().plus(foot.normal().times(1e-3 * index.cell())))) {
      look(foot, conductors, true);
    }
  }

  private void look(Solid.Foot foot, Solid solid, boolean gap) {
    double cell = index.cellAlong(foot.normal());
    double limit = (gap ? 1.5 : choice.thin()) * cell * (1 - 1e-6);
    Point direction = foot.normal().times(gap ? 1 : -1);
    if (Math.abs(solid.level(foot.at().plus(direction.times(limit / 2)))) > 0.499 * limit) {
      return;
    }
    double width = solid.run(foot.at(), direction, !gap, limit);
    double facing =
        -solid.foot(foot.at().plus(direction.times(0.99 * width))).normal().dot(foot.normal());
    // Sides that meet at 60° or more make an ordinary corner.
    if (width < limit && facing > 0.5) {
      int owner = index.owner(foot.at().minus(foot.normal().times(1e-3 * index.cell())));
      worst.merge(
          owner,
          new Narrow(
              rounded(index.fold(foot.at())),
              width,
              width / cell,
              gap,
              facing < 0.97 || (gap && width < cell / 10)),
          (a, b) -> b.cells() < a.cells() ? b : a);
    }
  }

  /** To a thousandth of a cell, so that a message shows no rounding errors. */
  private Point rounded(Point point) {
    double step = index.cell() / 1000;
    return new Point(
            Math.rint(point.x() / step) + 0.0,
            Math.rint(point.y() / step) + 0.0,
            Math.rint(point.z() / step) + 0.0)
        .times(step);
  }

  /** By owner. */
  Map<Integer, Narrow> worst() {
    return worst;
  }
}
