package org.etmfd.internal.system;

import org.etmfd.internal.layout.Layout;

/** One thread's working rows. */
public final class Scratch {
  private final double[] zeros;
  private final double[] drive;
  private final double[] spare;

  /** Makes rows for a layout whose media have at most this many states. */
  public Scratch(Layout layout, int states) {
    zeros = new double[layout.rowLength()];
    drive = new double[layout.rowLength()];
    spare = new double[Math.max(layout.rowLength(), states * Layout.BLOCK)];
  }

  /** Never written. */
  public double[] zeros() {
    return zeros;
  }

  /** Carries the curl to the medium's kernel. */
  public double[] drive() {
    return drive;
  }

  public double[] spare() {
    return spare;
  }
}
