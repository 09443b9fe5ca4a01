package org.etmfd.internal.system;

import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.SampleSet;

/** The curl at some samples, kept from the update of their rows for a stage that follows it. */
final class KeptDrives implements DriveTap {
  private final SampleSet samples;
  private final double[][] values;

  KeptDrives(SampleSet samples, int parts) {
    this.samples = samples;
    values = new double[parts][samples.size()];
  }

  /** By the samples' numbers. */
  double[] values(int part) {
    return values[part];
  }

  /** A part of one row of a matrix times them. */
  double times(BlochLinks links, int row, State state) {
    return links.times(row, state.part(), values[state.part()], values[state.other().part()]);
  }

  @Override
  public boolean wants(Component component, int row) {
    return samples.hasRow(component.slot(), row);
  }

  @Override
  public void see(RowWork work, Component component, int row, Reals drive, int from, int to) {
    int end = samples.end(component.slot(), row);
    for (int n = samples.firstFrom(component.slot(), row, from);
        n < end && samples.index(n) < to;
        n++) {
      values[work.output().part()][n] = drive.get(samples.index(n));
    }
  }
}
