package org.etmfd.io.internal.gridded;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.etmfd.data.AxisNames;
import org.etmfd.data.GriddedValues;
import org.etmfd.data.Label;
import org.etmfd.data.Span;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.plugin.GridReader;
import org.etmfd.units.Dimension;

/** Turns one array of a file into values on a lattice, with rising positions along x, y and z. */
final class ArrayGrid {
  private final GridReader.Request request;
  private final GridReader.Hints hints;
  private final ArrayFile file;
  private final List<Span> spans = new ArrayList<>();

  ArrayGrid(GridReader.Request request, ArrayFile file) {
    this.request = request;
    this.file = file;
    hints = request.hints();
  }

  GridReader.Data read() throws IOException {
    StoredArray array = chosen();
    long[] shape = array.shape();
    if (array.size() == 0 || LongStream.of(shape).filter(count -> count > 1).count() > 3) {
      throw array.refusal(
          "has the shape " + Arrays.toString(shape),
          "give an array of one, two or three dimensions");
    }
    Label label = label(array, hints.dimension());
    double scale = scale(array, label, hints.dimension(), hints.unit(), "unit");
    double[] stored = finite(array, hints.missing().orElse(Double.NaN) / scale);
    ArrayAxes axes = new ArrayAxes(request, file, array);
    if (request.dimensions() == 1 && axes.indices().keySet().stream().anyMatch(a -> a != Axis.X)) {
      throw array.refusal(
          "varies along y or z, but the case is 1D",
          "give one profile along x; or let its positions run along x, as with x: z");
    }
    if (request.dimensions() == 2 && axes.indices().containsKey(Axis.Z)) {
      throw array.refusal(
          "varies along z, but the case is 2D",
          "give one slice, in x and y; or let its positions run along y, as with y: z, or order: xy beside min and max");
    }
    Lattice points = Lattice.at(Point.ZERO);
    int first = 0;
    int[] strides = new int[3];
    for (Map.Entry<Axis, Integer> entry : axes.indices().entrySet()) {
      Axis axis = entry.getKey();
      int index = entry.getValue();
      double[] positions = positions(array, axes, axis, index);
      int last = positions.length - 1;
      boolean falling = positions[0] > positions[last];
      first += falling ? last * stride(shape, index) : 0;
      strides[axis.index()] = (falling ? -1 : 1) * stride(shape, index);
      Arrays.sort(positions);
      points = points.with(axis, positions);
    }
    spans.add(Span.of(array.name(), stored, label.unit(), scale));
    GriddedValues field = GriddedValues.of(points, arranged(stored, points, first, strides));
    return new GridReader.Data(
        field, field.extent(), Optional.of(label.unit()).filter(unit -> !unit.isEmpty()), spans);
  }

  private StoredArray chosen() {
    Set<String> names = file.arrays().stream().map(StoredArray::name).collect(Collectors.toSet());
    List<StoredArray> candidates =
        file.arrays().stream()
            .filter(array -> !array.auxiliary() && !isCoordinate(array, names))
            .toList();
    if (request.dataset().isPresent()) {
      return ArrayAxes.named(file, "dataset", request.dataset().get(), candidates);
    }
    if (candidates.size() > 1) {
      // A radius beside the values is their coordinate, though it may be the values elsewhere.
      List<StoredArray> rest = new ArrayList<>(candidates);
      AxisNames.find(candidates, ArrayAxes::claim, request.dimensions())
          .values()
          .forEach(rest::removeAll);
      if (rest.size() == 1 && names.stream().noneMatch(name -> name.matches("(?i)(.*/)?[xy]"))) {
        return rest.get(0);
      }
    }
    if (candidates.size() != 1) {
      throw new InputException(
          "dataset",
          "the file has " + candidates.size() + " datasets of values",
          ArrayAxes.choose("dataset", candidates.isEmpty() ? file.arrays() : candidates));
    }
    return candidates.get(0);
  }

  private boolean isCoordinate(StoredArray array, Set<String> names) {
    String name = array.name();
    return AxisNames.axis(ArrayAxes.claim(array)).isPresent()
        || hints.coordinates().containsValue(name)
        || hints.coordinates().containsValue("/" + name)
        || (name.matches(".+_[xyz]") && names.contains(name.substring(0, name.length() - 2)));
  }

  /** The unit is an attribute, or else part of the name, as in ne_cm3. */
  private static Label label(StoredArray array, Dimension dimension) {
    for (String key : List.of("unit", "units", "Unit", "Units", "UNIT", "UNITS")) {
      Optional<String> unit =
          array
              .text(key)
              .or(() -> DoubleStream.of(array.numbers(key)).mapToObj(String::valueOf).findFirst());
      if (unit.isPresent()) {
        return new Label(array.baseName(), unit.get());
      }
    }
    return Label.of(array.baseName(), dimension);
  }

  private double scale(
      StoredArray array, Label label, Dimension dimension, OptionalDouble given, String key) {
    try {
      return given.orElseGet(() -> label.scale(dimension, request.units()));
    } catch (InputException e) {
      Problem cause = e.problems().get(0);
      throw new InputException(
          "",
          "in the dataset '" + array.name() + "': " + cause.message(),
          cause.remedy() + "; or say in the case, with " + key + ", what 1 stands for");
    }
  }

  /** Returns the positions along an axis, which rise or fall throughout. */
  private double[] positions(StoredArray array, ArrayAxes axes, Axis axis, int index)
      throws IOException {
    int count = (int) array.shape()[index];
    if (request.extent().isPresent()) {
      double[] even =
          GriddedValues.spanning(request.extent().get(), List.of(axis), count).coordinates(axis);
      spans.add(Span.of(axis.key(), even, "", 1));
      return even;
    }
    StoredArray source = axes.coordinates(axis).orElseThrow();
    double[] all = finite(source, Double.NaN);
    boolean mesh = LongStream.of(source.shape()).filter(length -> length > 1).count() > 1;
    if (!mesh && all.length != count) {
      throw array.refusal(
          "has the shape %s, but '%s' has %s positions"
              .formatted(axes.listedShape(), source.name(), all.length),
          "an image, or an array made with meshgrid, needs transposing: say order: yx, or whichever axes its indices run along");
    }
    int own =
        source.columnMajor() == array.columnMajor() ? index : array.shape().length - 1 - index;
    int step = mesh ? stride(source.shape(), own) : 1;
    double[] given = IntStream.range(0, count).mapToDouble(i -> all[i * step]).toArray();
    double direction = Math.signum(given[count - 1] - given[0]);
    if (IntStream.range(1, count).anyMatch(i -> direction * (given[i] - given[i - 1]) <= 0)) {
      throw source.refusal(
          "has positions that repeat or are out of order", "sort them, with the values");
    }
    Label label = label(source, Dimension.LENGTH).asCoordinate();
    double scale =
        scale(source, label, Dimension.LENGTH, hints.coordinateUnit(), "coordinate_unit");
    label.checkAgainst(
        scale, Dimension.LENGTH, request.units(), "coordinate_unit", request.problems());
    spans.add(Span.of(axis.key(), given, label.unit(), scale));
    return DoubleStream.of(given).map(position -> position * scale + 0.0).toArray();
  }

  private static int stride(long[] shape, int index) {
    return (int) LongStream.of(shape).skip(index + 1).reduce(1, (a, b) -> a * b);
  }

  /** Returns the values in the order [x, y, z], without a copy if they are stored so. */
  private static double[] arranged(double[] stored, Lattice points, int first, int[] strides) {
    int height = points.count(Axis.Y);
    int depth = points.count(Axis.Z);
    int[] wanted = {height * depth, depth, 1};
    if (IntStream.range(0, 3).allMatch(a -> strides[a] == 0 || strides[a] == wanted[a])) {
      return stored;
    }
    double[] values = new double[stored.length];
    Arrays.setAll(
        values,
        i ->
            stored[
                first
                    + i / wanted[0] * strides[0]
                    + i / depth % height * strides[1]
                    + i % depth * strides[2]]);
    return values;
  }

  private double[] finite(StoredArray array, double missing) throws IOException {
    double[] values = Packing.unpack(array, file.isNetcdf());
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.isNaN(values[i]) ? missing : values[i];
      if (!Double.isFinite(values[i])) {
        boolean gap = Double.isNaN(values[i]);
        throw array.refusal(
            "is " + (gap ? "missing or NaN" : "infinite") + " at the index " + index(array, i),
            "a grid needs every position and value to be finite"
                + (gap ? "; missing: gives one value for all gaps" : ""));
      }
    }
    return values;
  }

  /** Returns the indices of an element as its program lists them, and counts them. */
  private String index(StoredArray array, int flat) {
    long[] shape = array.shape();
    long[] index = new long[shape.length];
    for (int a = 0; a < shape.length; a++) {
      index[array.columnMajor() ? shape.length - 1 - a : a] =
          flat / stride(shape, a) % shape[a] + (file.isMatlab() ? 1 : 0);
    }
    return Arrays.toString(index);
  }
}
