package org.etmfd.monitor;

import org.etmfd.grid.Lattice;

/** Reads one component at fixed points, at the step of the current call to a {@link Recorder}. */
@FunctionalInterface
public interface Gauge {
  /** Writes the values into an array from {@link Lattice#newValues}. */
  void read(double[][] into);
}
