package org.etmfd.internal.formula;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.units.Units;
import org.hipparchus.special.Erf;

/** The functions and constants that a formula may name. Nothing else can be called. */
final class Functions {
  private static final List<String> OF_ONE =
      List.of(
          "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "sech", "exp", "log",
          "ln", "log10", "erf", "sqrt", "cbrt", "abs", "sign", "step", "floor", "ceil");
  private static final List<String> OF_TWO = List.of("min", "max", "mod", "hypot", "atan2", "pow");

  static final List<String> CONSTANTS = List.of("pi", "e", "c0", "eps0", "mu0");

  private Functions() {}

  static List<String> names() {
    return Stream.concat(OF_ONE.stream(), OF_TWO.stream()).toList();
  }

  /** Returns one of {@link #CONSTANTS}. */
  static Term constant(String name, Units units) {
    return switch (name) {
      case "pi" -> Term.constant(Math.PI, Measure.NONE);
      case "e" -> Term.constant(Math.E, Measure.NONE);
      case "c0" -> Term.constant(units.speedOfLight(), new Measure(1, -1, 0, 0));
      case "eps0" -> Term.constant(units.epsilon0(), new Measure(-1, 1, -1, 1));
      case "mu0" -> Term.constant(units.mu0(), new Measure(-1, 1, 1, -1));
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Applies one of {@link #names}. */
  static Term call(String name, List<Term> arguments) {
    int wanted = OF_ONE.contains(name) ? 1 : 2;
    if (arguments.size() != wanted) {
      throw new InputException(
          "",
          name
              + " takes "
              + (wanted == 1 ? "one argument" : "two arguments")
              + ", but has "
              + arguments.size(),
          "a comma separates arguments; decimals are written with a point");
    }
    return wanted == 1
        ? ofOne(name, arguments.get(0))
        : ofTwo(name, arguments.get(0), arguments.get(1));
  }

  private static Term ofOne(String name, Term a) {
    return switch (name) {
      case "sqrt" -> a.map(Math::sqrt, a.measure().pow(0.5));
      case "cbrt" -> a.map(Math::cbrt, a.measure().pow(1.0 / 3));
      case "abs" -> a.map(Math::abs, a.measure());
      case "sign" -> a.map(Math::signum, Measure.NONE).pure(name);
      case "step" -> a.map(v -> (1 + Math.signum(v)) / 2, Measure.NONE).pure(name);
      default -> a.pure("the argument of " + name).map(ofPureNumber(name), Measure.NONE);
    };
  }

  private static DoubleUnaryOperator ofPureNumber(String name) {
    return switch (name) {
      case "sin" -> Math::sin;
      case "cos" -> Math::cos;
      case "tan" -> Math::tan;
      case "asin" -> Math::asin;
      case "acos" -> Math::acos;
      case "atan" -> Math::atan;
      case "sinh" -> Math::sinh;
      case "cosh" -> Math::cosh;
      case "tanh" -> Math::tanh;
      case "sech" -> v -> 1 / Math.cosh(v);
      case "exp" -> Math::exp;
      case "log", "ln" -> Math::log;
      case "log10" -> Math::log10;
      case "erf" -> v -> Double.isNaN(v) ? v : Erf.erf(v);
      case "floor" -> Math::floor;
      case "ceil" -> Math::ceil;
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Term ofTwo(String name, Term a, Term b) {
    return switch (name) {
      case "min" -> a.combine(b, Math::min, a.common(b));
      case "max" -> a.combine(b, Math::max, a.common(b));
      case "mod" -> a.combine(b, (u, v) -> u - v * Math.floor(u / v), a.common(b));
      case "hypot" -> a.combine(b, Math::hypot, a.common(b));
      case "atan2" -> a.combine(b, Math::atan2, a.common(b).pow(0)).pure(name);
      case "pow" -> a.pow(b);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
