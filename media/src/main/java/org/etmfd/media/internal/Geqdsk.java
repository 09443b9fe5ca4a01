package org.etmfd.media.internal;

import java.util.Arrays;
import java.util.List;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;

/**
 * What a G-EQDSK file says about the magnetic field, in the file's own convention.
 *
 * @param grid the range of R along x, and of Z along y
 * @param psi the poloidal flux, by the index of Z and then of R
 * @param f R B_φ at evenly spaced ψ from the axis to the edge
 * @param vacuumField B_φ at the machine's nominal radius
 * @param outline the plasma's edge; it may be empty
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and nothing changes its arrays.
record Geqdsk(
    Box grid,
    double[][] psi,
    Point axis,
    double psiAxis,
    double psiEdge,
    double[] f,
    double vacuumField,
    double current,
    List<Point> outline) {

  /** Returns ψ_n on the grid. */
  double[][] normalised() {
    return Arrays.stream(psi)
        .map(row -> Arrays.stream(row).map(v -> (v - psiAxis) / (psiEdge - psiAxis)).toArray())
        .toArray(double[][]::new);
  }
}
