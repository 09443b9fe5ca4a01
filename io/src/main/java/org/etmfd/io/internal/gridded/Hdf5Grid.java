package org.etmfd.io.internal.gridded;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.casefile.Parts;
import org.etmfd.data.GriddedValues;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.plugin.GridReader;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;

/**
 * A dataset laid out as a snapshot is: {@code ne} indexed [x, y, z], with its positions in {@code
 * ne_x}, {@code ne_y} and {@code ne_z}, or else in {@code x}, {@code y} and {@code z}.
 */
final class Hdf5Grid {
  private static final int DEEPEST_GROUP = 8;

  private final GridReader.Request request;
  private final Map<String, Dataset> datasets = new TreeMap<>();

  private Hdf5Grid(GridReader.Request request, HdfFile file) {
    this.request = request;
    collect(file, "", 0);
  }

  static GridReader.Data read(GridReader.Request request) {
    try (HdfFile file = new HdfFile(request.file())) {
      return new Hdf5Grid(request, file).read();
    } catch (HdfException e) {
      throw new InputException(
          "file",
          "this cannot be read as HDF5: " + e.getMessage(),
          "check that the file is whole, and opens in h5py");
    }
  }

  private void collect(Group group, String prefix, int depth) {
    for (Node node : group) {
      if (node instanceof Dataset dataset && !dataset.isScalar()) {
        datasets.put(prefix + node.getName(), dataset);
      } else if (node instanceof Group inner && depth < DEEPEST_GROUP) {
        collect(inner, prefix + node.getName() + "/", depth + 1);
      }
    }
  }

  private GridReader.Data read() {
    String name = chosenName();
    Dataset dataset = Objects.requireNonNull(datasets.get(name));
    int[] shape = dataset.getDimensions();
    if (shape.length < 1 || shape.length > 3 || dataset.getSize() == 0) {
      throw new InputException(
          "dataset",
          "'" + name + "' has the shape " + Arrays.toString(shape),
          "give an array of one, two or three dimensions");
    }
    if (request.dimensions() == 2 && shape.length == 3 && shape[2] > 1) {
      throw new InputException(
          "dataset",
          "'" + name + "' varies along z, but the case is 2D",
          "give one slice, in x and y");
    }
    double[] values = numbers(dataset);
    List<Axis> axes =
        Stream.of(Axis.values()).filter(axis -> coordinates(name, axis).isPresent()).toList();
    Lattice points;
    if (request.extent().isPresent()) {
      if (!axes.isEmpty()) {
        throw new InputException(
            "min", "the file has its own coordinates", "leave out min and max");
      }
      points = GriddedValues.spanning(request.extent().get(), shape);
    } else {
      points = lattice(name, axes, shape, values);
    }
    if (request.dimensions() == 2 && points.count(Axis.Z) > 1) {
      throw new InputException(
          "dataset",
          "'" + name + "' varies along z, but the case is 2D",
          "give positions along x or y");
    }
    GriddedValues field = GriddedValues.of(points, values);
    return new GridReader.Data(field, field.extent(), unit(dataset));
  }

  private String chosenName() {
    List<String> candidates =
        datasets.keySet().stream().filter(name -> !isCoordinate(name)).toList();
    String choices =
        candidates.isEmpty()
            ? "the file holds no array of values"
            : "set dataset to one of: " + String.join(", ", candidates);
    if (request.dataset().isPresent()) {
      String name = request.dataset().get().replaceFirst("^/", "");
      if (!datasets.containsKey(name)) {
        throw new InputException("dataset", "the file has no dataset '" + name + "'", choices);
      }
      return name;
    }
    if (candidates.size() != 1) {
      throw new InputException(
          "dataset", "the file has " + candidates.size() + " datasets of values", choices);
    }
    return candidates.get(0);
  }

  private boolean isCoordinate(String name) {
    return name.matches("(.*/)?[xyz]")
        || (name.matches(".+_[xyz]") && datasets.containsKey(name.substring(0, name.length() - 2)));
  }

  private Optional<Dataset> coordinates(String name, Axis axis) {
    boolean own =
        Stream.of(Axis.values()).anyMatch(a -> datasets.containsKey(name + "_" + a.key()));
    String prefix = own ? name + "_" : name.substring(0, name.lastIndexOf('/') + 1);
    return Optional.ofNullable(datasets.get(prefix + axis.key()));
  }

  /**
   * Returns the positions. Along an axis on which they fall, they and the values are turned round.
   */
  private Lattice lattice(String name, List<Axis> axes, int[] shape, double[] values) {
    if (axes.size() != shape.length) {
      throw new InputException(
          "dataset",
          "'%s' has %s dimensions, but the file has positions along %s axes"
              .formatted(name, shape.length, axes.size()),
          "store them as " + name + "_x, " + name + "_y and so on, or give min and max");
    }
    Lattice points = Lattice.at(Point.ZERO);
    int stride = values.length;
    for (int a = 0; a < shape.length; a++) {
      Dataset axis = coordinates(name, axes.get(a)).orElseThrow();
      double[] positions = positions(axis);
      if (positions.length != shape[a]) {
        throw new InputException(
            "dataset",
            "'%s' has the shape %s, but '%s' has %s positions"
                .formatted(name, Arrays.toString(shape), axis.getName(), positions.length),
            "index the values [x, y, z]; an image or a MATLAB array may need transposing");
      }
      stride /= shape[a];
      if (positions[0] > positions[positions.length - 1]) {
        reverse(positions, shape[a], 1);
        reverse(values, shape[a], stride);
      }
      if (IntStream.range(1, positions.length).anyMatch(i -> positions[i] <= positions[i - 1])) {
        throw new InputException(
            "dataset",
            "the positions in '" + axis.getName() + "' repeat or are out of order",
            "sort them, with the values");
      }
      points = points.with(axes.get(a), positions);
    }
    return points;
  }

  private static void reverse(double[] values, int count, int stride) {
    for (int i = 0; i < values.length; i++) {
      int mirror = i + (count - 1 - 2 * (i / stride % count)) * stride;
      if (mirror > i) {
        double kept = values[i];
        values[i] = values[mirror];
        values[mirror] = kept;
      }
    }
  }

  private double[] positions(Dataset axis) {
    Parameter<Double> length =
        Parameter.number("unit", Dimension.LENGTH, "the unit of the positions");
    try {
      double scale =
          unit(axis)
              .map(
                  unit ->
                      Parts.of(request.units(), 2)
                          .value(length, "'1 " + unit.replace("'", "''") + "'"))
              .orElse(1.0);
      return DoubleStream.of(numbers(axis)).map(position -> position * scale + 0.0).toArray();
    } catch (InputException e) {
      Problem cause = e.problems().get(0);
      throw new InputException(
          "dataset",
          "in the positions '" + axis.getName() + "': " + cause.message(),
          cause.remedy());
    }
  }

  private static Optional<String> unit(Dataset dataset) {
    for (String key : List.of("unit", "units")) {
      Attribute attribute = dataset.getAttribute(key);
      Object data = attribute == null ? null : attribute.getData();
      if (data != null) {
        String unit =
            (data instanceof String[] list ? String.join(" ", list) : data.toString()).strip();
        return Optional.of(unit).filter(text -> !text.isEmpty());
      }
    }
    return Optional.empty();
  }

  private static double[] numbers(Dataset dataset) {
    Class<?> type = dataset.getJavaType();
    if (!(type.isPrimitive() || Number.class.isAssignableFrom(type))
        || type == boolean.class
        || dataset.isEmpty()) {
      throw new InputException(
          "dataset",
          "'" + dataset.getName() + "' does not hold real numbers",
          "store it as an array of floats");
    }
    // The file's bytes, its array and ours are all held at once.
    if (dataset.getSize()
        > Math.min(Integer.MAX_VALUE / 8, Runtime.getRuntime().maxMemory() / 32)) {
      throw new InputException(
          "dataset",
          "'" + dataset.getName() + "' has " + dataset.getSize() + " values, too many to hold",
          "store it on a coarser grid");
    }
    Object flat = dataset.getDataFlat();
    double[] values = flat instanceof double[] same ? same : new double[Array.getLength(flat)];
    for (int i = 0; i < values.length; i++) {
      if (values != flat) {
        values[i] = ((Number) Array.get(flat, i)).doubleValue();
      }
      if (!Double.isFinite(values[i])) {
        throw new InputException(
            "dataset",
            "'"
                + dataset.getName()
                + "' is "
                + values[i]
                + " at the index "
                + index(i, dataset.getDimensions()),
            "a grid needs a finite value at every point");
      }
    }
    return values;
  }

  private static String index(int flat, int[] shape) {
    int[] index = new int[shape.length];
    for (int a = shape.length - 1, rest = flat; a >= 0; rest /= shape[a], a--) {
      index[a] = rest % shape[a];
    }
    return Arrays.toString(index);
  }
}
