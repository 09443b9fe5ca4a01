package org.etmfd.internal.system;

import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;

/** One thread's working rows. */
public final class Scratch {
  private final Reals zeros;
  private final Reals drive;
  private final Reals spare;
  private final double[] sample;

  /** Makes rows for a grid whose stages need at most this many blocks. */
  public Scratch(Discretization of, int blocks) {
    Layout layout = of.layout();
    zeros = of.newReals(layout.rowLength());
    drive = of.newReals(layout.rowLength());
    spare = of.newReals(Math.max(layout.rowLength(), blocks * layout.block()));
    sample = new double[blocks];
  }

  /** Never written. */
  public Reals zeros() {
    return zeros;
  }

  /** Carries the curl to the medium's kernel. */
  public Reals drive() {
    return drive;
  }

  public Reals spare() {
    return spare;
  }

  /** Room for one sample's states. */
  double[] sample() {
    return sample;
  }
}
