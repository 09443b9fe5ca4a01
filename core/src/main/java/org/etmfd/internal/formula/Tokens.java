package org.etmfd.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A formula cut into numbers, names and signs, with a cursor. Past the end every token is empty.
 */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*|\\*\\*|\\S");
  private static final Pattern RAISED = Pattern.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+");

  /** Signs as word processors and keyboards give them, above their plain forms. */
  private static final String FANCY = "µμ−–×·⋅\u00a0\u2009\u202f⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

  private static final String PLAIN = "uu--***   -0123456789";

  private final List<String> tokens = new ArrayList<>();
  private int position;

  Tokens(String text) {
    char[] signs = RAISED.matcher(text).replaceAll("^$0").replace("π", " pi ").toCharArray();
    for (int i = 0; i < signs.length; i++) {
      int fancy = FANCY.indexOf(signs[i]);
      signs[i] = fancy < 0 ? signs[i] : PLAIN.charAt(fancy);
    }
    Matcher matcher = TOKEN.matcher(new String(signs));
    while (matcher.find()) {
      tokens.add(matcher.group().equals("**") ? "^" : matcher.group());
    }
  }

  static boolean isNumber(String token) {
    return !token.isEmpty()
        && ((token.charAt(0) >= '0' && token.charAt(0) <= '9')
            || (token.charAt(0) == '.' && token.length() > 1));
  }

  static boolean isName(String token) {
    return !token.isEmpty() && (Character.isLetter(token.charAt(0)) || token.equals("°"));
  }

  /** Returns the token so many places after the cursor; -1 is the one last taken. */
  String peek(int ahead) {
    int index = position + ahead;
    return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
  }

  String next() {
    position++;
    return peek(-1);
  }

  /** Takes the next token if it is this one. */
  boolean take(String token) {
    boolean found = peek(0).equals(token);
    position += found ? 1 : 0;
    return found;
  }
}
