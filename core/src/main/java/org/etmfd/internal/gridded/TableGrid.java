package org.etmfd.internal.gridded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.data.AxisNames;
import org.etmfd.data.Columns;
import org.etmfd.data.DataTable;
import org.etmfd.data.GriddedValues;
import org.etmfd.data.Label;
import org.etmfd.data.Samples;
import org.etmfd.data.Span;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.plugin.GridReader;
import org.etmfd.units.Dimension;

/**
 * A table with a row for each point of a lattice, and a column for each axis along which the values
 * vary. Given an extent, the table is the values alone: a row for each x, a column for each y.
 */
final class TableGrid {
  private final GridReader.Request request;
  private final GridReader.Hints hints;
  private final DataTable table;
  private final Columns columns;
  private final List<Span> spans = new ArrayList<>();

  TableGrid(GridReader.Request request) {
    this.request = request;
    hints = request.hints();
    table = DataTable.read(request.file(), request.problems());
    columns = new Columns(table);
  }

  GridReader.Data read() {
    if (request.extent().isPresent()) {
      return withoutCoordinates(request.extent().get());
    }
    if (!hints.order().isEmpty()) {
      throw new InputException(
          "order", "the table has a row for each point, in any order", "remove this key");
    }
    Map<Axis, Integer> axes = coordinates();
    int column = valueColumn(axes);
    double scale = scale(column);
    double missing = hints.missing().orElse(Double.NaN) / scale;
    if (axes.size() > 1) {
      return lattice(axes, column, missing, scale);
    }
    Map.Entry<Axis, Integer> only = axes.entrySet().iterator().next();
    Samples samples = table.samples(only.getValue(), column, missing, request.problems());
    Lattice points = Lattice.at(Point.ZERO).with(only.getKey(), scaled(samples.positions(), only));
    return data(points, samples.values(), column, scale);
  }

  private Map<Axis, Integer> coordinates() {
    Map<Axis, Integer> axes = new EnumMap<>(Axis.class);
    hints
        .coordinates()
        .forEach((axis, name) -> axes.put(axis, named(axis.key(), name, Dimension.LENGTH)));
    if (axes.values().stream().distinct().count() < axes.size()) {
      throw new InputException("", "one column is named for two axes", "give each its own");
    }
    List<Integer> taken = new ArrayList<>(axes.values());
    request.dataset().ifPresent(name -> taken.add(named("dataset", name, hints.dimension())));
    List<Integer> free = columns.data(taken);
    // A column x is the coordinate even if it holds text, which is then refused with its line.
    List<Integer> candidates = new ArrayList<>(free);
    IntStream.range(0, table.headings().size())
        .filter(c -> !taken.contains(c) && coordinateName(c).matches("(?i)[xyz]"))
        .filter(c -> !free.contains(c))
        .forEach(candidates::add);
    AxisNames.find(candidates, this::coordinateName, request.dimensions())
        .forEach(
            (axis, found) -> {
              boolean plain =
                  AxisNames.axis(coordinateName(found.get(0))).equals(Optional.of(axis));
              // Beside a coordinate that the case names, only x, y and z themselves count.
              if (axes.containsKey(axis) || (!plain && !hints.coordinates().isEmpty())) {
                return;
              }
              int column = columns.only(found::contains).orElseThrow();
              axes.put(axis, column);
              if (!plain) {
                request
                    .problems()
                    .note(
                        "",
                        "the column '" + columns.title(column) + "' is taken for " + axis.key());
              }
            });
    if (axes.isEmpty() && columns.unnamed()) {
      int count = request.dataset().isPresent() ? free.size() : free.size() - 1;
      for (int a = 0; count <= request.dimensions() && a < count; a++) {
        axes.put(Axis.of(a), free.get(a));
      }
    }
    if (axes.isEmpty()) {
      throw table.refusal(
          "the table has no column x, y or z",
          "say which column holds the positions, by setting x, y or z to one of: "
              + columns.choices(free, Dimension.LENGTH)
              + "; or give min and max for a table of values alone");
    }
    return axes;
  }

  private String coordinateName(int column) {
    return columns.label(column, Dimension.LENGTH).name();
  }

  private int named(String key, String name, Dimension dimension) {
    return columns
        .named(name, dimension)
        .orElseThrow(
            () ->
                new InputException(
                    key,
                    "the table has no column '" + name + "'",
                    "set "
                        + key
                        + " to one of: "
                        + columns.choices(columns.data(List.of()), dimension)));
  }

  private int valueColumn(Map<Axis, Integer> axes) {
    if (request.dataset().isPresent()) {
      return named("dataset", request.dataset().get(), hints.dimension());
    }
    List<Integer> others = columns.data(axes.values());
    if (others.isEmpty() || (others.equals(List.of(0)) && columns.countsRows(0))) {
      throw table.refusal("the table has coordinates but no values", "add a column of values");
    }
    if (others.size() > 1) {
      throw new InputException(
          "dataset",
          "the table has several columns of values",
          "set dataset to one of: " + columns.choices(others, hints.dimension()));
    }
    return others.get(0);
  }

  private double scale(int column) {
    Label label = columns.label(column, hints.dimension());
    return hints
        .unit()
        .orElseGet(
            () ->
                columns.scale(
                    column, label, hints.dimension(), request.units(), "unit", request.problems()));
  }

  private double[] scaled(double[] positions, Map.Entry<Axis, Integer> axis) {
    int column = axis.getValue();
    Label label = columns.label(column, Dimension.LENGTH).asCoordinate();
    double scale =
        hints
            .coordinateUnit()
            .orElseGet(
                () ->
                    columns.scale(
                        column,
                        label,
                        Dimension.LENGTH,
                        request.units(),
                        "coordinate_unit",
                        request.problems()));
    if (hints.coordinateUnit().isPresent()) {
      label.checkAgainst(
          scale, Dimension.LENGTH, request.units(), "coordinate_unit", request.problems());
    }
    spans.add(Span.of(axis.getKey().key(), positions, label.unit(), scale));
    return DoubleStream.of(positions).map(position -> position * scale).toArray();
  }

  private GridReader.Data lattice(
      Map<Axis, Integer> axes, int column, double missing, double scale) {
    double[] values = complete(column, missing);
    long[] places = new long[values.length];
    Lattice points = Lattice.at(Point.ZERO);
    double size = 1;
    for (Map.Entry<Axis, Integer> axis : axes.entrySet()) {
      double[] given = complete(axis.getValue(), Double.NaN);
      double[] sorted = given.clone();
      Arrays.sort(sorted);
      double[] distinct =
          IntStream.range(0, sorted.length)
              .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
              .mapToDouble(i -> sorted[i])
              .toArray();
      Arrays.setAll(
          places, row -> places[row] * distinct.length + Arrays.binarySearch(distinct, given[row]));
      points = points.with(axis.getKey(), scaled(distinct, axis));
      size *= distinct.length;
    }
    long[] sorted = places.clone();
    Arrays.sort(sorted);
    long found =
        IntStream.range(0, sorted.length).filter(i -> i == 0 || sorted[i] != sorted[i - 1]).count();
    if (found < size) {
      Lattice all = points;
      throw table.refusal(
          "the rows give %s points, but their coordinates make a grid of %s"
              .formatted(
                  found,
                  axes.keySet().stream()
                      .map(a -> "" + all.count(a))
                      .collect(Collectors.joining(" × "))),
          "give a row for every point of a rectangular grid, with each coordinate always written alike");
    }
    double[] ordered = new double[(int) found];
    Arrays.fill(ordered, Double.NaN);
    for (int row = 0; row < values.length; row++) {
      int place = (int) places[row];
      if (!Double.isNaN(ordered[place]) && ordered[place] != values[row]) {
        throw refusal(row, "this point already has another value", "keep one of the rows");
      }
      ordered[place] = values[row];
    }
    return data(points, ordered, column, scale);
  }

  private GridReader.Data withoutCoordinates(Box extent) {
    OptionalInt own =
        columns.data(List.of()).stream()
            .filter(c -> !columns.unnamed() && AxisNames.axis(coordinateName(c)).isPresent())
            .mapToInt(c -> c)
            .findFirst();
    if (own.isPresent()) {
      throw new InputException("min", "the file has its own coordinates", "leave out min and max");
    }
    int[] used =
        columns.unnamed() && request.dataset().isEmpty()
            ? IntStream.range(0, table.headings().size())
                .filter(c -> !columns.isRemarks(c))
                .toArray()
            : new int[] {valueColumn(Map.of())};
    double scale = scale(used[0]);
    double missing = hints.missing().orElse(Double.NaN) / scale;
    int rows = complete(used[0], missing).length;
    int[] shape = used.length == 1 ? new int[] {rows} : new int[] {rows, used.length};
    Lattice points = GriddedValues.spanning(extent, hints.order(), shape);
    boolean transposed =
        shape.length == 2
            && hints.order().size() == 2
            && hints.order().get(0).compareTo(hints.order().get(1)) > 0;
    double[] flat = new double[Math.multiplyExact(rows, used.length)];
    for (int c = 0; c < used.length; c++) {
      double[] values = complete(used[c], missing);
      for (int row = 0; row < rows; row++) {
        flat[transposed ? c * rows + row : row * used.length + c] = values[row];
      }
    }
    for (Axis axis : Axis.values()) {
      if (points.count(axis) > 1) {
        spans.add(Span.of(axis.key(), points.coordinates(axis), "", 1));
      }
    }
    return data(points, flat, used[0], scale);
  }

  private GridReader.Data data(Lattice points, double[] values, int column, double scale) {
    if (request.dimensions() == 1 && (points.count(Axis.Y) > 1 || points.count(Axis.Z) > 1)) {
      throw table.refusal(
          "the values vary along y or z, but the case is 1D",
          "give one profile along x; or let the column run along x, as with x: z");
    }
    if (request.dimensions() == 2 && points.count(Axis.Z) > 1) {
      throw table.refusal(
          "the values vary along z, but the case is 2D",
          "give one slice, in x and y; or let the column run along another axis, as with y: z");
    }
    Label label = columns.label(column, hints.dimension());
    spans.add(
        Span.of(label.name().isEmpty() ? "values" : label.name(), values, label.unit(), scale));
    GriddedValues field = GriddedValues.of(points, values);
    return new GridReader.Data(
        field, field.extent(), Optional.of(label.unit()).filter(unit -> !unit.isEmpty()), spans);
  }

  private double[] complete(int column, double missing) {
    double[] values = table.column(column);
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row]) && Double.isNaN(missing)) {
        throw refusal(
            row,
            "column " + (column + 1) + " has no number",
            "a grid needs every position and value; missing: gives one value for all gaps");
      }
      values[row] = Double.isNaN(values[row]) ? missing : values[row];
    }
    return values;
  }

  private InputException refusal(int row, String message, String remedy) {
    return new InputException(List.of(Problem.error("", message, remedy).at(table.location(row))));
  }
}
