package org.etmfd.internal.binding;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.VectorField;
import org.etmfd.internal.formula.Formula;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Profile;
import org.etmfd.plugin.Range;

/** Reads values that depend on position or time. They are checked wherever they are evaluated. */
public final class VaryingReader {
  /** The keys of a value from a gridded data file. */
  public static final List<Parameter<?>> GRIDDED = GriddedReader.KEYS;

  /** The keys of a table against ψ_n. */
  public static final List<Parameter<?>> PROFILE = ProfileTable.KEYS;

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
    Formula formula = numbers.formula(at, coordinates());
    if (formula.isConstant()) {
      double value = numbers.inRange(at, formula.value());
      return new Bound(ScalarField.constant(value), value);
    }
    return new Bound(checked(formula.field(), at), binder.parameters().expand(at, "a formula"));
  }

  private List<String> coordinates() {
    return List.of("x", "y", "z").subList(0, binder.dimensions() == 0 ? 3 : binder.dimensions());
  }

  Bound withFlux(Place at) {
    List<String> variables =
        Stream.concat(Stream.of(Formula.FLUX), coordinates().stream()).toList();
    if (at.node() instanceof Node.Mapping || numbers.formula(at, variables).isConstant()) {
      Bound plain = inSpace(at);
      return new Bound((Profile) psiN -> (ScalarField) plain.value(), plain.plain());
    }
    String text = binder.parameters().expand(at, "a formula");
    boolean endsAtZero = parameter.range().low() == 0 && parameter.range().lowIncluded();
    Profile profile =
        psiN -> {
          ScalarField field =
              Formula.withFlux(
                  text, parameter.syntax().dimension(), binder.units(), variables, psiN);
          return checked(
              (x, y, z) -> {
                double value = field.at(x, y, z);
                return endsAtZero && !(value >= 0) && psiN.at(x, y, z) > 1 ? 0 : value;
              },
              at);
        };
    return new Bound(profile, text);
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
