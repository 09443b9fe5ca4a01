package org.etmfd.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etmfd.data.Span;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.ScalarField;
import org.etmfd.units.Dimension;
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
   * @throws InputException if the content is unusable; keys are those of the case, such as {@code
   *     file}, {@code dataset} or {@code min}, or empty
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
      Problems problems,
      Hints hints) {
    /** Asks for pure numbers, without hints. */
    public Request(
        Path file,
        Optional<String> dataset,
        Optional<Box> extent,
        Units units,
        int dimensions,
        Problems problems) {
      this(file, dataset, extent, units, dimensions, problems, Hints.NONE);
    }
  }

  /**
   * What the case says about a file. A reader that follows these returns {@link Data#spans}; for
   * any other, the case may give none but {@code unit}.
   *
   * @param dimension what the values measure
   * @param unit what 1 among the values stands for, in base units, whatever the file says
   * @param coordinates the names of the columns or datasets that hold the positions
   * @param coordinateUnit what 1 among the positions stands for, whatever the file says
   * @param order the axes of an array's indices, or none
   * @param missing the value, in base units, of a point for which the file has none
   */
  record Hints(
      Dimension dimension,
      OptionalDouble unit,
      Map<Axis, String> coordinates,
      OptionalDouble coordinateUnit,
      List<Axis> order,
      OptionalDouble missing) {
    static final Hints NONE =
        new Hints(
            Dimension.NUMBER,
            OptionalDouble.empty(),
            Map.of(),
            OptionalDouble.empty(),
            List.of(),
            OptionalDouble.empty());
  }

  /**
   * What a file holds.
   *
   * @param values interpolates the file's numbers, unconverted; it is asked only within the extent
   * @param extent in base units; infinite along an axis on which the values do not depend
   * @param unit the values' unit, such as {@code cm^-3}, if the file states one
   * @param spans the ranges that {@code check} prints: each coordinate's, and last the values'
   */
  record Data(ScalarField values, Box extent, Optional<String> unit, List<Span> spans) {
    /** Holds data of which {@code check} prints the extent only. */
    public Data(ScalarField values, Box extent, Optional<String> unit) {
      this(values, extent, unit, List.of());
    }
  }
}
