package org.etmfd.devices.internal.harmonic;

import java.util.ArrayList;
import java.util.List;

/** Evenly spaced samples. They lie in blocks, so that a long signal grows without being copied. */
public final class Signal {
  private static final int BLOCK = 1 << 12;

  private final List<double[]> blocks = new ArrayList<>();
  private int length;

  /** Returns about how many bytes so many samples take. */
  public static double bytes(double samples) {
    return Double.BYTES * (samples + BLOCK);
  }

  /** Appends a sample. */
  public void add(double sample) {
    if (length % BLOCK == 0) {
      blocks.add(new double[BLOCK]);
    }
    blocks.get(length / BLOCK)[length % BLOCK] = sample;
    length++;
  }

  /** Returns the sample with this index. */
  public double get(int index) {
    return blocks.get(index / BLOCK)[index % BLOCK];
  }

  /** Returns the number of samples. */
  public int length() {
    return length;
  }
}
