package org.etmfd.internal.formula;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.ScalarField;
import org.etmfd.internal.text.Spelling;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/** A number or a formula, in base units. It is immutable, and safe to evaluate on many threads. */
public final class Formula {
  /** What to do about a permittivity that is negative or complex. */
  public static final String DRUDE_REMEDY =
      "a negative or complex ε is dispersive: use the drude medium for a metal or plasma, conductor for loss, or etmfd fit for measured data";

  /** The variable for a tokamak's normalised flux. A case's own parameter of this name wins. */
  public static final String FLUX = "psi_n";

  private static final int MAX_LENGTH = 10_000;

  /** YAML writes .inf, and JSON from Python writes Infinity. */
  private static final Pattern INFINITY = Pattern.compile("(?i)\\.?\\binf(inity)?\\b");

  private final Term term;

  private Formula(Term term) {
    this.term = term;
  }

  /**
   * Reads a value for a key of some dimension.
   *
   * @param variables those of x, y and z that it may use, or t alone
   * @throws InputException with an empty key, if the text is no such value
   */
  public static Formula parse(
      String text, Dimension dimension, Units units, List<String> variables) {
    return parse(text, dimension, units, variables, List.of());
  }

  /** Reads a value in a case with parameters, which {@link Names#substitute} has put in. */
  public static Formula parse(
      String text,
      Dimension dimension,
      Units units,
      List<String> variables,
      Collection<String> parameters) {
    Term term = parser(text, dimension, units, variables, parameters).formula();
    if (term.isConstant() && Double.isInfinite(term.value()) && namesInfinity(text)) {
      throw new InputException(
          "",
          "inf stands only in the min, max or size of an object, a source or a monitor",
          "give a finite number, or leave out a limit that is optional");
    }
    return finite(term, text);
  }

  /** Returns as a function a text that {@link #parse} has accepted, given its {@link #FLUX}. */
  public static ScalarField withFlux(
      String text, Dimension dimension, Units units, List<String> variables, ScalarField psiN) {
    return parser(text, dimension, units, variables, List.of()).withFlux(psiN).formula().field();
  }

  /** Reads a parameter: a quantity of any dimension, which may vary, or be inf. */
  public static Formula parseQuantity(String text, Units units, Collection<String> parameters) {
    Term term =
        parser(text, Dimension.NUMBER, units, List.of("x", "y", "z", "t", FLUX), parameters)
            .quantity();
    return term.isConstant() && Double.isInfinite(term.value()) && namesInfinity(text)
        ? new Formula(term)
        : finite(term, text);
  }

  /** Returns whether inf occurs in a text. */
  public static boolean namesInfinity(String text) {
    return INFINITY.matcher(text).find();
  }

  private static Parser parser(
      String text,
      Dimension dimension,
      Units units,
      List<String> variables,
      Collection<String> parameters) {
    checkLength(text);
    return new Parser(
        INFINITY.matcher(text).replaceAll(Parser.INFINITY),
        dimension,
        units,
        variables,
        parameters);
  }

  static void checkLength(CharSequence text) {
    if (text.length() > MAX_LENGTH) {
      throw new InputException(
          "",
          "the formula has more than " + MAX_LENGTH + " characters",
          "put the values in a data file");
    }
  }

  private static Formula finite(Term term, String text) {
    if (term.isConstant() && !Double.isFinite(term.value())) {
      throw new InputException(
          "",
          Spelling.quote(text) + " is not a finite number",
          "look for a division by zero, the root of a negative number or too large an exponent");
    }
    return new Formula(term);
  }

  /** Returns whether no variable occurs. */
  public boolean isConstant() {
    return term.isConstant();
  }

  /** Returns the value of a constant. */
  public double value() {
    return term.value();
  }

  /**
   * Returns a bare number, a length or a time as a text of one value, which suits any key alike.
   */
  public Optional<String> folded() {
    if (!isConstant() || !Double.isFinite(value())) {
      return Optional.empty();
    }
    return Map.of("", Measure.NONE, " m", Measure.LENGTH, " s", Measure.TIME).entrySet().stream()
        .filter(unit -> unit.getValue().matches(term.measure()))
        .findAny()
        .map(unit -> value() + unit.getKey());
  }

  /** Returns the formula as a function; a formula of t takes the time as x. */
  public ScalarField field() {
    return term.field();
  }
}
