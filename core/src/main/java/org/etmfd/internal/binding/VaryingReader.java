package org.etmfd.internal.binding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.internal.formula.Formula;
import org.etmfd.internal.text.Spelling;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.GridReader;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Range;

/** Reads values that depend on position or time. They are checked wherever they are evaluated. */
public final class VaryingReader {
  private static final Parameter<Path> FILE =
      Parameter.file("file", "an HDF5 file or a text table");
  private static final Parameter<String> DATASET =
      Parameter.text("dataset", "the dataset or column that holds the values").optional();
  private static final Parameter<String> UNIT =
      Parameter.text("unit", "the unit of the values, if the file does not state it").optional();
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

  /** The keys of a value from a gridded data file. */
  public static final List<Parameter<?>> GRIDDED = List.of(FILE, DATASET, UNIT, MIN, MAX, OUTSIDE);

  private final Binder binder;
  private final Parameter<?> parameter;
  private final NumberReader numbers;

  VaryingReader(Binder binder, Parameter<?> parameter) {
    this.binder = binder;
    this.parameter = parameter;
    numbers = new NumberReader(binder, parameter);
  }

  Bound inSpace(Place at) {
    if (at.node() instanceof Node.Mapping) {
      return gridded(at);
    }
    Formula formula =
        numbers.formula(at, binder.dimensions() == 2 ? List.of("x", "y") : List.of("x", "y", "z"));
    if (formula.isConstant()) {
      double value = numbers.inRange(at, formula.value());
      return new Bound(ScalarField.constant(value), value);
    }
    return new Bound(checked(formula.field(), at), at.text("a formula"));
  }

  Bound inTime(Place at) {
    Formula formula = numbers.formula(at, List.of("t"));
    ScalarField field = formula.field();
    Range range = parameter.range();
    DoubleUnaryOperator function =
        t -> {
          double value = field.at(t, 0, 0);
          if (!range.contains(value)) {
            throw numbers.outOfRange(at, value, " at t = " + Numbers.brief(t));
          }
          return value;
        };
    return new Bound(
        function,
        formula.isConstant()
            ? (Object) numbers.inRange(at, formula.value())
            : at.text("a formula"));
  }

  private ScalarField checked(ScalarField field, Place at) {
    Range range = parameter.range();
    return (x, y, z) -> {
      double value = field.at(x, y, z);
      if (!range.contains(value)) {
        throw numbers.outOfRange(at, value, " at " + new Point(x, y, z));
      }
      return value;
    };
  }

  private Bound gridded(Place at) {
    BoundArguments keys = binder.arguments(GRIDDED, at);
    GridReader.Data data = load(keys, at);
    double scale = scale(keys.find(UNIT), data.unit(), at.child("unit"));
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
    Optional<String> outside = keys.find(OUTSIDE);
    ScalarField beyond;
    if (outside.isEmpty()) {
      beyond =
          (x, y, z) -> {
            throw at.refusal(
                "the data reach from "
                    + min
                    + " to "
                    + max
                    + ", but are needed at "
                    + new Point(x, y, z),
                "extend them, or add outside: with a value or 'nearest'");
          };
    } else {
      beyond =
          outside.get().equalsIgnoreCase("nearest")
              ? nearest
              : ScalarField.constant((Double) numbers.number(at.child("outside")).value());
    }
    ScalarField field =
        (x, y, z) ->
            (inside(x, min.x(), max.x())
                        && inside(y, min.y(), max.y())
                        && inside(z, min.z(), max.z())
                    ? nearest
                    : beyond)
                .at(x, y, z);
    return new Bound(checked(field, at), keys.plain());
  }

  private GridReader.Data load(BoundArguments keys, Place at) {
    String name = Spelling.fold((String) keys.bound(FILE).plain());
    Problems found = new Problems();
    try {
      List<GridReader> readers = binder.wiring().catalog().gridReaders();
      GridReader reader =
          readers.stream()
              .filter(r -> r.extensions().stream().anyMatch(ending -> name.endsWith("." + ending)))
              .findFirst()
              .orElseThrow(
                  () ->
                      keys.refusal(
                          FILE,
                          "no reader takes this kind of file",
                          "the known endings are: "
                              + readers.stream()
                                  .flatMap(r -> r.extensions().stream())
                                  .collect(Collectors.joining(", "))));
      return reader.read(
          new GridReader.Request(
              keys.get(FILE),
              keys.find(DATASET),
              keys.find(MIN).map(min -> new Box(min, keys.get(MAX))),
              keys.units(),
              keys.dimensions(),
              found));
    } catch (InputException e) {
      throw at.locate(e);
    } catch (IOException | RuntimeException e) {
      throw keys.refusal(
          FILE,
          "the file cannot be read: " + e.getMessage(),
          "check that it is whole, and of the kind that its name says");
    } finally {
      found.list().forEach(problem -> binder.problems().add(at.locate(problem)));
    }
  }

  private double scale(Optional<String> given, Optional<String> stated, Place at) {
    double scale = given.or(() -> stated).map(unit -> scale(unit, at)).orElse(1.0);
    if (given.isPresent() && stated.isPresent() && !given.equals(stated)) {
      boolean agree;
      try {
        agree = scale(stated.get(), at) == scale;
      } catch (InputException unreadable) {
        agree = false;
      }
      if (!agree) {
        binder
            .problems()
            .add(
                new Problem(
                    Problem.Severity.WARNING,
                    at.key(),
                    "the file states the unit "
                        + Spelling.quote(stated.get())
                        + ", but the case's is used",
                    "remove this key if the file is right",
                    at.location()));
      }
    }
    return scale;
  }

  private double scale(String unit, Place at) {
    if (unit.isEmpty() || unit.equals("1")) {
      return 1;
    }
    double one =
        numbers
            .formula(
                at.holding(Node.of(unit.matches("[\\d.].*") ? unit : "1 " + unit, at.location())),
                List.of())
            .value();
    if (!unit.matches("[\\d.].*")
        && numbers.formula(at.holding(Node.of("2 " + unit, at.location())), List.of()).value()
            < one) {
      throw at.refusal("gridded values cannot be wavelengths", "convert them to a frequency");
    }
    return one;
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
