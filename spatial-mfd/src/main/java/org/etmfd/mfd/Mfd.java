package org.etmfd.mfd;

import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Polarization;
import org.etmfd.space.Curls;
import org.etmfd.space.Operator;
import org.etmfd.space.SpatialScheme;
import org.etmfd.space.Stencil;
import org.etmfd.space.Weight;
import org.jspecify.annotations.Nullable;

/**
 * The family of Bokil, Gyrya and McGregor (arXiv:1604.01097), for 2D TE with one ε∞: B′ = −C E and
 * F = c² W Cᵀ B, where the lumped inverse mass matrix W has three free weights. Its samples are
 * averages along edges and over cells.
 */
public final class Mfd implements SpatialScheme {
  private static final String REMEDY = "use space: mfd-symmetric";

  private record Weights(double w1, double w2, double w3) {}

  private final @Nullable Weights given;

  private Mfd(@Nullable Weights given) {
    this.given = given;
  }

  /**
   * Returns the member whose error cancels that of the time step: w₁ = (4 − ν_y²)/12, w₂ = −ν_x
   * ν_y/12, w₃ = (4 − ν_x²)/12.
   */
  public static Mfd adapted() {
    return new Mfd(null);
  }

  /** Returns any member. Yee's scheme is (1/4, 0, 1/4). */
  public static Mfd of(double w1, double w2, double w3) {
    return new Mfd(new Weights(w1, w2, w3));
  }

  @Override
  public void check(Grid grid, Variation media, Problems problems) {
    if (grid.dimensions() != 2 || grid.polarization() != Polarization.TE) {
      problems.error("", "mfd covers only 2D grids in the te polarization", REMEDY);
    } else if (media == Variation.SPEED) {
      problems.error("", "mfd needs the same eps_inf everywhere", REMEDY);
    } else if (media == Variation.POLES) {
      problems.warning(
          "", "mfd can grow, and loses its fourth order, where the medium varies", REMEDY);
    }
  }

  @Override
  public Curls curls(Grid grid, double lightStep) {
    Operator curl = Operator.curl(grid);
    Operator back = Operator.weight(grid, Weight.OPEN).times(curl.transposed());
    if (given != null) {
      return Curls.of(curl, mass(given).times(back)).onAverages();
    }
    // The part of the adapted weights that goes with ν² is −(Δt²/12) CᵀC c².
    Operator temporal =
        curl.transposed()
            .times(curl)
            .times(Operator.weight(grid, Weight.SPEED_SQUARED))
            .times(curl.transposed());
    Operator ampere =
        mass(new Weights(1.0 / 3, 0, 1.0 / 3))
            .times(back)
            .plus(temporal.times(-lightStep * lightStep / 12));
    return Curls.of(curl, ampere).onAverages().withCorrection(1.0 / 12);
  }

  /** The assembled W, times the area of a cell. */
  private static Operator mass(Weights w) {
    Stencil cross = Stencil.difference(Axis.X).times(Stencil.difference(Axis.Y)).times(w.w2());
    return Operator.of(
            Field.EX,
            Stencil.IDENTITY.plus(Stencil.secondDifference(Axis.Y).times(0.25 - w.w1())),
            Field.EX)
        .plus(
            Operator.of(
                Field.EY,
                Stencil.IDENTITY.plus(Stencil.secondDifference(Axis.X).times(0.25 - w.w3())),
                Field.EY))
        .plus(Operator.of(Field.EX, cross, Field.EY))
        .plus(Operator.of(Field.EY, cross, Field.EX));
  }
}
