package org.etmfd.internal.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.ScalarField;
import org.etmfd.internal.text.Spelling;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = (number | name | name "(" sum {"," sum} ")" | "(" sum ")") [unit]
 * </pre>
 */
final class Parser {
  static final String INFINITY = "inf";

  private static final int MAX_NESTING = 100;
  private static final List<String> VARIABLES = List.of("x", "y", "z", "t");

  private final Tokens tokens;
  private final UnitParser unitParser;
  private final Dimension dimension;
  private final Units units;
  private final List<String> variables;
  private final Collection<String> parameters;
  private ScalarField flux = ScalarField.constant(0);
  private int nesting;
  private int pis;

  /** The parameters are already put in; their names only serve to mend a misspelled one. */
  Parser(
      String text,
      Dimension dimension,
      Units units,
      List<String> variables,
      Collection<String> parameters) {
    this.parameters = parameters;
    tokens = new Tokens(text);
    unitParser = new UnitParser(tokens, dimension, units);
    this.dimension = dimension;
    this.units = units;
    this.variables = variables;
  }

  /** Says what {@link Formula#FLUX} stands for. */
  Parser withFlux(ScalarField psiN) {
    flux = psiN;
    return this;
  }

  static boolean isVariable(String name) {
    return VARIABLES.contains(Spelling.fold(name));
  }

  /** Reads the whole text, in the base unit of the dimension. */
  Term formula() {
    return unitParser.suit(quantity());
  }

  /** Reads the whole text, whatever its dimension. */
  Term quantity() {
    Term term = sum();
    if (!tokens.peek(0).isEmpty()) {
      throw unexpected();
    }
    return term;
  }

  private Term sum() {
    Term term = product();
    while (tokens.peek(0).equals("+") || tokens.peek(0).equals("-")) {
      term = tokens.next().equals("+") ? term.plus(product()) : term.minus(product());
    }
    return term;
  }

  private Term product() {
    int pisBefore = pis;
    int turnedBefore = unitParser.turned();
    Term term = signed();
    while (tokens.peek(0).equals("*") || tokens.peek(0).equals("/")) {
      term = tokens.next().equals("*") ? term.times(signed()) : term.over(signed());
    }
    if (pis > pisBefore && unitParser.turned() > turnedBefore) {
      throw new InputException(
          "",
          "the factor 2π would count twice, because the unit is already converted to suit this key",
          "leave out pi: both 9 GHz and 2*pi*9e9 rad/s mean the same oscillation");
    }
    return term;
  }

  private Term signed() {
    if (++nesting > MAX_NESTING) {
      throw new InputException(
          "", "the formula nests more than " + MAX_NESTING + " deep", "simplify it");
    }
    Term term;
    if (tokens.take("-")) {
      term = signed();
      term = term.map(v -> -v, term.measure());
    } else if (tokens.take("+")) {
      term = signed();
    } else {
      term = atom();
      term = tokens.take("^") ? term.pow(signed()) : term;
    }
    nesting--;
    return term;
  }

  private Term atom() {
    Term term;
    if (Tokens.isNumber(tokens.peek(0))) {
      term = Term.constant(Double.parseDouble(tokens.next()), Measure.NONE);
    } else if (Tokens.isName(tokens.peek(0))) {
      term = named(tokens.next());
    } else if (tokens.take("(")) {
      term = sum();
      close();
    } else {
      throw unexpected();
    }
    return unitParser.apply(term);
  }

  private Term named(String written) {
    String name = Spelling.fold(written);
    if (name.equals(Formula.FLUX) && variables.contains(name)) {
      return new Term(flux, 1, Measure.NONE, false);
    }
    if (variables.contains(name)) {
      ScalarField coordinate =
          switch (name) {
            case "y" -> (x, y, z) -> y;
            case "z" -> (x, y, z) -> z;
            default -> (x, y, z) -> x;
          };
      return new Term(coordinate, 1, name.equals("t") ? Measure.TIME : Measure.LENGTH, true);
    }
    if (Functions.CONSTANTS.contains(name)) {
      pis += name.equals("pi") ? 1 : 0;
      Term constant = Functions.constant(name, units);
      // Among bare numbers, which are in base units of any kind, a constant is one more.
      return unitParser.expected() ? constant : Term.constant(constant.value(), Measure.NONE);
    }
    if (name.equals(INFINITY)) {
      return Term.constant(Double.POSITIVE_INFINITY, Measure.NONE);
    }
    if (!Functions.names().contains(name)) {
      throw unknown(written);
    }
    if (!tokens.take("(")) {
      throw new InputException("", name + " has no argument in brackets", "write " + name + "(…)");
    }
    int pisBefore = pis;
    List<Term> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (tokens.take(","));
    close();
    pis = pisBefore;
    return Functions.call(name, arguments);
  }

  private void close() {
    if (tokens.peek(0).isEmpty()) {
      throw new InputException(
          "",
          "a bracket is not closed",
          "add ')'; inside [ ] or { }, put a formula with a comma in quotes");
    }
    if (!tokens.take(")")) {
      throw unexpected();
    }
  }

  private InputException unknown(String name) {
    if (isVariable(name) || name.equalsIgnoreCase(Formula.FLUX)) {
      return new InputException(
          "",
          "this value cannot depend on " + name,
          variables.isEmpty()
              ? "give a constant"
              : "here a formula may use " + String.join(", ", variables));
    }
    if (name.equalsIgnoreCase("i") || name.equalsIgnoreCase("j")) {
      return new InputException(
          "", "a complex number has no meaning in the time domain", Formula.DRUDE_REMEDY);
    }
    List<String> known = new ArrayList<>(parameters);
    known.addAll(variables);
    known.addAll(Functions.CONSTANTS);
    known.addAll(Functions.names());
    return new InputException(
        "",
        Spelling.quote(name) + " is not a number, nor a name that a formula knows",
        Spelling.nearest(name, known).map(near -> "did you mean '" + near + "'? ").orElse("")
            + "give a number, or a formula of "
            + String.join(", ", known));
  }

  private InputException unexpected() {
    String last = tokens.peek(-1);
    String token = tokens.peek(0);
    String name = Spelling.fold(token);
    if (token.isEmpty()) {
      return new InputException("", "a number is missing at the end", "complete the value");
    }
    if (token.equals(",") && Tokens.isNumber(last) && Tokens.isNumber(tokens.peek(1))) {
      return new InputException(
          "",
          Spelling.quote(last + "," + tokens.peek(1))
              + " has a decimal comma or a thousands separator",
          "write decimals with a point and no separators, and a list in [ ]");
    }
    if (name.equals("i") || name.equals("j")) {
      return unknown(name);
    }
    if (Tokens.isNumber(last) && Tokens.isNumber(token)) {
      return new InputException(
          "",
          "nothing joins the numbers " + last + " and " + token,
          "write a number without separators, and a list with commas in [ ]");
    }
    if (token.equals("(")
        || Tokens.isNumber(token)
        || isVariable(name)
        || Functions.CONSTANTS.contains(name)
        || Functions.names().contains(name)) {
      return new InputException(
          "",
          "an operator is missing before " + Spelling.quote(token),
          "write products with *, as in " + last + "*" + token);
    }
    if (Tokens.isName(token) && isVariable(last)) {
      return new InputException(
          "",
          Spelling.quote(token) + " follows a variable",
          "variables are in base units and take no unit; for x in mm, write x/1 mm");
    }
    if (Tokens.isName(token)) {
      return new InputException(
          "", Spelling.quote(token) + " is not a known unit", Unit.remedy(token, dimension));
    }
    return new InputException(
        "",
        Spelling.quote(token) + " is out of place",
        "a formula has numbers, names, + - * / ^ and round brackets");
  }
}
