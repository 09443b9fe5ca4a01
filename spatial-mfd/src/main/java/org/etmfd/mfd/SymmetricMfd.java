package org.etmfd.mfd;

import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.space.Curls;
import org.etmfd.space.Operator;
import org.etmfd.space.SpatialScheme;
import org.etmfd.space.Stencil;
import org.etmfd.space.Weight;

/**
 * The m-adapted scheme with its mass matrix split evenly between the curls:
 *
 * <pre>
 * K = C₄ − (Δt²/24) C c² Cᵀ C        B′ = −K E        F = c² Kᵀ B
 * </pre>
 *
 * <p>C is the two-point curl, and C₄ has δ(1 − δ²/24) for each difference δ. The curls are
 * transposes of each other, so nothing grows where the medium varies. With exponential time
 * differencing it is of fourth order, in TE, TM and 3D.
 */
public final class SymmetricMfd implements SpatialScheme {
  /** Makes the scheme. */
  public SymmetricMfd() {}

  @Override
  public Curls curls(Grid grid, double lightStep) {
    Operator curl = Operator.curl(grid);
    Operator k =
        curl.times(Operator.weight(grid, Weight.SPEED_SQUARED))
            .times(curl.transposed())
            .times(curl)
            .times(-lightStep * lightStep / 24);
    for (Axis axis : grid.axes()) {
      Stencil sharpen = Stencil.IDENTITY.plus(Stencil.secondDifference(axis).times(-1.0 / 24));
      for (Field e : grid.fields(Field.Kind.ELECTRIC)) {
        // Zeroing E between the factors mirrors the field at a conductor, however thin.
        k =
            k.plus(
                Operator.curl(grid, axis)
                    .times(Operator.weight(grid, Weight.OPEN))
                    .times(Operator.of(e, sharpen, e)));
      }
    }
    if (grid.outOfPlaneWavenumber() != 0) {
      k = k.plus(Operator.curl(grid, Axis.Z).times(Operator.weight(grid, Weight.OPEN)));
    }
    return Curls.of(k, k.transposed()).withCorrection(1.0 / 24);
  }
}
