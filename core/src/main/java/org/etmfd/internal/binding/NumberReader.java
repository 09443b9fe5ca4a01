package org.etmfd.internal.binding;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Point;
import org.etmfd.internal.formula.Formula;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Band;
import org.etmfd.units.Dimension;

/** Reads numbers and lists of them, in a parameter's dimension and range. */
public final class NumberReader {
  private static final int MAX_FREQUENCIES = 100_000;
  private static final Set<String> PERMITTIVITIES = Set.of("eps", "eps_inf", "index");
  private static final Parameter<Double> FROM =
      Parameter.number("from", Dimension.FREQUENCY, "the first frequency").above(0);
  private static final Parameter<Double> TO =
      Parameter.number("to", Dimension.FREQUENCY, "the last frequency").above(0);
  private static final Parameter<Integer> COUNT =
      Parameter.integer("count", "how many, evenly spaced in frequency")
          .atLeast(1)
          .atMost(MAX_FREQUENCIES);

  /** The keys of evenly spaced frequencies. */
  public static final List<Parameter<?>> SPACED = List.of(FROM, TO, COUNT);

  private static final Parameter<Double> FIRST_ANGLE =
      Parameter.number("from", Dimension.ANGLE, "the first angle");
  private static final Parameter<Double> LAST_ANGLE =
      Parameter.number("to", Dimension.ANGLE, "the last angle");
  private static final Parameter<Integer> ANGLE_COUNT =
      Parameter.integer("count", "how many, evenly spaced").atLeast(1).atMost(100_000);

  /** The keys of evenly spaced angles. */
  public static final List<Parameter<?>> SPACED_ANGLES =
      List.of(FIRST_ANGLE, LAST_ANGLE, ANGLE_COUNT);

  private final Binder binder;
  private final Parameter<?> parameter;

  NumberReader(Binder binder, Parameter<?> parameter) {
    this.binder = binder;
    this.parameter = parameter;
  }

  /**
   * Returns a hint for a list of numbers that has too many entries, if its commas may be the cause.
   */
  public static String commaHint(Place at) {
    return at.node() instanceof Node.Sequence list && list.tightCommas() > 0
        ? "; a decimal comma splits a number in two, so write decimals with a point"
        : "";
  }

  Formula formula(Place at, List<String> variables) {
    String text =
        binder
            .parameters()
            .expand(
                at,
                variables.isEmpty()
                    ? "a number"
                    : "a number or a formula of " + String.join(", ", variables));
    try {
      return Formula.parse(
          text,
          parameter.syntax().dimension(),
          binder.units(),
          variables,
          binder.parameters().names());
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      throw at.refusal(problem.message() + binder.parameters().explain(at), problem.remedy());
    }
  }

  /** Returns the refusal of a value out of range; {@code where} is empty or starts with a space. */
  InputException outOfRange(Place at, double value, String where) {
    if (!Double.isFinite(value)) {
      return at.refusal(
          "the value is not finite" + where,
          "look for a division by zero, or the root or logarithm of a negative number");
    }
    String unit = binder.units().label(parameter.syntax().dimension().siUnit());
    return at.refusal(
        "the value is "
            + (shownOutOfRange(value) + " " + unit).strip()
            + where
            + ", but must be "
            + parameter.range(),
        value <= 0 && PERMITTIVITIES.contains(parameter.name())
            ? Formula.DRUDE_REMEDY
            : "give a value that is " + parameter.range() + " (" + parameter.help() + ")");
  }

  /** Gives all digits where rounding would bring the value into the range. */
  private String shownOutOfRange(double value) {
    String brief = Numbers.brief(value);
    return parameter.range().contains(Double.parseDouble(brief))
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : brief;
  }

  double inRange(Place at, double value) {
    if (!parameter.range().contains(value)) {
      throw outOfRange(at, value, "");
    }
    // Adding zero turns −0 into 0, so that equal cases compare equal.
    return value + 0.0;
  }

  Bound number(Place at) {
    return Bound.of(inRange(at, formula(at, List.of()).value()));
  }

  Bound integer(Place at) {
    double value = formula(at, List.of()).value();
    double whole = Math.rint(value);
    if (Math.abs(value - whole) > 1e-12 * Math.abs(whole)) {
      throw at.refusal(value + " is not a whole number", "give a whole number");
    }
    if (Math.abs(inRange(at, whole)) > Integer.MAX_VALUE) {
      throw at.refusal(
          (Math.abs(whole) < 1e10 ? String.valueOf((long) whole) : Numbers.brief(whole))
              + " is too large",
          "give at most " + Integer.MAX_VALUE);
    }
    return Bound.of((int) whole);
  }

  Bound numbers(Place at) {
    List<Place> items = ValueReader.filled(at, "a list of numbers in [ ]");
    if (at.node() instanceof Node.Sequence list && list.doubtful()) {
      throw at.refusal(
          "some commas here look like decimal commas",
          "write decimals with a point, and a space after each comma of the list");
    }
    return binder.each(items, this::number);
  }

  /**
   * Reads a point with so many coordinates; 0 stands for one to three. In 1D a bare number will do.
   */
  Bound point(Place at, int count) {
    String wanted = count == 0 ? "1 to 3" : String.valueOf(count);
    List<Place> items =
        count == 1 && at.node() instanceof Node.Scalar
            ? List.of(at)
            : at.items("a list of " + wanted + (count == 1 ? " number" : " numbers"));
    if (count == 0 ? items.isEmpty() || items.size() > 3 : items.size() != count) {
      throw at.refusal(
          "the list has "
              + items.size()
              + (items.size() == 1 ? " entry" : " entries")
              + ", but needs "
              + wanted,
          "give " + (count == 3 ? "[x, y, z]" : count == 1 ? "[x]" : "[x, y]") + commaHint(at));
    }
    Bound coordinates = binder.each(items, this::number);
    return new Bound(
        Point.of(coordinates.list(Double.class).stream().mapToDouble(v -> v).toArray()),
        coordinates.plain());
  }

  Bound band(Place at) {
    Place pair =
        at.node() instanceof Node.Scalar text && text.text().contains("..")
            ? at.holding(Node.of(List.of(text.text().split("\\.\\.", 2)), at.location()))
            : at;
    List<Place> items = pair.items("two frequencies, as [low, high] or low..high");
    if (items.size() != 2) {
      throw at.refusal(
          "a band has two ends, not " + items.size(), "give [low, high]" + commaHint(at));
    }
    List<Double> ends = binder.each(items, this::number).list(Double.class);
    checkUnits(at, items, ends);
    List<Double> sorted = ends.stream().sorted().toList();
    if (sorted.get(0).equals(sorted.get(1))) {
      throw at.refusal("the band has no width", "give two different frequencies");
    }
    return new Bound(new Band(sorted.get(0), sorted.get(1)), sorted);
  }

  Bound frequencies(Place at) {
    if (at.node() instanceof Node.Mapping) {
      return spaced(at);
    }
    if (at.node() instanceof Node.Sequence list && list.items().size() > MAX_FREQUENCIES) {
      throw at.refusal("there are more than " + MAX_FREQUENCIES + " frequencies", "give fewer");
    }
    List<Double> given =
        (at.node() instanceof Node.Scalar ? Bound.all(List.of(number(at))) : numbers(at))
            .list(Double.class);
    if (given.size() > 1) {
      checkUnits(at, at.items("a list"), given);
    }
    return Bound.of(given.stream().sorted().distinct().toList());
  }

  Bound angles(Place at) {
    if (at.node() instanceof Node.Mapping) {
      BoundArguments range = binder.arguments(SPACED_ANGLES, at);
      return evenly(
          at, range, range.get(FIRST_ANGLE), range.get(LAST_ANGLE), range.get(ANGLE_COUNT));
    }
    Bound given = at.node() instanceof Node.Scalar ? Bound.all(List.of(number(at))) : numbers(at);
    return Bound.of(given.list(Double.class).stream().sorted().distinct().toList());
  }

  /** In "5..20 GHz" the 5 is in hertz, which nobody means. */
  private void checkUnits(Place at, List<Place> items, List<Double> values) {
    double smallestBare = Double.POSITIVE_INFINITY;
    double smallestWithUnit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < items.size(); i++) {
      String text =
          binder.parameters().expand(items.get(i), "a frequency").replaceAll("^\\(+|\\)+$", "");
      if (text.matches("[\\d.eE+-]+") && values.get(i) > 0) {
        smallestBare = Math.min(smallestBare, values.get(i));
      } else if (text.matches("(?i).*(hz|ev|m|/s)")) {
        smallestWithUnit = Math.min(smallestWithUnit, values.get(i));
      }
    }
    if (Double.isFinite(smallestWithUnit) && smallestBare <= 1e-3 * smallestWithUnit) {
      throw at.refusal(
          "the number "
              + Numbers.brief(smallestBare)
              + " has no unit, so it is in Hz and far from the rest",
          "give each its unit, as in 400 nm..1000 nm" + commaHint(at));
    }
  }

  private Bound spaced(Place at) {
    BoundArguments range = binder.arguments(SPACED, at);
    checkUnits(
        at, List.of(at.child("from"), at.child("to")), List.of(range.get(FROM), range.get(TO)));
    return evenly(at, range, range.get(FROM), range.get(TO), range.get(COUNT));
  }

  private Bound evenly(Place at, BoundArguments range, double from, double to, int count) {
    double low = inRange(at, Math.min(from, to));
    double high = inRange(at, Math.max(from, to));
    if ((count == 1) != (low == high)) {
      throw at.child("count")
          .refusal(
              count == 1
                  ? "one " + parameter.syntax().dimension().noun() + " cannot span a range"
                  : "from and to are the same",
              "give two different ends and a count of 2 or more, or a list");
    }
    return new Bound(
        IntStream.range(0, count)
            .mapToObj(i -> i == count - 1 ? high : low + (high - low) * i / (count - 1))
            .distinct()
            .toList(),
        range.plain());
  }
}
