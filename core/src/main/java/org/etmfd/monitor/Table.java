package org.etmfd.monitor;

/** Rows of numbers. */
@FunctionalInterface
public interface Table {
  /** What the rows are, which decides how a report shows them. */
  enum Kind {
    /** The first column is time. */
    TRACE,
    /** The first column is frequency. */
    SPECTRUM,
    /** Separate items, such as resonances. */
    LIST
  }

  /** Adds a row, with one value a column. The caller may reuse the array. */
  void add(double[] row);
}
