package org.etmfd.media.internal;

import static org.etmfd.media.internal.TokamakKeys.ADDED_DENSITY;
import static org.etmfd.media.internal.TokamakKeys.COLLISIONS;
import static org.etmfd.media.internal.TokamakKeys.DENSITY;
import static org.etmfd.media.internal.TokamakKeys.EDGE_DECAY;
import static org.etmfd.media.internal.TokamakKeys.FLUCTUATIONS;
import static org.etmfd.media.internal.TokamakKeys.IONS;
import static org.etmfd.media.internal.TokamakKeys.ION_COLLISIONS;
import static org.etmfd.media.internal.TokamakKeys.ION_FRACTION;

import java.util.List;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.math.MonotoneCubic;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Arguments;

/** A cold plasma whose profiles follow the flux surfaces of a tokamak. */
final class TokamakPlasma implements Medium {
  /** Under this share of its peak, a table's tail is vacuum, in which a pml may lie. */
  static final double FLOOR = 1e-6;

  private final Torus torus;
  private final ScalarField profile;
  private final ScalarField fluctuations;
  private final ScalarField added;
  private final ScalarField collisions;
  private final List<Ions.Species> ions;

  TokamakPlasma(Torus torus, Arguments in) {
    this.torus = torus;
    ScalarField psiN = torus::psiN;
    profile =
        in.get(DENSITY)
            .table()
            .map(
                table -> withTail(table, in.find(EDGE_DECAY).orElse(TokamakKeys.USUAL_DECAY), psiN))
            .orElseGet(() -> in.get(DENSITY).over(psiN));
    fluctuations = in.get(FLUCTUATIONS).over(psiN);
    added = in.get(ADDED_DENSITY).over(psiN);
    collisions = in.get(COLLISIONS).over(psiN);
    ions =
        in.find(IONS).orElse(List.of()).stream()
            .map(
                ion ->
                    new Ions.Species(
                        ion, ion.get(ION_FRACTION).over(psiN), ion.get(ION_COLLISIONS).over(psiN)))
            .toList();
  }

  private static ScalarField withTail(MonotoneCubic table, double decay, ScalarField psiN) {
    double floor = FLOOR * table.peak();
    return (x, y, z) -> {
      double label = psiN.at(x, y, z);
      if (label <= table.last()) {
        return table.at(label);
      }
      double density = table.at(label) * Math.exp((table.last() - label) / decay);
      return density < floor ? 0 : density;
    };
  }

  List<Ions.Species> ions() {
    return ions;
  }

  /** Returns the density without fluctuations. */
  double profile(Point p) {
    return profile.at(p.x(), p.y(), p.z());
  }

  /** Returns the density with them, which they may have made negative. */
  double density(Point p) {
    return profile(p) * (1 + fluctuations.at(p.x(), p.y(), p.z())) + added(p);
  }

  double added(Point p) {
    return added.at(p.x(), p.y(), p.z());
  }

  @Override
  public LinearSystem at(double x, double y, double z) {
    Point omegaC = torus.field(x, y, z).times(Media.cyclotronFrequency(1));
    Point p = new Point(x, y, z);
    return Media.magnetisedPlasma(
        1,
        Media.plasmaFrequency(Math.max(0, density(p))),
        collisions.at(x, y, z),
        omegaC,
        ions.isEmpty() ? List.of() : ions.stream().map(ion -> ion.at(p)).toList());
  }
}
