package org.etmfd.internal.binding;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.internal.formula.Formula;
import org.etmfd.internal.formula.Names;
import org.etmfd.internal.text.Spelling;
import org.etmfd.units.Units;

/** A case's {@code parameters}: names for numbers or formulas, in any order. */
public final class CaseParameters {
  /** A longer definition is replaced by its value, or a chain of them would grow without bound. */
  private static final int LONGEST_KEPT = 120;

  private static final int LONGEST_CHAIN = 200;

  private record Definition(String text, Formula formula, Set<String> uses) {}

  private final Map<String, Place> places = new LinkedHashMap<>();
  private final Map<String, Definition> sound = new HashMap<>();
  private final Set<String> broken = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final List<String> open = new ArrayList<>();
  private final Units units;
  private final Problems problems;

  private CaseParameters(Units units, Problems problems) {
    this.units = units;
    this.problems = problems;
  }

  /** Returns those of a text that defines none. */
  static CaseParameters none(Units units) {
    return new CaseParameters(units, new Problems());
  }

  /** Reads the definitions, and reports each mistake once: here, and not where the name is used. */
  public static CaseParameters read(Place at, Units units, Problems problems) {
    CaseParameters parameters = new CaseParameters(units, problems);
    problems.attempt(
        () ->
            at.map("a map of names and values, such as {gap: 2 mm}")
                .entries()
                .keySet()
                .forEach(name -> parameters.declare(name, at.child(name))));
    parameters.places.keySet().forEach(parameters::define);
    return parameters;
  }

  private void declare(String name, Place at) {
    Optional<String> taken = Names.meaning(name);
    if (at.node().absent() && at.blank().isEmpty() && name.matches("\\w+")) {
      return;
    }
    if (!name.matches("[a-z][a-z0-9_]*")) {
      problems.add(
          at.error(
              Spelling.quote(name) + " cannot name a parameter",
              name.contains(")")
                  ? "inside { }, put a formula with a comma in quotes"
                  : "use a letter from a to z, and then letters, digits and _"));
      return;
    }
    places.put(name, at);
    taken
        .map(
            meaning ->
                at.error(
                    Spelling.quote(name)
                        + " is already "
                        + meaning
                        + " in formulas, in some letter case",
                    "choose another name, such as " + name + "_1"))
        .or(at::blank)
        .ifPresent(
            problem -> {
              problems.add(problem);
              broken.add(name);
            });
  }

  private Optional<Definition> define(String name) {
    if (sound.containsKey(name) || broken.contains(name)) {
      return Optional.ofNullable(sound.get(name));
    }
    Place at = Objects.requireNonNull(places.get(name));
    if (open.contains(name) || open.size() > LONGEST_CHAIN) {
      problems.add(
          open.contains(name)
              ? at.error(
                  "the definition is circular: "
                      + String.join(" uses ", open.subList(open.indexOf(name), open.size()))
                      + " uses "
                      + name,
                  "give one of them a value that does not lead back to it")
              : at.error(
                  "more than " + LONGEST_CHAIN + " parameters each wait for a later one",
                  "write each parameter after those that it uses"));
      return Optional.empty();
    }
    open.add(name);
    try {
      Set<String> uses = new HashSet<>();
      String text = substitute(at.text("a number or a formula"), uses);
      Formula formula = Formula.parseQuantity(text, units, names());
      String kept = text.length() > LONGEST_KEPT ? formula.folded().orElse(text) : text;
      sound.put(name, new Definition(kept, formula, uses));
    } catch (InputException e) {
      at.locate(e).problems().forEach(problems::add);
      broken.add(name);
    } catch (Abandoned e) {
      broken.add(name);
    } finally {
      open.remove(name);
    }
    return Optional.ofNullable(sound.get(name));
  }

  private String substitute(String text, Set<String> uses) {
    return places.isEmpty()
        ? text
        : Names.substitute(
            text,
            names(),
            name -> {
              uses.add(name);
              return define(name).orElseThrow(Abandoned::new).text();
            });
  }

  Set<String> names() {
    return places.keySet();
  }

  /** Returns a value's text with the parameters put in; {@code expected} says what belongs here. */
  String expand(Place at, String expected) {
    String text = at.text(expected);
    try {
      return substitute(text, used);
    } catch (InputException e) {
      throw at.locate(e);
    }
  }

  /** Returns ", where gap is 2 mm" for a value that uses parameters, and nothing for another. */
  String explain(Place at) {
    Set<String> uses = new LinkedHashSet<>();
    String unused = substitute(at.text("a value"), uses);
    return uses.isEmpty()
        ? ""
        : uses.stream()
            .map(name -> name + " is " + Objects.requireNonNull(places.get(name)).text("a value"))
            .collect(Collectors.joining(" and ", ", where ", ""));
  }

  /** Returns the parameters on which no value that was read so far depends, by name. */
  public Map<String, Place> unused() {
    Map<String, Place> unused = new LinkedHashMap<>(places);
    for (Deque<String> next = new ArrayDeque<>(used); !next.isEmpty(); ) {
      String name = next.pop();
      if (unused.remove(name) != null) {
        define(name).ifPresent(definition -> next.addAll(definition.uses()));
      }
    }
    return unused;
  }

  /** Returns the value of each parameter that is a constant, in base units. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String name : names()) {
      define(name)
          .map(Definition::formula)
          .filter(Formula::isConstant)
          .ifPresent(formula -> values.put(name, formula.value()));
    }
    return Collections.unmodifiableMap(values);
  }
}
