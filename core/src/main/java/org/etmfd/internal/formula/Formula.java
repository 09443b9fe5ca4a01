package org.etmfd.internal.formula;

import java.util.List;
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

  private static final int MAX_LENGTH = 10_000;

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
    if (text.length() > MAX_LENGTH) {
      throw new InputException(
          "",
          "the formula has more than " + MAX_LENGTH + " characters",
          "put the values in a data file");
    }
    Term term = new Parser(text, dimension, units, variables).formula();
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

  /** Returns the formula as a function; a formula of t takes the time as x. */
  public ScalarField field() {
    return term.field();
  }
}
