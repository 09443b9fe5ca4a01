package org.etmfd.plugin;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.VectorField;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Syntax.Form;
import org.etmfd.units.Band;
import org.etmfd.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * One key of a plugin. It is immutable, and required unless {@link #orElse}, {@link #optional},
 * {@link #insteadOf} or {@link #togetherWith} says otherwise. Values reach the plugin finite,
 * within range and in base units; lists, but for {@link #groups}, are never empty. Help is one line
 * without a full stop.
 *
 * <pre>{@code
 * static final Parameter<Double> RADIUS =
 *     Parameter.number("radius", Dimension.LENGTH, "the radius").above(0);
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Parameter<T> {
  private final String name;
  private final String help;
  private final Syntax syntax;
  private Range range = Range.ANY;
  private boolean required = true;
  private @Nullable Object fallback;
  private @Nullable String replaces;
  private @Nullable String companion;

  private Parameter(String name, Syntax syntax, String help) {
    if (!name.matches("[a-z][a-z0-9_]*")) {
      throw new IllegalArgumentException(
          "the parameter name '" + name + "' must be lower-case letters, digits and '_'");
    }
    this.name = name;
    this.syntax = syntax;
    this.help = help;
  }

  /** Declares a number, which may be a constant formula and carry a unit. */
  public static Parameter<Double> number(String name, Dimension dimension, String help) {
    return new Parameter<>(name, Syntax.of(Form.NUMBER, dimension), help);
  }

  /** Declares a list of numbers. */
  public static Parameter<List<Double>> numbers(String name, Dimension dimension, String help) {
    return new Parameter<>(name, Syntax.of(Form.NUMBERS, dimension), help);
  }

  /**
   * Declares a number that may vary in space, by a formula of x, y and z or from a data file. Where
   * it is not finite or out of range, the field throws an {@link InputException} that says where.
   */
  public static Parameter<ScalarField> varying(String name, Dimension dimension, String help) {
    return new Parameter<>(name, Syntax.of(Form.VARYING, dimension), help);
  }

  /** Declares a vector with three entries, whatever the grid's axes. Each is {@link #varying}. */
  public static Parameter<VectorField> varyingVector(
      String name, Dimension dimension, String help) {
    return new Parameter<>(name, Syntax.of(Form.VARYING_VECTOR, dimension), help);
  }

  /** Declares a formula of psi_n, x, y and z, or a table against ψ_n from a file. */
  public static Parameter<Profile> profile(String name, Dimension dimension, String help) {
    return new Parameter<>(name, Syntax.of(Form.PROFILE, dimension), help);
  }

  /** Declares a {@link #varying} number whose formula may also use psi_n. */
  public static Parameter<Profile> varyingWithFlux(String name, Dimension dimension, String help) {
    return new Parameter<>(name, Syntax.of(Form.VARYING_WITH_FLUX, dimension), help);
  }

  /**
   * Declares a formula of t. When it is not finite or out of range, the function throws an {@link
   * InputException} that says when.
   */
  public static Parameter<DoubleUnaryOperator> timeFormula(
      String name, Dimension dimension, String help) {
    return new Parameter<>(name, Syntax.of(Form.TIME_FORMULA, dimension), help);
  }

  /** Declares a whole number. */
  public static Parameter<Integer> integer(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.INTEGER), help);
  }

  /** Declares a list of whole numbers. */
  public static Parameter<List<Integer>> integers(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.INTEGERS), help);
  }

  /** Declares a switch that is false by default. */
  public static Parameter<Boolean> flag(String name, String help) {
    return new Parameter<Boolean>(name, Syntax.of(Form.FLAG), help).orElse(false);
  }

  /** Declares free text. */
  public static Parameter<String> text(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.TEXT), help);
  }

  /** Declares the name of a result, which is safe as the name of a file on every system. */
  public static Parameter<String> resultName(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.RESULT_NAME), help);
  }

  /** Declares one of some names. The plugin gets the name as it is spelled here. */
  public static Parameter<String> choice(String name, List<String> choices, String help) {
    return choice(name, choices, choice -> choice, help);
  }

  /** Declares one of an enum's constants, written in lower case with '-' for '_'. */
  public static <E extends Enum<E>> Parameter<E> choice(
      String name, Class<E> choices, String help) {
    return choice(
        name,
        List.of(choices.getEnumConstants()),
        choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'),
        help);
  }

  private static <C> Parameter<C> choice(
      String name, List<C> choices, Function<C, String> spelling, String help) {
    Map<String, C> named = new LinkedHashMap<>();
    choices.forEach(choice -> named.put(spelling.apply(choice), choice));
    return new Parameter<>(
        name,
        new Syntax(
            Form.CHOICE,
            Dimension.NUMBER,
            Collections.unmodifiableMap(named),
            Optional.empty(),
            List.of()),
        help);
  }

  /** Declares a field component. Whether the grid carries it is for the product's check. */
  public static Parameter<Field> field(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.FIELD), help);
  }

  /** Declares a list of different field components. */
  public static Parameter<List<Field>> fields(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.FIELDS), help);
  }

  /** Declares a position, with as many lengths as the grid has axes. */
  public static Parameter<Point> point(String name, String help) {
    return vector(name, Dimension.LENGTH, help);
  }

  /**
   * Declares a vector with as many entries as the grid has axes; or three, unless it is a length.
   */
  public static Parameter<Point> vector(String name, Dimension dimension, String help) {
    return new Parameter<>(name, Syntax.of(Form.POINT, dimension), help);
  }

  /**
   * Declares a {@link #vector} of pure numbers, for which a {@link #choice} of an enum may stand.
   * The plugin gets a {@link Point} or the constant.
   */
  public static <E extends Enum<E>> Parameter<Object> vectorOrChoice(
      String name, Class<E> choices, String help) {
    Map<String, ?> named = choice(name, choices, help).syntax().choices();
    return new Parameter<>(
        name,
        new Syntax(Form.VECTOR_OR_CHOICE, Dimension.NUMBER, named, Optional.empty(), List.of()),
        help);
  }

  /** Declares a list of positions. */
  public static Parameter<List<Point>> points(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.POINTS, Dimension.LENGTH), help);
  }

  /** Declares a list of positions with two coordinates each, in 3D too. */
  public static Parameter<List<Point>> planePoints(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.PLANE_POINTS, Dimension.LENGTH), help);
  }

  /** Declares two different frequencies, zero or more, written in either order. */
  public static Parameter<Band> band(String name, String help) {
    return new Parameter<Band>(name, Syntax.of(Form.BAND, Dimension.FREQUENCY), help).atLeast(0);
  }

  /**
   * Declares positive frequencies, as a list or as {@code {from, to, count}}. They come rising and
   * without repeats.
   */
  public static Parameter<List<Double>> frequencies(String name, String help) {
    return new Parameter<List<Double>>(name, Syntax.of(Form.FREQUENCIES, Dimension.FREQUENCY), help)
        .above(0);
  }

  /**
   * Declares angles, as a list or as {@code {from, to, count}}. They come rising and without
   * repeats.
   */
  public static Parameter<List<Double>> angles(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.ANGLES, Dimension.ANGLE), help);
  }

  /** Declares a file that exists, written relative to the case. It travels with the case. */
  public static Parameter<Path> file(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.FILE), help);
  }

  /** Declares the product of another plugin. */
  public static <P> Parameter<P> plugin(String name, Kind<P> kind, String help) {
    return new Parameter<>(name, Syntax.of(Form.PLUGIN, kind), help);
  }

  /** Declares a list of products of other plugins. */
  public static <P> Parameter<List<P>> plugins(String name, Kind<P> kind, String help) {
    return new Parameter<>(name, Syntax.of(Form.PLUGINS, kind), help);
  }

  /**
   * Declares a list of media that take {@link MediumPlugin#EPS_INF} but are written without it, for
   * {@link LinearSystem#plusPoles}.
   */
  public static Parameter<List<Medium>> poles(String name, String help) {
    return new Parameter<>(name, Syntax.of(Form.POLES, Kind.MEDIUM), help);
  }

  /** Declares a nested map. */
  public static Parameter<Arguments> group(String name, String help, Parameter<?>... members) {
    return new Parameter<>(
        name,
        new Syntax(Form.GROUP, Dimension.NUMBER, Map.of(), Optional.empty(), List.of(members)),
        help);
  }

  /** Declares a list of maps, which may be empty. */
  public static Parameter<List<Arguments>> groups(
      String name, String help, Parameter<?>... members) {
    return new Parameter<>(
        name,
        new Syntax(Form.GROUPS, Dimension.NUMBER, Map.of(), Optional.empty(), List.of(members)),
        help);
  }

  /** Requires every number in the value to exceed a limit. */
  public Parameter<T> above(double limit) {
    return with(p -> p.range = new Range(limit, false, range.high(), range.highIncluded()));
  }

  /** Requires every number in the value to reach a limit. */
  public Parameter<T> atLeast(double limit) {
    return with(p -> p.range = new Range(limit, true, range.high(), range.highIncluded()));
  }

  /** Requires every number in the value to stay under a limit. */
  public Parameter<T> below(double limit) {
    return with(p -> p.range = new Range(range.low(), range.lowIncluded(), limit, false));
  }

  /** Requires every number in the value not to exceed a limit. */
  public Parameter<T> atMost(double limit) {
    return with(p -> p.range = new Range(range.low(), range.lowIncluded(), limit, true));
  }

  /**
   * Gives a default, as a case file would write it: a number, a boolean, a string, an enum
   * constant, or a list or map of those.
   */
  public Parameter<T> orElse(Object value) {
    return optional().with(p -> p.fallback = value);
  }

  /** Lets the key be left out; read it with {@link Arguments#find}. */
  public Parameter<T> optional() {
    return with(p -> p.required = false);
  }

  /**
   * Makes this an alternative to another parameter. Of that one and all its alternatives, exactly
   * one must be given if it is required, and at most one otherwise.
   */
  public Parameter<T> insteadOf(Parameter<?> other) {
    return optional().with(p -> p.replaces = other.name);
  }

  /**
   * Requires this parameter exactly when another is given, as {@code max} goes with {@code min}.
   */
  public Parameter<T> togetherWith(Parameter<?> other) {
    return optional().with(p -> p.companion = other.name);
  }

  /** Returns the key. */
  public String name() {
    return name;
  }

  /** Returns one line of help. */
  public String help() {
    return help;
  }

  /** Returns how the value is written. */
  public Syntax syntax() {
    return syntax;
  }

  /** Returns the range of every number in the value. */
  public Range range() {
    return range;
  }

  /** Returns whether this key, or an alternative to it, must be given. */
  public boolean required() {
    return required;
  }

  /** Returns what {@link #orElse} gave. */
  public Optional<Object> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** Returns the key that {@link #insteadOf} named. */
  public Optional<String> replaces() {
    return Optional.ofNullable(replaces);
  }

  /** Returns the key that {@link #togetherWith} named. */
  public Optional<String> companion() {
    return Optional.ofNullable(companion);
  }

  @Override
  public String toString() {
    return name;
  }

  private Parameter<T> with(Consumer<Parameter<T>> change) {
    Parameter<T> copy = new Parameter<>(name, syntax, help);
    copy.range = range;
    copy.required = required;
    copy.fallback = fallback;
    copy.replaces = replaces;
    copy.companion = companion;
    change.accept(copy);
    return copy;
  }
}
