package org.etmfd.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.plugin.Kind;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;

/** A spatial scheme and an integrator, with the names that tables show. */
public record Scheme(
    String spaceName, SpatialScheme space, String integratorName, TimeIntegrator integrator) {
  /** Returns the pairing that a case names. */
  public static Scheme of(CaseFile file) {
    boolean plain = !(file.resolved().get("space") instanceof Map<?, ?> space) || space.size() == 1;
    return new Scheme(
        file.spaceName() + (plain ? "" : " (as in the case)"),
        file.theCase().space(),
        file.integratorName(),
        file.theCase().integrator());
  }

  /**
   * Reads a list such as {@code yee+leapfrog,mfd+etd}. Each half is written as in a case file, so
   * {@code {type: mfd, w1: 0.3, w2: 0, w3: 0.3}+etd} is a pairing too.
   *
   * @param usual gives the integrator where the list names only a spatial scheme
   * @throws InputException with every mistake in the list
   */
  public static List<Scheme> parse(String list, Parts parts, Scheme usual) {
    Problems problems = new Problems();
    Map<String, Scheme> schemes = new LinkedHashMap<>();
    for (String item : split(list, ',')) {
      problems.attempt(
          () -> {
            Scheme scheme = parseOne(item, parts, usual);
            schemes.putIfAbsent(scheme.name(), scheme);
          });
    }
    problems.throwIfErrors();
    return List.copyOf(schemes.values());
  }

  /** Returns the name, such as {@code mfd+etd}. */
  public String name() {
    return spaceName + "+" + integratorName;
  }

  private static Scheme parseOne(String item, Parts parts, Scheme usual) {
    List<String> halves = split(item, '+');
    if (halves.size() > 2 || halves.contains("")) {
      throw new InputException(
          "",
          "'" + item + "' is not a scheme",
          "write SPACE+INTEGRATOR, as in yee+leapfrog,mfd-symmetric+etd");
    }
    SpatialScheme space = parts.create(Kind.SPACE, halves.get(0));
    return halves.size() == 1
        ? new Scheme(label(halves.get(0)), space, usual.integratorName, usual.integrator)
        : new Scheme(
            label(halves.get(0)),
            space,
            label(halves.get(1)),
            parts.create(Kind.INTEGRATOR, halves.get(1)));
  }

  private static String label(String written) {
    return written.startsWith("{") ? written : written.toLowerCase(Locale.ROOT);
  }

  /** Splits outside brackets, since a plugin's parameters hold commas and sums of their own. */
  private static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (c == separator && depth == 0) {
        pieces.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    pieces.add(text.substring(start).strip());
    return pieces;
  }
}
