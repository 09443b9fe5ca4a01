package org.etmfd.internal.plan;

import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.surface.CurlForm;
import org.etmfd.model.Case;

/** Checks that a Bloch wave vector suits the grid and the scheme. */
final class BlochCheck {
  private static final String KEY = "domain.bloch";

  private BlochCheck() {}

  static void check(Case theCase, Problems problems) {
    Grid grid = theCase.scene().grid();
    for (Axis axis : Axis.values()) {
      double k = grid.wavenumber(axis);
      if (k == 0) {
        continue;
      }
      if (!Double.isFinite(k) || (grid.dimensions() == 1 && axis != Axis.X)) {
        problems.error(
            KEY,
            "k cannot be " + Numbers.brief(k) + " along " + axis.key(),
            "give a finite entry for each axis; for a wave at an angle, use a 2D domain of one periodic cell across");
      } else if (axis.index() < grid.dimensions() && !grid.periodic(axis)) {
        problems.error(
            KEY,
            "k has a part along " + axis.key() + ", whose sides are not periodic",
            "make that entry 0, or set domain.boundary." + axis.key() + ": periodic");
      } else if (Math.abs(k) * (grid.axes().contains(axis) ? grid.spacing(axis) : 0)
          > Math.PI / 3) {
        problems.warning(
            KEY,
            "a wave of this k has only "
                + Numbers.brief(2 * Math.PI / Math.abs(k * grid.spacing(axis)))
                + " cells a wavelength along "
                + axis.key(),
            "use cells no larger than "
                + Numbers.atMost(Math.PI / 3 / Math.abs(k))
                + theCase.scene().units().suffix("m")
                + " along it; k is in radians a unit of length");
      }
    }
    if (grid.outOfPlaneWavenumber() == 0 || problems.hasErrors()) {
      return;
    }
    if (grid.polarization() != Polarization.FULL) {
      problems.error(
          "domain.polarization",
          "k_z couples the " + grid.polarization().key() + " components to the others",
          "set domain.polarization: both");
      return;
    }
    double lightStep = grid.smallestSpacing() / 2;
    if (CurlForm.of(theCase.space().curls(grid, lightStep), grid, lightStep).isEmpty()) {
      problems.error("space", "this scheme does not take k_z", "use mfd-symmetric or yee");
    }
  }
}
