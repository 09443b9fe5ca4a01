package org.etmfd.internal.formula;

import java.util.function.DoubleUnaryOperator;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.ScalarField;

/**
 * A part of a formula, ready to evaluate. Constant parts are folded as they are built.
 *
 * @param field the value; a formula of t takes the time as x
 * @param height the depth of the calls that one evaluation makes; 0 for a constant
 * @param loose whether a variable is a factor, so that a bare number beside it may stand for a
 *     length or a time
 */
record Term(ScalarField field, int height, Measure measure, boolean loose) {
  private static final int MAX_HEIGHT = 1000;

  Term {
    if (height > MAX_HEIGHT) {
      throw new InputException(
          "",
          "the formula chains more than " + MAX_HEIGHT + " operations",
          "put the values in a data file");
    }
  }

  static Term constant(double value, Measure measure) {
    return new Term(ScalarField.constant(value), 0, measure, false);
  }

  boolean isConstant() {
    return height == 0;
  }

  /** Returns the value of a constant. */
  double value() {
    return field.at(0, 0, 0);
  }

  Term plus(Term other) {
    ScalarField a = field;
    ScalarField b = other.field;
    return join(other, (x, y, z) -> a.at(x, y, z) + b.at(x, y, z), common(other));
  }

  Term minus(Term other) {
    ScalarField a = field;
    ScalarField b = other.field;
    return join(other, (x, y, z) -> a.at(x, y, z) - b.at(x, y, z), common(other));
  }

  Term times(Term other) {
    ScalarField a = field;
    ScalarField b = other.field;
    double factor = isConstant() ? value() : 0;
    return join(
        other,
        isConstant()
            ? (x, y, z) -> factor * b.at(x, y, z)
            : (x, y, z) -> a.at(x, y, z) * b.at(x, y, z),
        measure.times(other.measure));
  }

  Term over(Term other) {
    ScalarField a = field;
    ScalarField b = other.field;
    return join(
        other, (x, y, z) -> a.at(x, y, z) / b.at(x, y, z), measure.times(other.measure.pow(-1)));
  }

  Term pow(Term exponent) {
    Term power = exponent.pure("an exponent");
    if (power.isConstant() && power.value() == 2) {
      return map(v -> v * v, measure.pow(2));
    }
    return power.isConstant()
        ? combine(power, Math::pow, measure.pow(power.value()))
        : pure("the base of a varying power").combine(power, Math::pow, Measure.NONE);
  }

  Term map(DoubleUnaryOperator function, Measure result) {
    ScalarField a = field;
    return join(this, (x, y, z) -> function.applyAsDouble(a.at(x, y, z)), result);
  }

  Term combine(Term other, java.util.function.DoubleBinaryOperator function, Measure result) {
    ScalarField a = field;
    ScalarField b = other.field;
    return join(other, (x, y, z) -> function.applyAsDouble(a.at(x, y, z), b.at(x, y, z)), result);
  }

  /** Returns this term for a place that takes a number without a unit. */
  Term pure(String place) {
    if (!loose && !measure.matches(Measure.NONE)) {
      throw new InputException(
          "",
          place + " is in " + measure + ", but must have no unit",
          "divide it by a quantity of the same kind");
    }
    return new Term(field, height, Measure.NONE, false);
  }

  /** Returns the dimension of two terms that are added or compared. */
  Measure common(Term other) {
    if (!measure.matches(other.measure) && !loose && !other.loose && !isZero() && !other.isZero()) {
      throw new InputException(
          "",
          "the formula adds or compares terms with " + measure + " and with " + other.measure,
          "give every term a unit of the same kind");
    }
    return measure.matches(Measure.NONE) ? other.measure : measure;
  }

  private boolean isZero() {
    return isConstant() && value() == 0;
  }

  private Term join(Term other, ScalarField joined, Measure result) {
    return isConstant() && other.isConstant()
        ? constant(joined.at(0, 0, 0), result)
        : new Term(joined, 1 + Math.max(height, other.height), result, loose || other.loose);
  }
}
