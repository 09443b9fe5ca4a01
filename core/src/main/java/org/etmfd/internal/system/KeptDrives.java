package org.etmfd.internal.system;

import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.SampleSet;

/** The curl at some samples, kept from the update of their rows for a stage that follows it. */
final class KeptDrives implements DriveTap {
  private final SampleSet samples;
  private final double[] values;

  KeptDrives(SampleSet samples) {
    this.samples = samples;
    values = new double[samples.size()];
  }

  /** By the samples' numbers. */
  double[] values() {
    return values;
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
      values[n] = drive.get(samples.index(n));
    }
  }
}
