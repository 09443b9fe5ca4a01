package org.etmfd.internal.binding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.etmfd.data.Label;
import org.etmfd.data.Span;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.internal.formula.WrittenUnit;
import org.etmfd.internal.text.Spelling;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.GridReader;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/** Reads a value that varies in space from a data file, with its unit and what lies beyond it. */
final class GriddedReader {
  private static final Parameter<Path> FILE =
      Parameter.file("file", "an HDF5, netCDF, MATLAB or NumPy file, or a text table");
  private static final Parameter<String> DATASET =
      Parameter.text("dataset", "the dataset or column that holds the values").optional();
  static final Parameter<String> UNIT =
      Parameter.text("unit", "the unit of the values, if the file does not state it").optional();
  private static final List<Parameter<String>> COORDINATES =
      List.of(coordinate(Axis.X), coordinate(Axis.Y), coordinate(Axis.Z));
  private static final Parameter<String> COORDINATE_UNIT =
      Parameter.text("coordinate_unit", "the unit of the positions, if the file does not state it")
          .optional();
  private static final Parameter<String> ORDER =
      Parameter.text(
              "order",
              "the axes of an array's indices, such as `yx`, if the file does not name them")
          .optional();
  private static final Parameter<Point> MIN =
      Parameter.point("min", "the first sample's position, if the file has no coordinates")
          .optional();
  private static final Parameter<Point> MAX =
      Parameter.point("max", "the last sample's position").togetherWith(MIN);
  private static final Parameter<String> OUTSIDE =
      Parameter.text(
              "outside",
              "the value beyond the data, or `nearest`; without it such points are refused")
          .optional();
  private static final Parameter<String> MISSING =
      Parameter.text("missing", "the value where the file has none").optional();

  static final List<Parameter<?>> KEYS =
      List.of(
          FILE,
          DATASET,
          UNIT,
          COORDINATES.get(0),
          COORDINATES.get(1),
          COORDINATES.get(2),
          COORDINATE_UNIT,
          ORDER,
          MIN,
          MAX,
          OUTSIDE,
          MISSING);

  private final Binder binder;
  private final Dimension dimension;
  private final NumberReader numbers;
  private final Place at;
  private final BoundArguments keys;
  private final String fileName;

  GriddedReader(Binder binder, Parameter<?> parameter, Place at) {
    this.binder = binder;
    this.at = at;
    dimension = parameter.syntax().dimension();
    numbers = new NumberReader(binder, parameter);
    keys = binder.arguments(KEYS, at);
    fileName = (String) keys.bound(FILE).plain();
  }

  private static Parameter<String> coordinate(Axis axis) {
    return Parameter.text(
            axis.key(),
            "the dataset or column of the positions along "
                + axis.key()
                + ", if it has another name")
        .optional();
  }

  Bound read() {
    GridReader.Hints hints = hints();
    GridReader.Data data = load(hints);
    double scale = scale(hints.unit(), data.unit());
    keys.describe(FILE, describe(data, scale));
    ScalarField values = data.values();
    Point min = data.extent().min();
    Point max = data.extent().max();
    ScalarField nearest =
        (x, y, z) ->
            scale
                * values.at(
                    clamp(x, min.x(), max.x()),
                    clamp(y, min.y(), max.y()),
                    clamp(z, min.z(), max.z()));
    ScalarField beyond = beyond(nearest, min, max);
    ScalarField field =
        (x, y, z) ->
            (inside(x, min.x(), max.x())
                        && inside(y, min.y(), max.y())
                        && inside(z, min.z(), max.z())
                    ? nearest
                    : beyond)
                .at(x, y, z);
    return new Bound(field, keys.plain());
  }

  private ScalarField beyond(ScalarField nearest, Point min, Point max) {
    Optional<String> outside = keys.find(OUTSIDE);
    if (outside.isPresent()) {
      return outside.get().equalsIgnoreCase("nearest")
          ? nearest
          : ScalarField.constant(number(OUTSIDE));
    }
    return (x, y, z) -> {
      throw at.refusal(
          "the data in %s reach from %s to %s, but are needed at %s"
              .formatted(fileName, min, max, new Point(x, y, z)),
          "extend them, or add outside: with a value or 'nearest'");
    };
  }

  private double number(Parameter<String> key) {
    return (Double) numbers.number(at.child(key.name())).value();
  }

  private GridReader.Hints hints() {
    Map<Axis, String> coordinates = new EnumMap<>(Axis.class);
    for (Axis axis : Axis.values()) {
      keys.find(COORDINATES.get(axis.index())).ifPresent(name -> coordinates.put(axis, name));
    }
    if (keys.given(MIN) && (!coordinates.isEmpty() || keys.given(COORDINATE_UNIT))) {
      throw keys.refusal(
          MIN,
          "min and max are for a file without coordinates, but the case describes the file's",
          "leave out min and max");
    }
    String order = Spelling.fold(keys.find(ORDER).orElse("")).replaceAll("[ ,]", "");
    if (!order.matches("[xyz]*") || order.chars().distinct().count() < order.length()) {
      throw keys.refusal(
          ORDER, Spelling.quote(order) + " is no order of axes", "give one such as xy, yx or zyx");
    }
    return new GridReader.Hints(
        dimension,
        givenUnit(binder, at.child(UNIT.name()), dimension),
        coordinates,
        givenUnit(binder, at.child(COORDINATE_UNIT.name()), Dimension.LENGTH),
        order.chars().mapToObj(letter -> Axis.of(letter - 'x')).toList(),
        keys.given(MISSING) ? OptionalDouble.of(number(MISSING)) : OptionalDouble.empty());
  }

  /** A unit in the case may be written as a file would write it, or as a formula. */
  static OptionalDouble givenUnit(Binder binder, Place place, Dimension measured) {
    if (place.node().absent()) {
      return OptionalDouble.empty();
    }
    String unit = place.text("a unit");
    Optional<WrittenUnit> written = WrittenUnit.parse(unit).filter(u -> u.suits(measured));
    if (written.isPresent()) {
      try {
        return OptionalDouble.of(written.get().size(measured, binder.units()));
      } catch (InputException e) {
        throw place.locate(e);
      }
    }
    NumberReader reader = new NumberReader(binder, Parameter.number("unit", measured, "a unit"));
    boolean bare = !unit.matches("[\\d.].*");
    double one = formula(reader, place, bare ? "1 " + unit : unit);
    if (bare && formula(reader, place, "2 " + unit) < one) {
      throw place.refusal("gridded values cannot be wavelengths", "convert them to a frequency");
    }
    if (one == 0 || (one < 0 && measured == Dimension.LENGTH)) {
      throw place.refusal("the unit must be above zero", "give one such as mm or 1e19 m^-3");
    }
    return OptionalDouble.of(one);
  }

  private static double formula(NumberReader reader, Place place, String text) {
    return reader.formula(place.holding(Node.of(text, place.location())), List.of()).value();
  }

  private GridReader.Data load(GridReader.Hints hints) {
    Problems found = new Problems();
    GridReader reader = reader();
    try {
      GridReader.Data data =
          reader.read(
              new GridReader.Request(
                  keys.get(FILE),
                  keys.find(DATASET),
                  keys.find(MIN).map(min -> new Box(min, keys.get(MAX))),
                  keys.units(),
                  keys.dimensions(),
                  found,
                  hints));
      List<Parameter<String>> needSpans = new ArrayList<>(COORDINATES);
      needSpans.addAll(List.of(COORDINATE_UNIT, ORDER, MISSING));
      for (Parameter<String> key : needSpans) {
        if (data.spans().isEmpty() && keys.given(key)) {
          throw new InputException(key.name(), "its reader does not take this key", "remove it");
        }
      }
      return data;
    } catch (InputException e) {
      throw new InputException(e.problems().stream().map(this::locate).toList());
    } catch (IOException | RuntimeException e) {
      throw keys.refusal(
          FILE,
          fileName + " cannot be read: " + e.getMessage(),
          "check that it is whole, and of the kind that its name says");
    } catch (OutOfMemoryError e) {
      throw keys.refusal(
          FILE,
          "the data in %s do not fit into the %s of memory available"
              .formatted(fileName, Numbers.bytes((double) Runtime.getRuntime().maxMemory())),
          "allow more with ETMFD_JAVA_OPTS=-Xmx…, or store them on a coarser grid");
    } finally {
      found.list().forEach(problem -> binder.problems().add(locate(problem)));
    }
  }

  /** A plugin's reader goes before a built-in one for the same ending. */
  private GridReader reader() {
    String name = Spelling.fold(fileName);
    List<GridReader> readers = binder.wiring().catalog().gridReaders();
    return readers.stream()
        .filter(r -> r.extensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
        .min(
            Comparator.comparing(r -> r.getClass().getName().matches("org\\.etmfd\\..*internal.*")))
        .orElseThrow(
            () ->
                keys.refusal(
                    FILE,
                    "no reader takes this kind of file",
                    "the known endings are: "
                        + readers.stream()
                            .flatMap(r -> r.extensions().stream())
                            .collect(Collectors.joining(", "))));
  }

  /** Names the file in a reader's problem, and places it at a key that the user wrote. */
  private Problem locate(Problem problem) {
    if (problem.location() != null) {
      return problem;
    }
    String key = !problem.key().isEmpty() && at.has(problem.key()) ? problem.key() : FILE.name();
    return at.locate(
        new Problem(
            problem.severity(), key, fileName + ": " + problem.message(), problem.remedy(), null));
  }

  private double scale(OptionalDouble given, Optional<String> stated) {
    if (stated.isEmpty()) {
      return given.orElse(1);
    }
    double own;
    try {
      own = new Label("", stated.get()).scale(dimension, binder.units());
    } catch (InputException e) {
      // The key is the remedy for a unit that cannot be read, so it gets no warning then.
      Problem cause = e.problems().get(0);
      String remedy = cause.remedy() + "; or say in the case, with unit, what 1 stands for";
      return given.orElseThrow(
          () -> new InputException(List.of(locate(Problem.error("", cause.message(), remedy)))));
    }
    boolean sameScale =
        WrittenUnit.parse(stated.get()).filter(WrittenUnit::isNumber).isPresent()
            && (own == 1
                || keys.find(UNIT)
                    .flatMap(WrittenUnit::parse)
                    .filter(u -> u.scale() == own)
                    .isPresent());
    if (given.isPresent() && !sameScale && Math.abs(given.getAsDouble() / own - 1) > 1e-12) {
      Place unit = at.child(UNIT.name());
      binder
          .problems()
          .add(
              new Problem(
                  Problem.Severity.WARNING,
                  unit.key(),
                  "the file states the unit "
                      + Spelling.quote(stated.get())
                      + ", but the case's is used",
                  "remove this key if the file is right",
                  unit.location()));
    }
    return given.orElse(own);
  }

  private String describe(GridReader.Data data, double scale) {
    Units units = binder.units();
    List<String> parts = new ArrayList<>();
    List<Span> spans = data.spans();
    for (Axis axis : Axis.values()) {
      Box box = data.extent();
      if (spans.isEmpty() && Double.isFinite(box.size(axis))) {
        parts.add(
            new Span(axis.key(), box.min().get(axis), box.max().get(axis), "", 1)
                .describe(units.label("m")));
      }
    }
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      boolean values = i == spans.size() - 1;
      String unit = keys.find(values ? UNIT : COORDINATE_UNIT).orElse(span.unit());
      parts.add(
          new Span(span.name(), span.low(), span.high(), unit, values ? scale : span.scale())
              .describe(units.label(values ? dimension.siUnit() : "m")));
    }
    return String.join("; ", parts);
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }

  /** Allows for the rounding of coordinates, even of those stored in single precision. */
  private static boolean inside(double value, double low, double high) {
    double slack = 1e-6 * (high - low);
    return value >= low - slack && value <= high + slack;
  }
}
