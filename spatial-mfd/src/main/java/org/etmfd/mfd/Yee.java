package org.etmfd.mfd;

import org.etmfd.grid.Grid;
import org.etmfd.space.Curls;
import org.etmfd.space.Operator;
import org.etmfd.space.SpatialScheme;

/** The two-point curl of standard FDTD. Its phase error is of second order. */
public final class Yee implements SpatialScheme {
  /** Makes the scheme. */
  public Yee() {}

  @Override
  public Curls curls(Grid grid, double lightStep) {
    Operator curl = Operator.curl(grid);
    return Curls.of(curl, curl.transposed());
  }
}
