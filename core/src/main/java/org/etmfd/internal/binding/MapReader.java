package org.etmfd.internal.binding;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Problem;
import org.etmfd.internal.text.Spelling;
import org.etmfd.internal.yaml.Node;
import org.etmfd.internal.yaml.Overrides;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Syntax;

/** Reads one map: unknown keys, missing keys, alternatives and defaults. */
public final class MapReader {
  private final Binder binder;

  /** What the owner declared; {@link #declared} adds the other way to give a region. */
  private final List<Parameter<?>> own;

  private final List<Parameter<?>> declared;
  private final Place at;
  private final Node.Mapping map;

  /** Keys that are misspelled or blank. They are not reported a second time as missing. */
  private final Set<String> mentioned = new HashSet<>();

  private final Set<String> failed = new HashSet<>();

  MapReader(Binder binder, List<Parameter<?>> declared, Place at) {
    this.binder = binder;
    own = declared;
    this.declared = RegionReader.keys(declared);
    this.at = at;
    map = at.map("a map with " + String.join(", ", names(declared)));
  }

  /** Returns a parameter followed by those that may be given instead of it. */
  public static List<Parameter<?>> alternatives(Parameter<?> first, List<Parameter<?>> declared) {
    return Stream.<Parameter<?>>concat(
            Stream.of(first),
            declared.stream().filter(p -> p.replaces().equals(Optional.of(first.name()))))
        .toList();
  }

  /** Reads the map, some keys with a reader of their own. */
  BoundArguments read(Map<Parameter<?>, Function<Place, Bound>> readers) {
    return read(List.of(), readers);
  }

  /** Reads a plugin's map, whose region may be endless; {@code others} are the caller's keys. */
  BoundArguments readPlugin(List<String> others) {
    Map<Parameter<?>, Function<Place, Bound>> readers = new HashMap<>();
    if (RegionReader.takesRegion(own)) {
      declared.forEach(p -> readers.put(p, place -> new RegionReader(binder).read(p, place)));
    }
    return read(others, readers);
  }

  private BoundArguments read(
      List<String> others, Map<Parameter<?>, Function<Place, Bound>> readers) {
    List<String> known = Stream.concat(others.stream(), names(declared).stream()).toList();
    map.entries().keySet().stream()
        .filter(key -> !known.contains(key))
        .forEach(key -> unknown(key, known));
    for (Parameter<?> parameter : declared) {
      // A list or a map is left blank when all its entries are commented out.
      if (parameter.syntax().form() != Syntax.Form.PLUGINS
          && parameter.syntax().form() != Syntax.Form.GROUP
          && parameter.syntax().form() != Syntax.Form.GROUPS) {
        at.child(parameter.name())
            .blank()
            .ifPresent(
                problem -> {
                  fail(parameter.name(), problem);
                  mentioned.add(parameter.name());
                });
      }
    }
    Set<String> displaced = new HashSet<>();
    declared.stream()
        .filter(p -> p.replaces().isEmpty())
        .forEach(p -> displaced.addAll(choose(alternatives(p, declared))));
    Map<String, Bound> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : declared) {
      if (displaced.contains(parameter.name())
          || parameter.companion().filter(at::has).filter(displaced::contains).isPresent()) {
        continue;
      }
      parameter.companion().ifPresent(other -> together(parameter.name(), other));
      Place place =
          parameter
              .fallback()
              .map(at.child(parameter.name())::orElse)
              .orElse(at.child(parameter.name()));
      if (!place.node().absent()) {
        Function<Place, Bound> reader =
            readers.getOrDefault(parameter, p -> binder.value(parameter, p));
        binder
            .attempt(() -> reader.apply(place))
            .ifPresentOrElse(
                bound -> values.put(parameter.name(), bound), () -> failed.add(parameter.name()));
      }
    }
    if (!failed.isEmpty()) {
      throw new Abandoned(failed);
    }
    Place settled =
        RegionReader.takesRegion(own) ? new RegionReader(binder).settle(at, values) : at;
    return new BoundArguments(binder, settled, own, values);
  }

  private void unknown(String key, List<String> known) {
    Place place = at.child(key);
    boolean bare = place.node().absent();
    if (bare && key.contains(")")) {
      binder
          .problems()
          .add(
              at.error(
                      "a comma inside { } cuts a formula before " + Spelling.quote(key),
                      "put the formula in quotes")
                  .at(place.location()));
    } else if (bare && key.contains(":")) {
      binder
          .problems()
          .add(
              at.error(Spelling.quote(key) + " has no space after its colon", "write key: value")
                  .at(place.location()));
      mentioned.add(key.substring(0, key.indexOf(':')));
    } else {
      Spelling.nearest(key, known).ifPresent(mentioned::add);
      binder
          .problems()
          .add(
              place.error(
                  "unknown key",
                  known.isEmpty()
                      ? "remove it: there are no parameters"
                      : Spelling.remedy(key, known)));
    }
  }

  /** Checks a key and its alternatives, and returns those that give way to another. */
  private List<String> choose(List<Parameter<?>> group) {
    List<String> names = names(group);
    List<String> given = names.stream().filter(at::has).toList();
    List<String> set =
        given.stream().filter(name -> Overrides.gave(at.child(name).location())).toList();
    List<String> chosen = set.size() == 1 ? set : given;
    if (chosen.size() > 1) {
      fail(
          chosen.get(1),
          at.child(chosen.get(1))
              .error(String.join(" and ", chosen) + " exclude each other", "keep one of them"));
    } else if (chosen.isEmpty() && group.get(0).required()) {
      missing(
          names,
          group.size() == 1
              ? "give " + names.get(0) + ": " + group.get(0).help()
              : "give one of " + String.join(", ", names));
    }
    return chosen.isEmpty()
        ? List.of()
        : names.stream().filter(name -> !chosen.contains(name)).toList();
  }

  private void together(String one, String other) {
    if (at.has(one) != at.has(other)) {
      missing(List.of(at.has(one) ? other : one), "give " + other + " and " + one + " together");
    }
  }

  private void missing(List<String> names, String remedy) {
    failed.add(names.get(0));
    if (Collections.disjoint(names, mentioned)) {
      fail(names.get(0), at.child(names.get(0)).error("a value is missing", remedy));
    }
  }

  private void fail(String key, Problem problem) {
    failed.add(key);
    binder.problems().add(problem);
  }

  private static List<String> names(List<Parameter<?>> parameters) {
    return parameters.stream().map(Parameter::name).toList();
  }
}
