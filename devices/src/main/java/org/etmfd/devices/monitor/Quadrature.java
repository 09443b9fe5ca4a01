package org.etmfd.devices.monitor;

import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Lattice;

/** A rule for integrals over a box, which may be flat: the product of one rule an axis. */
interface Quadrature {
  Box extent();

  Lattice points();

  /** Returns the weights of the lattice's coordinates along an axis. */
  double[] weights(Axis axis);
}
