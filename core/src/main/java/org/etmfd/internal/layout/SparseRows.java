package org.etmfd.internal.layout;

import java.util.Arrays;
import java.util.function.Consumer;

/** A sparse matrix, row by row in three flat arrays. */
public final class SparseRows {
  /** Receives the entries of a matrix; those at one place add up. */
  @FunctionalInterface
  public interface Entries {
    void add(int row, int column, double value);
  }

  private final int[] starts;
  private final int[] columns;
  private final double[] values;

  /** Asks twice for the same entries: to count them, and to keep them in the order given. */
  public SparseRows(int rowCount, Consumer<Entries> entries) {
    int[] room = new int[rowCount + 1];
    entries.accept((row, column, value) -> room[row + 1]++);
    for (int row = 0; row < rowCount; row++) {
      room[row + 1] = Math.addExact(room[row + 1], room[row]);
    }
    int[] ends = Arrays.copyOf(room, rowCount);
    int[] allColumns = new int[room[rowCount]];
    double[] allValues = new double[room[rowCount]];
    entries.accept(
        (row, column, value) -> {
          int n = room[row];
          while (n < ends[row] && allColumns[n] != column) {
            n++;
          }
          allColumns[n] = column;
          allValues[n] += value;
          ends[row] = Math.max(ends[row], n + 1);
        });
    starts = new int[rowCount + 1];
    for (int row = 0; row < rowCount; row++) {
      int count = ends[row] - room[row];
      System.arraycopy(allColumns, room[row], allColumns, starts[row], count);
      System.arraycopy(allValues, room[row], allValues, starts[row], count);
      starts[row + 1] = starts[row] + count;
    }
    boolean full = starts[rowCount] == allValues.length;
    columns = full ? allColumns : Arrays.copyOf(allColumns, starts[rowCount]);
    values = full ? allValues : Arrays.copyOf(allValues, starts[rowCount]);
  }

  /** One row times a vector. */
  public double times(int row, double[] vector) {
    double sum = 0;
    for (int n = starts[row]; n < starts[row + 1]; n++) {
      sum += values[n] * vector[columns[n]];
    }
    return sum;
  }

  /** Passes on the entries of one row. */
  public void forEachIn(int row, Entries entries) {
    for (int n = starts[row]; n < starts[row + 1]; n++) {
      entries.add(row, columns[n], values[n]);
    }
  }

  public int entryCount() {
    return values.length;
  }

  /** A row's first entry; that of the next row is its end. */
  public int start(int row) {
    return starts[row];
  }

  public int column(int entry) {
    return columns[entry];
  }

  public double value(int entry) {
    return values[entry];
  }
}
