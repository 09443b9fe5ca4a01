package org.etmfd.internal.formula;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etmfd.diagnostics.InputException;
import org.etmfd.internal.text.Spelling;

/** The names in a formula's text: those that the language keeps, and those that a case defines. */
public final class Names {
  /** Numbers are matched too, so that the e of 1e3 is not taken for a name. */
  private static final Pattern WORD =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*");

  private static final Pattern AFTER_VALUE = Pattern.compile("[\\w.)]\\s*$");
  private static final Pattern AFTER_FACTOR = Pattern.compile("([A-Za-z]+)\\s*[*/]\\s*$");

  private Names() {}

  /** Says what a name in lower case already is, such as "a unit", if it is taken. */
  public static Optional<String> meaning(String name) {
    if (Parser.isVariable(name)) {
      return Optional.of(name.equals("t") ? "the time" : "a coordinate");
    }
    if (Functions.CONSTANTS.contains(name) || name.equals(Parser.INFINITY)) {
      return Optional.of("a constant");
    }
    if (Functions.names().contains(name)) {
      return Optional.of("a function");
    }
    boolean unit = name.length() == 1 ? Unit.isSymbol(name) : !Unit.inAnyCase(name).isEmpty();
    return unit ? Optional.of("a unit") : Optional.empty();
  }

  /**
   * Returns a formula with each defined name replaced by its definition in brackets. The text is
   * put in, and not its value, because a unit such as GHz converts to suit the key.
   *
   * @param defined names in lower case
   * @throws InputException with an empty key
   */
  public static String substitute(
      String text, Set<String> defined, UnaryOperator<String> definition) {
    Formula.checkLength(text);
    StringBuilder result = new StringBuilder();
    int end = 0;
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      String name = Spelling.fold(word.group());
      if (defined.contains(name) && !isUnit(word.group(), text.substring(0, word.start()))) {
        result.append(text, end, word.start());
        result.append('(').append(definition.apply(name)).append(')');
        end = word.end();
        Formula.checkLength(result);
      }
    }
    return result.append(text, end, text.length()).toString();
  }

  /** The parameters a and v differ from the units A and V in letter case alone. */
  private static boolean isUnit(String written, String before) {
    String last = before.substring(Math.max(0, before.length() - 40));
    boolean afterValue = AFTER_VALUE.matcher(last).find();
    boolean lowerCase = written.equals(Spelling.fold(written));
    if (Unit.isSymbol(written) && (afterValue || !lowerCase)) {
      Matcher factor = AFTER_FACTOR.matcher(last);
      if (afterValue || (factor.find() && Unit.isSymbol(factor.group(1)))) {
        return true;
      }
      throw new InputException(
          "",
          Spelling.quote(written) + " is a unit, so it cannot stand for a parameter",
          "write "
              + Spelling.fold(written)
              + " in lower case, or give the parameter a longer name");
    }
    if (afterValue) {
      throw new InputException(
          "",
          "an operator is missing before " + Spelling.quote(written),
          "write products with *, as in 2*" + written);
    }
    return false;
  }
}
