package org.etmfd.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.ScalarField;
import org.etmfd.units.Units;

/**
 * Reads a quantity that varies in space from a file, for {@code omega_p: {file: n.h5, dataset:
 * ne}}. List the class in {@code META-INF/services/org.etmfd.plugin.GridReader}. The caller
 * converts the values' unit, checks their range and deals with points outside the extent.
 */
public interface GridReader {
  /**
   * Returns the endings of the file names that this reader takes, in lower case without the dot.
   */
  List<String> extensions();

  /**
   * Reads a file.
   *
   * @throws InputException if the content is unusable; keys are {@code file}, {@code dataset},
   *     {@code min} or empty
   */
  Data read(Request request) throws IOException;

  /**
   * What to read.
   *
   * @param dataset the dataset or column, if the user named one
   * @param extent the first and last sample positions, if the user gave {@code min} and {@code max}
   *     for a file without coordinates
   * @param dimensions the number of the case's axes
   * @param problems takes warnings
   */
  record Request(
      Path file,
      Optional<String> dataset,
      Optional<Box> extent,
      Units units,
      int dimensions,
      Problems problems) {}

  /**
   * What a file holds.
   *
   * @param values interpolates the file's numbers, unconverted; it is asked only within the extent
   * @param extent in base units; infinite along an axis on which the values do not depend
   * @param unit the values' unit, such as {@code cm^-3}, if the file states one
   */
  record Data(ScalarField values, Box extent, Optional<String> unit) {}
}
