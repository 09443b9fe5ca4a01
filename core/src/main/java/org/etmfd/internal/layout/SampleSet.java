package org.etmfd.internal.layout;

import java.util.Arrays;

/** Some samples of the grid, numbered in order of slot, row and lane, in two flat arrays. */
public final class SampleSet {
  private final Layout layout;
  private final int[] starts;
  private final int[] lanes;

  /** Takes {@link #key}s in any order, and with repeats. */
  public SampleSet(Layout layout, long[] keys) {
    this.layout = layout;
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int n = 0; n < sorted.length; n++) {
      if (n == 0 || sorted[n] != sorted[n - 1]) {
        sorted[count++] = sorted[n];
      }
    }
    lanes = new int[count];
    starts = new int[count == 0 ? 1 : layout.base(Slot.SPEED_SQUARED) + 1];
    for (int n = 0; n < count; n++) {
      lanes[n] = (int) sorted[n];
      starts[(int) (sorted[n] >> 32) + 1]++;
    }
    for (int place = 1; place < starts.length; place++) {
      starts[place] += starts[place - 1];
    }
  }

  /** Names the sample at an array index of a row. */
  public static long key(Layout layout, int slot, int row, int k) {
    return (long) (layout.base(slot) + row) << 32 | k;
  }

  public static int slot(Layout layout, long key) {
    return (int) (key >> 32) / layout.rowCount();
  }

  /** The index of a key's sample along a dimension. */
  public static int index(Layout layout, long key, int dimension) {
    return dimension == Layout.LANE
        ? (int) key - Layout.PAD
        : layout.indexOf(row(layout, key), dimension);
  }

  public static int row(Layout layout, long key) {
    return (int) (key >> 32) % layout.rowCount();
  }

  /** An empty set keeps no table of rows. */
  private int start(int place) {
    return lanes.length == 0 ? 0 : starts[place];
  }

  public int size() {
    return lanes.length;
  }

  /** A sample's number; negative if it is not in the set. */
  public int number(long key) {
    int place = (int) (key >> 32);
    return Arrays.binarySearch(lanes, start(place), start(place + 1), (int) key);
  }

  /** The number of a row's first sample at or after an array index. */
  public int firstFrom(int slot, int row, int k) {
    int place = layout.base(slot) + row;
    int n = start(place);
    while (n < start(place + 1) && lanes[n] < k) {
      n++;
    }
    return n;
  }

  /** The number after a row's last sample. */
  public int end(int slot, int row) {
    return start(layout.base(slot) + row + 1);
  }

  public boolean hasRow(int slot, int row) {
    return start(layout.base(slot) + row) < end(slot, row);
  }

  /** Lists the {@link #key}s, by number. */
  public long[] keys() {
    long[] keys = new long[size()];
    for (int place = 0; place < starts.length - 1; place++) {
      for (int n = starts[place]; n < starts[place + 1]; n++) {
        keys[n] = (long) place << 32 | lanes[n];
      }
    }
    return keys;
  }

  /** Whether a row has a sample between two array indices. */
  public boolean hasAny(int slot, int row, int from, int to) {
    int n = firstFrom(slot, row, from);
    return n < end(slot, row) && lanes[n] < to;
  }

  /** A sample's index in its row's array. */
  public int index(int number) {
    return lanes[number];
  }
}
