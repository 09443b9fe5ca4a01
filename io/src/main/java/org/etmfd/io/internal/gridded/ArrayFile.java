package org.etmfd.io.internal.gridded;

import java.io.Closeable;
import java.util.List;

/** A file of named arrays, which can be read while it is open. */
interface ArrayFile extends Closeable {
  /** Returns the arrays that have at least one index. */
  List<StoredArray> arrays();

  /** Returns whether netCDF wrote the file, whose default fill values then mark missing data. */
  default boolean isNetcdf() {
    return false;
  }

  /** Returns whether MATLAB wrote the file, where rows run along y as often as along x. */
  default boolean isMatlab() {
    return false;
  }
}
