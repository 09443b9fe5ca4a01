package org.etmfd.data;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rows in rising order of position, with the mean of the different values at each.
 *
 * @param clashes how many values differ from all earlier ones at their position
 * @param firstClash the row of the first of them
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are handed on, and never compared.
record MergedRows(double[] positions, double[] values, int clashes, int firstClash) {
  /** Merges the rows that have both numbers. */
  static MergedRows of(double[] x, double[] y) {
    int[] rows =
        IntStream.range(0, x.length).filter(row -> !Double.isNaN(x[row] + y[row])).toArray();
    double[] sorted = IntStream.of(rows).mapToDouble(row -> x[row]).toArray();
    double[] positions = Arrays.copyOf(sorted, sortDistinct(sorted, 0, sorted.length));
    int[] starts = new int[positions.length + 1];
    for (int row : rows) {
      starts[Arrays.binarySearch(positions, x[row]) + 1]++;
    }
    for (int place = 1; place < starts.length; place++) {
      starts[place] += starts[place - 1];
    }
    int[] next = starts.clone();
    double[] grouped = new double[rows.length];
    int firstClash = -1;
    for (int row : rows) {
      int place = Arrays.binarySearch(positions, x[row]);
      grouped[next[place]++] = y[row];
      firstClash = firstClash < 0 && grouped[starts[place]] != y[row] ? row : firstClash;
    }
    double[] values = new double[positions.length];
    int clashes = 0;
    for (int place = 0; place < values.length; place++) {
      int from = starts[place];
      int count = sortDistinct(grouped, from, starts[place + 1]);
      clashes += count - 1;
      values[place] =
          count == 1
              ? grouped[from]
              : Arrays.stream(grouped, from, from + count).map(v -> v / count).sum();
    }
    return new MergedRows(positions, values, clashes, firstClash);
  }

  /** Moves the different numbers of a range to its start, in order, and returns their count. */
  private static int sortDistinct(double[] numbers, int from, int to) {
    Arrays.sort(numbers, from, to);
    int count = 0;
    for (int i = from; i < to; i++) {
      if (count == 0 || numbers[i] != numbers[from + count - 1]) {
        numbers[from + count++] = numbers[i];
      }
    }
    return count;
  }
}
