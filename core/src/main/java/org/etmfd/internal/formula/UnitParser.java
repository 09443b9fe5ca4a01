package org.etmfd.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/** Reads the units within one formula, and converts them to suit its key. */
final class UnitParser {
  private final Tokens tokens;
  private final Dimension dimension;
  private final Units units;
  private final boolean expected;
  private final List<Unit> seen = new ArrayList<>();
  private int turned;

  UnitParser(Tokens tokens, Dimension dimension, Units units) {
    this.tokens = tokens;
    this.dimension = dimension;
    this.units = units;
    boolean any = false;
    for (int i = 0; !tokens.peek(i).isEmpty(); i++) {
      any |= isUnit(i);
    }
    expected = any && units == Units.SI;
  }

  /** Returns whether the formula has SI units anywhere. */
  boolean expected() {
    return expected;
  }

  /** Returns how many units so far had their factor of 2π settled by conversion. */
  int turned() {
    return turned;
  }

  /** Returns a term times the unit that follows it, if one does. */
  Term apply(Term term) {
    // In x/s or x m the letter is a name that the user hoped was defined, not a unit.
    if (Parser.isVariable(tokens.peek(-1)) || (!term.isConstant() && tokens.peek(0).equals("/"))) {
      return term;
    }
    if (tokens.peek(0).equals("1") && tokens.peek(1).equals("/") && isUnit(2)) {
      tokens.next();
    }
    Unit unit = Unit.ONE;
    boolean found = false;
    while (isUnit(0)
        || ((tokens.peek(0).equals("/") || (found && tokens.peek(0).equals("*"))) && isUnit(1))) {
      int sign = tokens.take("/") ? -1 : 1;
      tokens.take("*");
      unit = unit.times(Unit.find(tokens.next()).orElseThrow(), sign * power());
      found = true;
    }
    return found ? convert(term, unit) : term;
  }

  /** Checks the dimension of the whole formula, and turns a wavelength into a frequency. */
  Term suit(Term term) {
    Measure wanted = Measure.of(dimension);
    Measure got = term.measure();
    if (!expected || got.matches(wanted) || got.matches(Measure.NONE)) {
      return term;
    }
    if (term.loose() && seen.stream().anyMatch(unit -> unit.measure().matches(wanted))) {
      return term;
    }
    boolean angular = dimension == Dimension.ANGULAR_FREQUENCY;
    if (got.matches(Measure.LENGTH)
        && term.isConstant()
        && (angular || dimension == Dimension.FREQUENCY)) {
      return Term.constant(
          (angular ? 2 * Math.PI : 1) * units.speedOfLight() / term.value(), wanted);
    }
    throw wrongUnit(got.toString());
  }

  private Term convert(Term term, Unit unit) {
    boolean angle = unit.measure().matches(Measure.NONE) && unit.turn() == Unit.Turn.RADIANS;
    if (units == Units.NATURAL && !angle) {
      throw new InputException(
          "", "a case in natural units takes no SI units", "give a bare number, or set units: si");
    }
    if (angle
        && tokens.peek(0).isEmpty()
        && dimension != Dimension.ANGLE
        && dimension != Dimension.NUMBER
        && seen.isEmpty()) {
      throw wrongUnit("a unit of angle");
    }
    if (dimension == Dimension.RATE
        && unit.turn() == Unit.Turn.CYCLES
        && unit.measure().matches(Measure.PER_TIME)) {
      String hertz = term.isConstant() ? Numbers.brief(unit.scale(term.value())) : "…";
      throw new InputException(
          "",
          "a rate in Hz is ambiguous: it means 1/s in plasma physics and 2π/s in optics",
          "write '" + hertz + " /s' for the first, or '2*pi*" + hertz + " /s' for the second");
    }
    seen.add(unit);
    double turns = unit.turnsFor(dimension);
    turned += turns != 1 || unit.turn() == Unit.Turn.PHOTON ? 1 : 0;
    return term.isConstant()
        ? Term.constant(unit.scale(term.value()) * turns, term.measure().times(unit.measure()))
        : term.times(Term.constant(unit.scale(1) * turns, unit.measure()));
  }

  private InputException wrongUnit(String got) {
    return new InputException(
        "",
        "the value is in " + got + ", which does not suit this key (" + dimension.noun() + ")",
        Unit.advice(dimension));
  }

  /** Reads a unit's own power: the −3 of m^-3 or m^(-3). */
  private int power() {
    if (!tokens.take("^")) {
      return 1;
    }
    boolean bracket = tokens.take("(");
    int sign = tokens.take("-") ? -1 : 1;
    String digit = tokens.next();
    if (!digit.matches("[1-9]") || (bracket && !tokens.take(")"))) {
      throw new InputException(
          "",
          "the power of a unit must be a whole number from -9 to 9",
          "to raise a quantity, bracket it: (5 mm)^0.5");
    }
    return sign * Integer.parseInt(digit);
  }

  /** T is the tesla only where a variable cannot stand: straight after a value. */
  private boolean isUnit(int ahead) {
    String token = tokens.peek(ahead);
    String before = tokens.peek(ahead - 1);
    if (Parser.isVariable(token)) {
      return token.equals("T") && (Tokens.isNumber(before) || before.equals(")"));
    }
    return Tokens.isName(token) && Unit.find(token).isPresent();
  }
}
