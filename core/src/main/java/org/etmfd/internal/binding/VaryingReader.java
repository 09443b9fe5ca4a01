package org.etmfd.internal.binding;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.VectorField;
import org.etmfd.internal.formula.Formula;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Range;

/** Reads values that depend on position or time. They are checked wherever they are evaluated. */
public final class VaryingReader {
  /** The keys of a value from a gridded data file. */
  public static final List<Parameter<?>> GRIDDED = GriddedReader.KEYS;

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
      Bound gridded = new GriddedReader(binder, parameter, at).read();
      return new Bound(checked((ScalarField) gridded.value(), at), gridded.plain());
    }
    Formula formula =
        numbers.formula(
            at,
            List.of("x", "y", "z").subList(0, binder.dimensions() == 0 ? 3 : binder.dimensions()));
    if (formula.isConstant()) {
      double value = numbers.inRange(at, formula.value());
      return new Bound(ScalarField.constant(value), value);
    }
    return new Bound(checked(formula.field(), at), binder.parameters().expand(at, "a formula"));
  }

  Bound vector(Place at) {
    String expected = "three entries, [x, y, z], in 1D and 2D too";
    List<Place> items = at.items("a list of " + expected);
    if (items.size() != 3) {
      throw at.refusal(
          "the list has "
              + items.size()
              + (items.size() == 1 ? " entry" : " entries")
              + ", but needs 3",
          "give "
              + expected
              + NumberReader.commaHint(at)
              + (items.size() > 3 ? "; put a formula with a comma in quotes" : ""));
    }
    Bound entries = binder.each(items, this::inSpace);
    ScalarField[] parts = entries.list(ScalarField.class).toArray(ScalarField[]::new);
    VectorField field =
        (x, y, z) -> new Point(parts[0].at(x, y, z), parts[1].at(x, y, z), parts[2].at(x, y, z));
    boolean constant = ((List<?>) entries.plain()).stream().allMatch(Double.class::isInstance);
    return new Bound(constant ? VectorField.constant(field.at(0, 0, 0)) : field, entries.plain());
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
            : binder.parameters().expand(at, "a formula"));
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
}
