package org.etmfd.internal.gridded;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.etmfd.data.DataTable;
import org.etmfd.data.GriddedValues;
import org.etmfd.data.Heading;
import org.etmfd.data.Samples;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.internal.formula.Formula;
import org.etmfd.plugin.GridReader;
import org.etmfd.units.Dimension;

/**
 * Reads a table with a row for each point of a lattice, and columns x, y, z for the axes along
 * which the values vary. Given an extent, the table is the values alone: a row for each x, a column
 * for each y.
 */
public final class TableGridReader implements GridReader {
  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv", "txt", "dat");
  }

  @Override
  public Data read(Request request) {
    DataTable table = DataTable.read(request.file(), request.problems());
    Map<Axis, Integer> axes = new EnumMap<>(Axis.class);
    for (Axis axis : Axis.values()) {
      table.find(axis.key()).ifPresent(column -> axes.put(axis, column));
    }
    int width = table.headings().size();
    boolean unnamed = table.headings().stream().allMatch(heading -> heading.name().isEmpty());
    if (request.extent().isPresent()) {
      if (!axes.isEmpty()) {
        throw new InputException(
            "min", "the file has its own coordinates", "leave out min and max");
      }
      return withoutCoordinates(table, request, unnamed);
    }
    for (int a = 0; unnamed && width <= request.dimensions() + 1 && a < width - 1; a++) {
      axes.put(Axis.of(a), a);
    }
    if (axes.isEmpty()) {
      throw table.refusal(
          "the table has no column x, y or z",
          "name the coordinates in a header such as 'x (mm), density (m^-3)', or give min and max for a table of values alone");
    }
    int column = valueColumn(table, request, axes.values());
    GriddedValues values =
        axes.size() == 1
            ? profile(table, request, axes, column)
            : lattice(table, request, axes, column);
    if (request.dimensions() == 2 && Double.isFinite(values.extent().size(Axis.Z))) {
      throw table.refusal(
          "the values vary along z, but the case is 2D", "give one slice, in x and y");
    }
    return new Data(values, values.extent(), unit(table, column));
  }

  private static Optional<String> unit(DataTable table, int column) {
    return Optional.of(table.headings().get(column).unit()).filter(unit -> !unit.isEmpty());
  }

  private static int valueColumn(
      DataTable table, Request request, Collection<Integer> coordinates) {
    List<Heading> headings = table.headings();
    List<Integer> others =
        IntStream.range(0, headings.size())
            .filter(c -> !coordinates.contains(c) && table.hasNumbers(c))
            .boxed()
            .toList();
    if (others.isEmpty()) {
      throw table.refusal("the table has coordinates but no values", "add a column of values");
    }
    String choices =
        "set dataset to one of: "
            + others.stream().map(c -> headings.get(c).name()).collect(Collectors.joining(", "));
    if (request.dataset().isPresent()) {
      String name = request.dataset().get();
      return table
          .find(h -> h.name().equalsIgnoreCase(name) || h.toString().equalsIgnoreCase(name))
          .orElseThrow(
              () ->
                  new InputException("dataset", "the table has no column '" + name + "'", choices));
    }
    if (others.size() > 1) {
      throw new InputException("dataset", "the table has several columns of values", choices);
    }
    return others.get(0);
  }

  private static GriddedValues profile(
      DataTable table, Request request, Map<Axis, Integer> axes, int column) {
    Map.Entry<Axis, Integer> only = axes.entrySet().iterator().next();
    Samples samples = table.samples(only.getValue(), column, request.problems());
    Lattice points =
        Lattice.at(Point.ZERO)
            .with(only.getKey(), scaled(samples.positions(), table, only.getValue(), request));
    return GriddedValues.of(points, samples.values());
  }

  private static GriddedValues lattice(
      DataTable table, Request request, Map<Axis, Integer> axes, int column) {
    double[] values = complete(table, column);
    long[] places = new long[values.length];
    Lattice points = Lattice.at(Point.ZERO);
    for (Map.Entry<Axis, Integer> axis : axes.entrySet()) {
      double[] given = complete(table, axis.getValue());
      double[] distinct = DoubleStream.of(given).distinct().sorted().toArray();
      Arrays.setAll(
          places, row -> places[row] * distinct.length + Arrays.binarySearch(distinct, given[row]));
      points = points.with(axis.getKey(), scaled(distinct, table, axis.getValue(), request));
    }
    long found = LongStream.of(places).distinct().count();
    if (found < points.size()) {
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
        throw refusal(table, row, "this point already has another value", "keep one of the rows");
      }
      ordered[place] = values[row];
    }
    return GriddedValues.of(points, ordered);
  }

  private static Data withoutCoordinates(DataTable table, Request request, boolean matrix) {
    int[] columns =
        matrix && request.dataset().isEmpty()
            ? IntStream.range(0, table.headings().size()).toArray()
            : new int[] {valueColumn(table, request, List.of())};
    double[][] byColumn =
        IntStream.of(columns).mapToObj(c -> complete(table, c)).toArray(double[][]::new);
    double[] flat = new double[columns.length * byColumn[0].length];
    Arrays.setAll(flat, i -> byColumn[i % columns.length][i / columns.length]);
    int[] shape =
        columns.length == 1
            ? new int[] {flat.length}
            : new int[] {byColumn[0].length, columns.length};
    GriddedValues values =
        GriddedValues.of(GriddedValues.spanning(request.extent().orElseThrow(), shape), flat);
    return new Data(values, values.extent(), unit(table, columns[0]));
  }

  private static double[] complete(DataTable table, int column) {
    double[] values = table.column(column);
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        throw refusal(
            table,
            row,
            "column " + (column + 1) + " has no number",
            "a grid needs a value at every point");
      }
    }
    return values;
  }

  private static double[] scaled(double[] positions, DataTable table, int column, Request request) {
    Heading heading = table.headings().get(column);
    // In a header of capitals, MM is not megametres.
    String unit = heading.unit().replace("MM", "mm");
    try {
      double scale =
          Formula.parse("1 " + unit, Dimension.LENGTH, request.units(), List.of()).value();
      return DoubleStream.of(positions).map(position -> position * scale).toArray();
    } catch (InputException e) {
      Problem cause = e.problems().get(0);
      throw table.refusal("in the heading '" + heading + "': " + cause.message(), cause.remedy());
    }
  }

  private static InputException refusal(DataTable table, int row, String message, String remedy) {
    return new InputException(List.of(Problem.error("", message, remedy).at(table.location(row))));
  }
}
